import { MinHeap } from "@tree/select";
import type { IsEnough } from "./best-reply.js";
import type { SearchSpace } from "./search-space.js";
import type { Follower } from "./follower.js";
import type { Region } from "./regions.js";
import type { Edge } from "./site.js";

/**
 * Finds the edges on which a leader may score low enough to matter. It opens regions by rising bound:
 * a follower gains no more against a leader who stands everywhere in a region than against any point.
 */
export class EdgeSearch {
  /** No leader on an edge that is still to come, or on the current one, scores less than this. */
  bound: number;
  private readonly space: SearchSpace;
  private readonly follower: Follower;

  constructor(space: SearchSpace, follower: Follower) {
    this.space = space;
    this.follower = follower;
    this.bound = follower.floor;
  }

  /** @param enoughIn - Which scores make the sites of a region of no interest. */
  *edges(enoughIn: (region: Region) => IsEnough): Generator<Edge> {
    const { leader, leaderRegions: regions } = this.space;
    const open = new MinHeap();
    open.push(this.bound, 0);
    while (open.size > 0) {
      this.bound = open.leastKey;
      const region = regions.all[open.pop()];
      const isEnough = enoughIn(region);
      // A region that has waited in the queue is bounded again, since better replies may have been found.
      const bound = isEnough(this.bound)
        ? this.bound
        : Math.max(
            this.bound,
            this.follower.lowerBound(leader.throughout(regions, region), isEnough),
          );
      if (!isEnough(bound) && open.size > 0 && bound > open.leastKey) {
        open.push(bound, region.index);
        continue;
      }
      if (isEnough(bound)) continue;
      this.bound = bound;
      const edge = regions.soleEdge(region);
      if (edge) yield edge;
      else for (const half of regions.halvesOf(region)) open.push(bound, half.index);
    }
    this.bound = Infinity;
  }
}
