import { MinHeap } from "@tree/select";
import type { Packing } from "./multipliers.js";

/**
 * The greatest sum of worths of a plan whose first sites in a list are attacked, and the others safe.
 * Item 2i is the i-th site when attacked, and 2i + 1 when safe. O(sites × log(plan's sites)).
 */
export class AttackedFirst implements Packing {
  chosen: readonly number[] = [];
  readonly portions: Float64Array;
  private readonly sites: number;
  private readonly attacked: number;
  private readonly safe: number;

  constructor(sites: number, attacked: number, safe: number) {
    this.portions = new Float64Array(2 * sites).fill(1);
    this.sites = sites;
    this.attacked = attacked;
    this.safe = safe;
  }

  fill(worths: Float64Array): number {
    const { sites, attacked, safe } = this;
    const ahead = (length: number): Greatest =>
      greatestOf(worths, attacked, length, (at) => 2 * at);
    const behind = (length: number): Greatest =>
      greatestOf(worths, safe, length, (at) => 2 * (sites - at) - 1);
    const [before, after] = [ahead(sites).sums, behind(sites).sums];
    const sumAt = (split: number): number => before[split] + after[sites - split];
    let best = attacked;
    for (let split = attacked; split <= sites - safe; split++)
      if (sumAt(split) > sumAt(best)) best = split;
    this.chosen = ahead(best).items.concat(behind(sites - best).items);
    return sumAt(best);
  }
}

interface Greatest {
  /** For each length, the sum of the greatest worths among so many first items. */
  readonly sums: Float64Array;
  readonly items: number[];
}

function greatestOf(
  worths: Float64Array,
  count: number,
  length: number,
  itemAt: (at: number) => number,
): Greatest {
  const heap = new MinHeap();
  const sums = new Float64Array(length + 1);
  for (let at = 0; at < length; at++) {
    const worth = worths[itemAt(at)];
    sums[at + 1] = sums[at];
    if (heap.size === count && (count === 0 || worth <= heap.leastKey)) continue;
    if (heap.size === count) sums[at + 1] -= worths[heap.pop()];
    heap.push(worth, itemAt(at));
    sums[at + 1] += worth;
  }
  return { sums, items: Array.from({ length: heap.size }, () => heap.pop()) };
}
