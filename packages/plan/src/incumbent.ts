import type { Selection } from "./competitor.js";

/** The best sites that a side has so far, and how much better any could be. Searches improve both. */
export class Incumbent {
  selection: Selection = [];
  value = -Infinity;
  /** No selection has a greater value. */
  ceiling = Infinity;
  private readonly enough: number;
  private readonly onBetter: (() => void) | undefined;

  /** @param enough - From this value on, the caller need not know if there is a greater one. */
  constructor(enough = Infinity, onBetter?: () => void) {
    this.enough = enough;
    this.onBetter = onBetter;
  }

  get isSettled(): boolean {
    return this.selection.length > 0 && this.value >= Math.min(this.ceiling, this.enough);
  }

  offer(selection: Selection, value: number): void {
    if (value <= this.value && this.selection.length > 0) return;
    this.selection = selection;
    this.value = value;
    this.onBetter?.();
  }

  /** Takes a bound on the selections that are better than this one. */
  cap(bound: number): void {
    this.ceiling = Math.min(this.ceiling, Math.max(bound, this.value));
  }
}
