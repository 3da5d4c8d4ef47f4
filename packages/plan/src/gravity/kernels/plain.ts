import type { Effort } from "../../search/effort.js";
import { LOST } from "../precision.js";
import type { Copy, PullKernels, Vector } from "./kernels.js";

/** The logarithm of a pull that is negligible beside any real one. */
const FAINT = -1e300;
/** In steps of the compiled loops. */
const STEPS_A_PULL = 16;

/** The kernels in plain JavaScript. They hold logarithms, which is slow, but no decay is too steep. */
export class PlainKernels implements PullKernels {
  readonly none: Vector;
  private readonly weights: Float64Array;
  private readonly effort: Effort;
  private readonly vectors: Float64Array[] = [];

  constructor(weights: Float64Array, effort: Effort) {
    this.weights = weights;
    this.effort = effort;
    this.none = this.spare();
  }

  spare(): Vector {
    return this.vectors.push(new Float64Array(this.weights.length).fill(-Infinity)) - 1;
  }

  load(logs: Float64Array, isPositive = false): Vector {
    return (
      this.vectors.push(isPositive ? logs.map((log) => Math.max(log, FAINT)) : logs.slice()) - 1
    );
  }

  copyOf(vector: Vector): Copy {
    return this.vectors[vector];
  }

  adopt(copy: Copy): Vector {
    return this.vectors.push(Float64Array.from(copy)) - 1;
  }

  sum(result: Vector, parts: ArrayLike<Vector>): void {
    const sums = new Float64Array(this.weights.length).fill(-Infinity);
    for (let part = 0; part < parts.length; part++) {
      const logs = this.read(parts[part]);
      for (let user = 0; user < sums.length; user++) sums[user] = plus(sums[user], logs[user]);
    }
    this.vectors[result] = sums;
  }

  market(own: Vector, other: Vector): number {
    const [ours, theirs] = [this.read(own), this.read(other)];
    let sum = 0;
    for (let user = 0; user < ours.length; user++)
      sum += this.weights[user] * share(ours[user], theirs[user]);
    return sum;
  }

  thresholds(
    result: Vector,
    from: Vector | undefined,
    pulls: ArrayLike<Vector>,
    portions: ArrayLike<number>,
  ): void {
    const { length } = this.weights;
    const last = from === undefined ? undefined : this.vectors[from];
    const all = new Float64Array(length).fill(-Infinity);
    const below = all.slice();
    const above = new Float64Array(length);
    for (let item = 0; item < pulls.length; item++) {
      const logs = this.read(pulls[item]);
      const ofPortion = Math.log(portions[item]);
      for (let user = 0; user < length; user++) {
        all[user] = plus(all[user], logs[user] + ofPortion);
        if (last && logs[user] > last[user]) above[user] += portions[item];
        else below[user] = plus(below[user], logs[user] + ofPortion);
      }
    }
    this.vectors[result] = all.map((most, user) =>
      above[user] < 1 ? Math.min(most, below[user] - Math.log(1 - above[user])) : most,
    );
  }

  cut(
    own: Vector,
    other: Vector,
    thresholds: Vector,
    pulls: ArrayLike<Vector>,
    worths: Float64Array,
  ): number {
    const [ours, theirs, limits] = [own, other, thresholds].map((vector) => this.read(vector));
    const { length } = ours;
    // All pulls on a user with the threshold among them, and what the other side then has of it.
    const totals = new Float64Array(length);
    const stakes = new Float64Array(length);
    const limitParts = new Float64Array(length);
    let constant = 0;
    for (let user = 0; user < length; user++) {
      const before = plus(ours[user], theirs[user]);
      const weight = this.weights[user];
      totals[user] = plus(before, limits[user]);
      stakes[user] = weight * Math.exp(theirs[user] - totals[user]);
      limitParts[user] = Math.exp(limits[user] - totals[user]);
      constant += weight * share(theirs[user], ours[user]) * limitParts[user] ** 2;
    }
    for (let item = 0; item < pulls.length; item++) {
      const logs = this.read(pulls[item]);
      let worth = 0;
      for (let user = 0; user < length; user++) {
        const lead = logs[user] - totals[user];
        if (lead < -LOST) continue;
        const part = Math.exp(Math.min(lead, LOST));
        const beyond = part - limitParts[user];
        worth += stakes[user] * (beyond > 0 ? limitParts[user] + beyond / (1 + beyond) : part);
      }
      worths[item] = worth;
    }
    return constant;
  }

  denial(own: Vector, added: Vector, safe: Vector, lost: Vector): number {
    const [ours, more, theirs, gone] = [own, added, safe, lost].map((vector) => this.read(vector));
    let sum = 0;
    for (let user = 0; user < ours.length; user++) {
      const before = plus(theirs[user], gone[user]);
      // The gain is greatest where the own pull is the geometric mean of the other's two.
      const worst = Math.max(plus(ours[user], more[user]), (theirs[user] + before) / 2);
      sum += this.weights[user] * (share(worst, theirs[user]) - share(worst, before));
    }
    return sum;
  }

  private read(vector: Vector): Float64Array {
    this.effort.spend(STEPS_A_PULL * this.weights.length);
    return this.vectors[vector];
  }
}

function plus(one: number, other: number): number {
  const greater = one > other ? one : other;
  const gap = Math.abs(one - other);
  return gap < LOST ? greater + Math.log1p(Math.exp(-gap)) : greater;
}

function share(own: number, other: number): number {
  return 1 / (1 + Math.exp(other - own));
}
