import { firstWhere } from "../first-where.js";

/** Like {@link firstWhere}, in O(log(distance from `guess` to the answer)). */
export function firstWhereNear(
  low: number,
  high: number,
  guess: number,
  passes: (value: number) => boolean,
): number {
  let probe = Math.max(low, Math.min(guess, high - 1));
  for (let stride = 1; low <= probe && probe < high; stride *= 2) {
    if (passes(probe)) {
      high = probe;
      probe -= stride;
    } else {
      low = probe + 1;
      probe += stride;
    }
  }
  return firstWhere(low, high, passes);
}
