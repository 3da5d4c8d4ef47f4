/** A value that is only there once must be this many times the next to be doubted. */
const LONE_RATIO = 1000;
const LEAST_RATIO = 2;
const LEAST_EVIDENCE = 10;
/** Smaller numbers are sizes of a few kinds, as 1 and 10 flats are. */
const LEAST_CODE = 99;

/** Watches numbers for one that stands for something else, as 65535 does for "no data" or "no way". */
export class GreatestValue {
  value = 0;
  count = 0;
  /** The greatest of the other values. */
  next = 0;
  private nextCount = 0;

  add(value: number): void {
    if (value < this.next) return;
    if (value > this.value) {
      [this.next, this.nextCount] = [this.value, this.count];
      [this.value, this.count] = [value, 1];
    } else if (value === this.value) this.count++;
    else if (value === this.next) this.nextCount++;
    else [this.next, this.nextCount] = [value, 1];
  }

  /**
   * Whether it repeats and dwarfs the rest. The more often it comes, against the next value, the
   * less it need stand out: twice at five times the next will do, and so will five times at twice.
   */
  get isSuspect(): boolean {
    if (this.next === 0 || this.value < LEAST_CODE) return false;
    const ratio = this.value / this.next;
    if (ratio >= LONE_RATIO) return true;
    const evidence = (ratio * this.count) / Math.min(this.nextCount, this.count);
    return this.count > 1 && ratio >= LEAST_RATIO && evidence >= LEAST_EVIDENCE;
  }
}
