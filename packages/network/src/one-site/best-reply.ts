import { MinHeap } from "@tree/select";
import { bestOnEdge, type Reply } from "./best-on-edge.js";
import type { Field } from "./fields/field.js";
import { gainOf, type Responder } from "./responder.js";
import type { Region, Regions } from "./regions.js";

/** Whether a score is so high that the caller need not know if there is a higher one. */
export type IsEnough = (score: number) => boolean;

export const neverEnough: IsEnough = () => false;

/**
 * The search for a responder's best site against one rival. One who stands everywhere in a region gains
 * at least as much as at any point of it, and that bounds the region.
 */
export class ReplySearch {
  /** The best so far, which is of use if the watch cuts the search short. */
  best: Reply;
  private readonly responder: Responder;
  private readonly regions: Regions;
  private readonly rival: Field;

  /** @param known - A reply to start from, which is kept unless another is better. */
  constructor(responder: Responder, regions: Regions, rival: Field, known: Reply) {
    this.responder = responder;
    this.regions = regions;
    this.rival = rival;
    this.best = known;
  }

  /** Opens regions by falling bound, until it has the best site or one that is enough. */
  finish(isEnough: IsEnough): Reply {
    const { regions } = this;
    const open = new MinHeap();
    open.push(-Infinity, 0);
    while (open.size > 0 && -open.leastKey > this.best.score && !isEnough(this.best.score)) {
      const region = regions.all[open.pop()];
      if (this.triesEdge(region)) continue;
      for (const half of regions.halvesOf(region)) {
        const bound = this.boundOf(half);
        if (bound > this.best.score) open.push(-bound, half.index);
      }
    }
    return this.best;
  }

  /**
   * Finds the best site, and tells whether the watch left the time to prove it. {@link finish} may
   * meet no edge until its very end, so this first goes straight down to one.
   */
  proves(): boolean {
    const { regions } = this;
    const known = this.best;
    let guess = known;
    const isProven = this.responder.watch.completesInGrace(() => {
      for (let region = regions.all[0]; !this.triesEdge(region);) {
        const [one, other] = regions.halvesOf(region);
        region = this.boundOf(one) >= this.boundOf(other) ? one : other;
      }
      // The exact search starts without that first find, so that it cannot change which of equal replies wins.
      [guess, this.best] = [this.best, known];
      this.finish(neverEnough);
    });
    if (guess.score > this.best.score) this.best = guess;
    return isProven;
  }

  private triesEdge(region: Region): boolean {
    this.responder.watch.check();
    const edge = this.regions.soleEdge(region);
    if (!edge) return false;
    const reply = bestOnEdge(this.responder, edge, this.rival);
    if (reply.score > this.best.score) this.best = reply;
    return true;
  }

  private boundOf(region: Region): number {
    const { responder } = this;
    return gainOf(responder, responder.side.throughout(this.regions, region), this.rival);
  }
}
