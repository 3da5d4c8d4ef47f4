import { insertionSort, type Values } from "./values.js";

/** Picks one of the values from `start` up to `stop`, and may reorder those. */
export type PivotRule = (values: Values, start: number, stop: number, k: number) => number;

const SHORT_RANGE = 12;

/** Partitions ever smaller ranges around `k`, until the value that belongs there is in place. */
export function narrow(
  values: Values,
  start: number,
  stop: number,
  k: number,
  choosePivot: PivotRule,
): number {
  while (stop - start > SHORT_RANGE) {
    const pivot = choosePivot(values, start, stop, k);
    const lessEnd = moveLessToFront(values, start, stop, pivot);
    if (k < lessEnd) {
      stop = lessEnd;
    } else if (10 * (lessEnd - start) >= 3 * (stop - start)) {
      start = lessEnd;
    } else {
      // Little came off, perhaps because many values equal the pivot.
      start = moveEqualToFront(values, lessEnd, stop, pivot);
      if (k < start) return pivot;
    }
  }
  insertionSort(values, start, stop);
  return values[k];
}

// Both loops swap unconditionally: on random input a branch would be mispredicted half the time.

function moveLessToFront(values: Values, start: number, stop: number, pivot: number): number {
  let front = start;
  for (let i = start; i < stop; i++) {
    const value = values[i];
    values[i] = values[front];
    values[front] = value;
    front += +(value < pivot);
  }
  return front;
}

function moveEqualToFront(values: Values, start: number, stop: number, pivot: number): number {
  let front = start;
  for (let i = start; i < stop; i++) {
    const value = values[i];
    values[i] = values[front];
    values[front] = value;
    front += +(value <= pivot);
  }
  return front;
}
