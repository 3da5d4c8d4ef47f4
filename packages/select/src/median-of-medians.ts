import { narrow } from "./narrow.js";
import { checkSelection, insertionSort, swap, type Values } from "./values.js";

/**
 * The k-th smallest value, from 0, by the algorithm of Blum, Floyd, Pratt, Rivest and Tarjan
 * (1973). Reorders `values`. O(n) in the worst case; {@link select} is usually faster.
 *
 * @throws `TreeError` if `k` is out of range or a value is NaN.
 * @category For algorithm authors
 */
export function medianOfMedians(values: Values, k: number): number {
  checkSelection(values, k);
  return narrow(values, 0, values.length, k, pivotOfMedians);
}

/** The median of the medians of groups of five. About 3 values in 10 lie on either side of it. */
export function pivotOfMedians(values: Values, start: number, stop: number): number {
  let mediansEnd = start;
  for (let group = start; group + 5 <= stop; group += 5) {
    insertionSort(values, group, group + 5);
    swap(values, mediansEnd++, group + 2);
  }
  return narrow(values, start, mediansEnd, (start + mediansEnd) >>> 1, pivotOfMedians);
}
