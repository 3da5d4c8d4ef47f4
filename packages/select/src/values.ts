import { TreeError } from "@tree/graph";

/**
 * Numbers that can be reordered in place: an array or a typed array.
 *
 * @category For algorithm authors
 */
export interface Values {
  readonly length: number;
  [index: number]: number;
}

export function checkSelection(values: Values, k: number): void {
  if (!Number.isInteger(k) || k < 0 || k >= values.length) {
    throw new TreeError(
      "out-of-range",
      `k is ${k}, with ${values.length} values. Give a whole number from 0, below their count.`,
    );
  }
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) {
      throw new TreeError(
        "non-finite-number",
        `values[${i}] is NaN, which has no rank. Remove it.`,
      );
    }
  }
}

export function swap(values: Values, i: number, j: number): void {
  const held = values[i];
  values[i] = values[j];
  values[j] = held;
}

export function insertionSort(values: Values, start: number, stop: number): void {
  for (let i = start + 1; i < stop; i++) {
    for (let j = i; j > start && values[j - 1] > values[j]; j--) swap(values, j - 1, j);
  }
}
