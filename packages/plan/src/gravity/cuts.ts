import { Knapsack } from "../allowed/knapsack.js";
import type { Room } from "../allowed/room.js";
import type { Branch, LinearBound, Relaxation } from "../search/branch-and-bound.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Contender } from "./contender.js";
import type { Vector } from "./kernels/kernels.js";
import { Mixture, type Portions } from "./mixture.js";
import type { Opposition } from "./opposition.js";
import { bySwaps } from "./swaps.js";

/**
 * How many cuts a branch gets. It has the least once it is sure to stay open, and its bound is nearer to
 * the mixture's value than that is to the incumbent, by `patience` times.
 */
const ROOT_ROUNDS = { least: 16, most: 60, patience: 4 };
const BRANCH_ROUNDS = { least: 3, most: 12, patience: 0 };
/** Swaps polish the rounded plan of one branch in so many. */
const POLISH_EVERY = 64;

/** Where a branch's mixture starts. */
export interface Start extends Portions {
  readonly isRoot?: boolean;
}

/** No plan of a branch has a greater value than the constant and the worths of its free members. */
interface Cut {
  constant: number;
  readonly worths: Float64Array;
}

/** What the rounds leave of a branch that they do not close, besides the tightest cut. */
interface Open {
  readonly mixture: Mixture;
  readonly knapsack: Knapsack;
  /** The other side's pull in the last round. */
  readonly other: Vector;
}

/**
 * Bounds the branches of one side. Each round makes the cut that is tightest at a mixture of the free
 * members, and moves the mixture by that cut's worths. The mean of the cuts is a cut too, and where they
 * are against different replies, it holds against a follower who draws lots among those.
 */
export class Cuts implements Relaxation<Start> {
  private readonly side: Contender;
  private readonly opposition: Opposition;
  private readonly best: Incumbents;
  /** These serve all branches. Their arrays have an entry for each item of the knapsack. */
  private readonly cuts: Readonly<Record<"fresh" | "mean" | "tightest", Cut>>;
  private readonly isDropped: Uint8Array;
  private readonly priorities: Float64Array;
  /** This one has an entry for each member of the mixture. */
  private readonly worths: Float64Array;
  private readonly taken: Vector;
  private readonly thresholds: Vector;
  private branches = 0;

  constructor(side: Contender, opposition: Opposition, best: Incumbents) {
    this.side = side;
    this.opposition = opposition;
    this.best = best;
    const { length } = side.members;
    const cut = (): Cut => ({ constant: 0, worths: new Float64Array(length) });
    this.cuts = { fresh: cut(), mean: cut(), tightest: cut() };
    this.isDropped = new Uint8Array(length);
    this.priorities = new Float64Array(length);
    this.taken = side.scratch("taken");
    this.thresholds = side.scratch("thresholds");
    this.worths = new Float64Array(length);
  }

  settle({ room }: Branch<Start>): void {
    this.opposition.judge(this.side.completed(room));
  }

  relax(branch: Branch<Start>): LinearBound<Start> | undefined {
    const open = this.tighten(branch);
    if (!open) return undefined;
    const { mixture, other, knapsack } = open;
    const { priorities, side, worths: gains } = this;
    const { constant, worths } = this.cuts.tightest;
    const { support } = mixture;
    // To branch on a strong site that the mixture wants moves both children's bounds most.
    side.kernels.cut(this.taken, other, side.kernels.none, side.pullsOf(support.members), gains);
    let at = 0;
    branch.free.forEach((member, item) => {
      const isWanted = at < support.members.length && support.members[at] === member;
      priorities[item] = isWanted ? support.portions[at] * Math.max(gains[at++], worths[item]) : 0;
    });
    this.tryRounded(branch.room, mixture.free, support, other);
    const bound = constant + knapsack.fill(worths);
    return { bound, knapsack, priorities, excluded: this.isDropped, state: support };
  }

