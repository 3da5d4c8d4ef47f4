import { Knapsack } from "../allowed/knapsack.js";
import type { Room } from "../allowed/room.js";
import type { Branch, LinearBound, Relaxation } from "../search/branch-and-bound.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Contender } from "./contender.js";
import type { Opposition } from "./opposition.js";

const ROOT_ROUNDS = 100;
const BRANCH_ROUNDS = 8;
const LEAST_ROUNDS = 3;

/** A fractional choice: the members that have a portion in it. The root has none. */
export type Mixture = ReadonlyMap<number, number> | undefined;

/** No plan of a branch has a greater value than the constant and the worths of its free members. */
interface Cut {
  constant: number;
  worths: Float64Array;
}

export class Cuts implements Relaxation<Mixture> {
  private readonly side: Contender;
  private readonly opposition: Opposition;
  private readonly best: Incumbents;

  constructor(side: Contender, opposition: Opposition, best: Incumbents) {
    this.side = side;
    this.opposition = opposition;
    this.best = best;
  }

  settle({ room }: Branch<Mixture>): void {
    this.opposition.judge(this.side.completed(room));
  }

  relax({ room, free: given, state }: Branch<Mixture>): LinearBound<Mixture> | undefined {
    const { side, opposition, best } = this;
    const { kernels, scratch } = side;
    side.sum(scratch.taken, room.taken);
    let free = given;
    let knapsack = new Knapsack(room, free);
    let portions = Float64Array.from(free, (member) => state?.get(member) ?? 0);
    const mean: Cut = { constant: 0, worths: new Float64Array(free.length) };
    const tightest: Cut = { constant: Infinity, worths: mean.worths };
    let bound = Infinity;
    const isLast = room.missing[0] + room.missing[1] === 1;
    const rounds = isLast && opposition.isFixed ? 1 : state ? BRANCH_ROUNDS : ROOT_ROUNDS;
    let base = 0;
    for (let round = 0; round < rounds; round++) {
      const thresholds = isLast ? kernels.none : this.thresholdsAt(free, portions, round);
      const outlook = { room, free, portions, round };
      const other = opposition.pullAgainst(outlook);
      if (round === 0 || !opposition.isFixed) base = kernels.market(scratch.taken, other);
      const worths = new Float64Array(free.length);
      const constant =
        base + kernels.cut(scratch.taken, other, thresholds, side.pullsOf(free), worths);
      opposition.addDenials(outlook, worths);

      const weight = 2 / (round + 2);
      mean.constant += weight * (constant - mean.constant);
      let expected = constant;
      const step = state ? 2 / (round + 4) : weight;
      for (let item = 0; item < free.length; item++) {
        mean.worths[item] += weight * (worths[item] - mean.worths[item]);
        expected += portions[item] * worths[item];
      }
      const isDropped = new Uint8Array(free.length);
      let dropped = 0;
      for (const cut of round > 0 ? [mean, { constant, worths }] : [{ constant, worths }]) {
        const most = cut.constant + knapsack.fill(cut.worths);
        if (!best.isHopeful(most)) return undefined;
        for (let item = 0; item < free.length; item++)
          if (!isDropped[item] && !best.isHopeful(most - knapsack.lossIfTaken(item)))
            dropped += isDropped[item] = 1;
        if (most >= bound) continue;
        bound = most;
        tightest.constant = cut.constant;
        tightest.worths = cut.worths.slice();
      }
      if (!state) best.cap(bound);
      for (let item = 0; item < free.length; item++)
        portions[item] += step * (knapsack.portions[item] - portions[item]);
      if (dropped > 0) {
        const stays = (_: number, item: number): boolean => !isDropped[item];
        free = free.filter(stays);
        portions = portions.filter(stays);
        mean.worths = mean.worths.filter(stays);
        tightest.worths = tightest.worths.filter(stays);
        knapsack = new Knapsack(room, free);
      }
      if (state && round + 1 >= LEAST_ROUNDS && best.isHopeful(expected)) break;
    }
    this.tryRounded(room, free, portions);
    const mixture = new Map<number, number>();
    free.forEach((member, item) => portions[item] > 0.01 && mixture.set(member, portions[item]));
    const priorities = portions;
    bound = tightest.constant + knapsack.fill(tightest.worths);
    return { bound, knapsack, priorities, state: mixture };
  }

  private thresholdsAt(free: Int32Array, portions: Float64Array, round: number): number {
    const { kernels, scratch } = this.side;
    const pulls: number[] = [];
    const parts: number[] = [];
    for (let item = 0; item < free.length; item++) {
      if (portions[item] < 0.01) continue;
      pulls.push(this.side.pulls[free[item]]);
      parts.push(portions[item]);
    }
    const { thresholds } = scratch;
    if (round === 0) kernels.thresholds(thresholds, undefined, pulls, parts);
    kernels.thresholds(thresholds, thresholds, pulls, parts);
    return thresholds;
  }

  private tryRounded(room: Room, free: Int32Array, portions: Float64Array): void {
    const items = free.map((_, item) => item).filter((item) => portions[item] > 0);
    const order = items.sort((a, b) => portions[b] - portions[a]).map((item) => free[item]);
    this.opposition.judge(this.side.completed(room.filledFrom(order)));
  }
}
