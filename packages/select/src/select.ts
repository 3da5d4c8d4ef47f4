import { pivotOfMedians } from "./median-of-medians.js";
import { narrow, type PivotRule } from "./narrow.js";
import { checkSelection, swap, type Values } from "./values.js";

/** How many times over the sampled pivots may partition the input before the safe ones take over. */
const PASSES_ON_TRUST = 4;

/**
 * The k-th smallest value, from 0. Reorders `values`. O(n) in the worst case: pivots come from
 * samples until a linear budget is spent, and then from the median of medians.
 *
 * @example
 * ```ts
 * select([9, 1, 5], 1); // 5
 * ```
 * @throws `TreeError` if `k` is out of range or a value is NaN.
 * @category For algorithm authors
 */
export function select(values: Values, k: number): number {
  checkSelection(values, k);
  let budget = PASSES_ON_TRUST * values.length;
  const choosePivot: PivotRule = (_, start, stop, rank) => {
    budget -= stop - start;
    if (budget < 0) return pivotOfMedians(values, start, stop);
    const sampleSize = moveSampleToFront(values, start, stop);
    const aim = aimInSample(sampleSize, (rank - start) / (stop - start));
    return narrow(values, start, start + sampleSize, start + aim, choosePivot);
  };
  return narrow(values, 0, values.length, k, choosePivot);
}

function moveSampleToFront(values: Values, start: number, stop: number): number {
  const sampleSize = Math.floor(Math.sqrt(stop - start));
  for (let i = 0; i < sampleSize; i++) swap(values, start + i, start + i * sampleSize);
  return sampleSize;
}

/** Aims a little past the wanted rank, so that it most likely ends up in the smaller part. */
function aimInSample(sampleSize: number, fraction: number): number {
  const margin = Math.sqrt(sampleSize);
  const aim =
    fraction < 0.5
      ? Math.min(sampleSize / 2, fraction * sampleSize + margin)
      : Math.max(sampleSize / 2, fraction * sampleSize - margin);
  return Math.floor(aim);
}