  /** Finds a tight cut, and drops the members that are in no plan of interest. Nothing if the branch is closed. */
  tighten({ room, free, state }: Branch<Start>): Open | undefined {
    const { side, opposition, best, worths, isDropped } = this;
    const { kernels } = side;
    const { fresh, mean } = this.cuts;
    const taken = side.sum(this.taken, room.taken);
    const mixture = new Mixture(room, free, state);
    const knapsack = new Knapsack(room, free);
    const isLastSite = room.missing[0] + room.missing[1] === 1;
    const rounds = state.isRoot ? ROOT_ROUNDS : BRANCH_ROUNDS;
    let [bound, market] = [Infinity, 0];
    isDropped.fill(0, 0, free.length);
    for (let round = 0; ; round++) {
      const { support } = mixture;
      const added = this.thresholdsAt(support, round, isLastSite);
      const outlook = { room, free: mixture.free, support, taken, added };
      const other = opposition.pullAgainst(outlook);
      if (round === 0 || !opposition.isFixed) market = kernels.market(taken, other);
      const thresholds = isLastSite ? kernels.none : added;
      fresh.constant =
        market + kernels.cut(taken, other, thresholds, side.pullsOf(mixture.free), worths);
      opposition.addDenials(outlook, worths);
      this.takeIn(mixture.items, free.length, 2 / (round + 2));

      if (round > 0) bound = this.tryCut(mean, knapsack, bound);
      if (best.isHopeful(bound)) bound = this.tryCut(fresh, knapsack, bound);
      if (state.isRoot) best.cap(bound);
      if (!best.isHopeful(bound)) return undefined;
      // No cut comes below the mixture's own value, so once that is hopeful the branch must be split.
      const reached = fresh.constant + mixture.worth(worths);
      const isFutile = best.isHopeful(reached - rounds.patience * (bound - reached));
      mixture.climb(worths);
      mixture.drop(isDropped);
      // One site's worth against a given pull is exact.
      const isExact = isLastSite && opposition.isFixed;
      if (isExact || round + 1 >= (isFutile ? rounds.least : rounds.most))
        return { mixture, knapsack, other };
    }
  }

  /** Makes the last worths the fresh cut, and gives that a part in the mean. A dropped member is worth nothing. */
  private takeIn(items: readonly number[], count: number, part: number): void {
    const { worths, isDropped } = this;
    const { fresh, mean } = this.cuts;
    for (let at = 0; at < items.length; at++) fresh.worths[items[at]] = worths[at];
    mean.constant = (1 - part) * mean.constant + part * fresh.constant;
    for (let item = 0; item < count; item++) {
      if (isDropped[item]) mean.worths[item] = fresh.worths[item] = 0;
      else mean.worths[item] = (1 - part) * mean.worths[item] + part * fresh.worths[item];
    }
  }

  /** Drops the members that a cut rules out, and keeps it if it is the tightest. Returns the lesser bound. */
  private tryCut({ constant, worths }: Cut, knapsack: Knapsack, bound: number): number {
    const { best, isDropped } = this;
    const { tightest } = this.cuts;
    const { length } = knapsack.members;
    const most = constant + knapsack.fill(worths);
    for (let item = 0; item < length; item++)
      if (!isDropped[item] && !best.isHopeful(most - knapsack.lossIfTaken(item)))
        isDropped[item] = 1;
    if (most >= bound) return bound;
    tightest.constant = constant;
    for (let item = 0; item < length; item++) tightest.worths[item] = worths[item];
    return most;
  }

  /** For the last site of a plan, it is the pull of the likeliest one. */
  private thresholdsAt(
    { members, portions }: Portions,
    round: number,
    isLastSite: boolean,
  ): Vector {
    const { kernels } = this.side;
    const { thresholds } = this;
    const pulls = this.side.pullsOf(members);
    if (isLastSite) return pulls.at(indexOfGreatest(portions)) ?? kernels.none;
    if (round === 0) kernels.thresholds(thresholds, undefined, pulls, portions);
    kernels.thresholds(thresholds, thresholds, pulls, portions);
    return thresholds;
  }

  private tryRounded(
    room: Room,
    free: readonly number[],
    { members, portions }: Portions,
    other: Vector,
  ): void {
    const { side, opposition } = this;
    const order = members.map((_, at) => at).sort((a, b) => portions[b] - portions[a]);
    const rounded = room.filledFrom(order.map((at) => members[at]));
    const polishes = this.branches++ % POLISH_EVERY === 0;
    opposition.judge(
      polishes ? bySwaps({ side, other, among: free }, rounded) : side.completed(rounded),
    );
  }
}

function indexOfGreatest(values: readonly number[]): number {
  return values.reduce((most, value, at) => (value > values[most] ? at : most), 0);
}
