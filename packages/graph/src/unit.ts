import { TreeError } from "./errors.js";

/**
 * A power of ten in which lengths or demands are whole numbers. Sums and differences of whole
 * numbers are exact in floating point, so ties are decided without an epsilon.
 *
 * @category For algorithm authors
 */
export interface Unit {
  /** One unit, in the input's own measure: `1e-12`, say. */
  readonly size: number;
  /** Whether any input had more digits than the unit holds. */
  readonly rounded: boolean;
  /**
   * The number that rounding changed most, for its size. It is there only if more than the last digits
   * were lost: if at least one number in a hundred changed by more than a millionth of itself.
   */
  readonly distortion?: { readonly given: number; readonly counted: number } | undefined;
  /** The whole number of units nearest to `value`. O(1). */
  toUnits(value: number): number;
  /** The number nearest to that many units. O(1). */
  fromUnits(units: number): number;
}

/** Several times this is still below 2^53, where whole numbers stop being exact. */
const MOST_UNITS = 1e15;
const FINEST_EXPONENT = 300;
/** Greater powers of ten are not exact in floating point. */
const GREATEST_EXACT_EXPONENT = 22;
const NOTABLE_CHANGE = 1e-6;
const NOTABLE_PART = 0.01;

/** A unit of 10^-exponent, which notes whether counting in it lost a digit. */
export class DecimalUnit implements Unit {
  readonly size: number;
  rounded = false;
  private readonly exponent: number;
  private readonly factor: number;
  /** It is an object of its own, since the unit gets frozen. */
  private readonly tally = { all: 0, notable: 0, worst: { given: 0, counted: 0, change: 0 } };

  constructor(exponent: number) {
    this.exponent = exponent;
    this.size = Number(`1e${-exponent}`);
    this.factor = Number(`1e${exponent}`);
  }

  get distortion(): Unit["distortion"] {
    const { all, notable, worst } = this.tally;
    if (notable < Math.max(1, NOTABLE_PART * all)) return undefined;
    return { given: worst.given, counted: worst.counted };
  }

  toUnits(value: number): number {
    return Math.floor(value * this.factor + 0.5);
  }

  fromUnits(units: number): number {
    if (Math.abs(this.exponent) > GREATEST_EXACT_EXPONENT && Number.isSafeInteger(units)) {
      return Number(`${units}e${-this.exponent}`);
    }
    return this.exponent >= 0 ? units / this.factor : units * this.size;
  }

  /** Like `toUnits`, for a number of the input. */
  count(value: number, grain = 1): number {
    const nearest = this.toUnits(value);
    const units = grain === 1 ? nearest : grain * Math.round(nearest / grain);
    const counted = this.fromUnits(units);
    this.tally.all++;
    if (counted !== value) this.noteChange(value, counted);
    return units;
  }

  private noteChange(given: number, counted: number): void {
    this.rounded ||= true;
    if (Math.abs(counted - given) <= NOTABLE_CHANGE * given) return;
    const { tally } = this;
    tally.notable++;
    const change = Math.abs(counted - given) / given;
    // The greater number wins a tie, so that the order of the rows does not matter.
    if ((change - tally.worst.change || given - tally.worst.given) > 0) {
      tally.worst = { given, counted, change };
    }
  }
}

/**
 * Runs `measure` in the finest unit in which the `extent` that it returns is at most 10^15.
 * The rounded extent decides, not the estimate, whose last digits depend on the order of the rows.
 * It calls `measure` once or twice.
 *
 * @param estimate - About what the extent comes to, in the input's own measure.
 * @param subject - What is measured, in the plural, for an error message.
 * @param measure - Counts the input in a unit. `count` is `toUnits` that also notes any rounding, and
 * may be told to give a multiple of some units.
 * @category For algorithm authors
 */
export function inFinestUnit<Measured extends { readonly extent: number }>(
  estimate: number,
  subject: string,
  measure: (unit: Unit & { count(value: number, grain?: number): number }) => Measured,
): Measured {
  if (estimate === Infinity) {
    throw new TreeError("out-of-range", `The ${subject} are too large to add up. Scale them down.`);
  }
  const headroom = 1.01;
  const finest = Math.floor(Math.log10(headroom * MOST_UNITS) - Math.log10(estimate || 1));
  for (let exponent = Math.min(finest, FINEST_EXPONENT); ; exponent--) {
    const unit = new DecimalUnit(exponent);
    const measured = measure(unit);
    Object.freeze(unit);
    if (measured.extent <= MOST_UNITS) return measured;
  }
}
