import type { Region } from "@tree/distances/internal";
import type { Tuple } from "../tuple-search.js";
import type { Opposition } from "./opposition.js";
import type { Relaxation } from "./relaxation.js";

/** A tuple adds no more than the prices, and the greatest worth in each of its regions. O(sites) a call. */
export function tupleBound(
  { side, base }: Opposition,
  { offers, prices }: Relaxation,
): (tuple: Tuple) => number {
  prices.bound(offers, side.count);
  const priced = prices.ofUser.reduce((sum, price) => sum + price, base);
  // A candidate that has been dropped is in no better plan. A region's worth is found on demand.
  const worths = new Float64Array(side.keyCount)
    .fill(NaN)
    .fill(-Infinity, 0, side.candidates.length);
  for (const { region, worth } of offers)
    for (const member of region.members) worths[member] = worth;
  const worthOf = (region: Region): number => {
    const key = side.keyOf(region);
    if (Number.isNaN(worths[key])) {
      worths[key] = region.members.reduce(
        (most, member) => Math.max(most, worths[member]),
        -Infinity,
      );
    }
    return worths[key];
  };
  const { step } = side.stakes;
  return (tuple) => {
    let sum = priced;
    for (const region of tuple) sum += worthOf(region);
    return step * Math.floor(sum / step);
  };
}
