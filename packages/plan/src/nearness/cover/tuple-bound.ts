import { RegionSums } from "../region-sums.js";
import type { Tuple } from "../tuple-search.js";
import type { RootBound } from "./root-bound.js";

/** A tuple adds no more than the multipliers, and the greatest worths in its regions. O(sites) a call. */
export function tupleBound({ source, columns, multipliers }: RootBound): (tuple: Tuple) => number {
  const { side, base } = source;
  const { costs, budget, size } = side.space;
  const { worths, knapsack } = multipliers.bound(columns);
  const { rate } = knapsack;
  const credit = rate > 0 ? Math.ceil(rate * budget) + 1 : 0;
  const constant = multipliers.ofRow.reduce((sum, multiplier) => sum + multiplier, base + credit);
  // A member that has been dropped is in no plan of interest.
  const net = new Float64Array(size).fill(-Infinity);
  columns.forEach(({ region }, item) => {
    for (const member of region.members)
      net[member] = worths[item] - Math.floor(rate * costs[member]);
  });
  const sums = new RegionSums(side, net);
  return (tuple) => constant + sums.of(tuple);
}
