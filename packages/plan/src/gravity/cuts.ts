import { indexOfGreatest } from "@tree/distances/internal";
import { Knapsack } from "../allowed/knapsack.js";
import type { Room } from "../allowed/room.js";
import type { Branch, LinearBound, Relaxation } from "../search/branch-and-bound.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Competitor } from "./competitor.js";
import type { Vector } from "./kernels/kernels.js";
import { Mixture, type Portions } from "./mixture.js";
import type { OtherSide } from "./other-side.js";
import { WHOLE } from "./precision.js";
import { bySwaps } from "./swaps.js";

/**
 * How many cuts a branch gets. It has the least once it is sure to stay open, and its bound is nearer to
 * the mixture's value than that is to the incumbent, by `patience` times.
 */
const ROUNDS = {
  root: { least: 16, most: 60, patience: 4 },
  branch: { least: 3, most: 12, patience: 0 },
};
/** In first steps. */
const ROUGH_STEP = 2;
/** Play goes on while so many rounds lower the bound by this much. */
const PLAY = { rounds: 16, progress: 0.002 * WHOLE, most: 320 };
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

/** The rounds of one branch so far. */
interface Run {
  readonly room: Room;
  readonly mixture: Mixture;
  readonly knapsack: Knapsack;
  round: number;
  /** That of the tightest cut. */
  bound: number;
  /** The other side's pull in the last round, and the market of the sites that are taken against it. */
  other: Vector;
  market: number;
}

/**
 * Bounds the branches of one side. Each round makes the cut that is tightest at a mixture of the free
 * members, and moves the mixture by that cut's worths. The mean of the cuts is a cut too, and where they
 * are against different replies, it holds against a follower who draws lots among those.
 */
export class Cuts implements Relaxation<Start> {
  private readonly side: Competitor;
  private readonly otherSide: OtherSide;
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

  constructor(side: Competitor, otherSide: OtherSide, best: Incumbents) {
    this.side = side;
    this.otherSide = otherSide;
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
    this.otherSide.evaluate(this.side.completed(room));
  }

  relax(branch: Branch<Start>): LinearBound<Start> | undefined {
    const run = this.tighten(branch);
    if (!run) return undefined;
    const { mixture, other, knapsack } = run;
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

  /**
   * Caps the incumbents by fictitious play, and returns the mixture that it ends at. The steps get ever
   * shorter and each has a new reply, which finds a close bound also where no one reply is the best.
   */
  play(root: Branch<Start>): Portions {
    const run = this.begin(root);
    for (let last = Infinity; run.round < PLAY.most;) {
      this.addCut(run, true);
      this.best.cap(run.bound);
      run.mixture.climb(this.worths, 2 / (run.round + 1));
      if (run.round % PLAY.rounds > 0) continue;
      if (last - run.bound < PLAY.progress) break;
      last = run.bound;
    }
    return run.mixture.support;
  }

  /** Finds a tight cut, and drops the members that are in no plan of interest. Nothing if the branch is closed. */
  private tighten(branch: Branch<Start>): Run | undefined {
    const { otherSide, best, worths } = this;
    const { isRoot } = branch.state;
    const { least, most, patience } = isRoot ? ROUNDS.root : ROUNDS.branch;
    const run = this.begin(branch);
    const { mixture } = run;
    // Once the reply has changed, the worths jump, and tell nothing of how far to step.
    for (let isRough = false; ;) {
      const { market } = run;
      this.addCut(run, false);
      isRough ||= run.round > 1 && run.market !== market;
      if (isRoot) best.cap(run.bound);
      if (!best.isHopeful(run.bound)) return undefined;
      // No cut comes below the mixture's own value, so once that is hopeful the branch must be split.
      const reached = this.cuts.fresh.constant + mixture.worth(worths);
      const isFutile = best.isHopeful(reached - patience * (run.bound - reached));
      mixture.climb(worths, isRough ? ROUGH_STEP : undefined);
      mixture.drop(this.isDropped);
      // One site's worth against a given pull is exact.
      const isExact = isLastSite(run.room) && otherSide.isFixed;
      if (!isExact && run.round < (isFutile ? least : most)) continue;
      if (isRough) mixture.takeMean();
      return run;
    }
  }

  private begin({ room, free, state }: Branch<Start>): Run {
    this.side.sum(this.taken, room.taken);
    this.isDropped.fill(0, 0, free.length);
    const [mixture, knapsack] = [new Mixture(room, free, state), new Knapsack(room, free)];
    return {
      room,
      mixture,
      knapsack,
      round: 0,
      bound: Infinity,
      other: this.otherSide.least,
      market: 0,
    };
  }

  /** Makes the cut at the mixture, and tries it and the mean of all so far. */
  private addCut(run: Run, needsNewReply: boolean): void {
    const { side, otherSide, taken, worths } = this;
    const { kernels } = side;
    const { fresh, mean } = this.cuts;
    const { room, mixture, knapsack } = run;
    const { free, support } = mixture;
    const round = run.round++;
    const added = this.thresholdsAt(support, round, isLastSite(room));
    const estimate = { room, free, support, taken, added, needsNewReply };
    const other = (run.other = otherSide.pullAgainst(estimate));
    if (round === 0 || !otherSide.isFixed) run.market = kernels.market(taken, other);
    const thresholds = isLastSite(room) ? kernels.none : added;
    fresh.constant = run.market + kernels.cut(taken, other, thresholds, side.pullsOf(free), worths);
    otherSide.addDenials(estimate, worths);
    this.takeIn(mixture.items, knapsack.members.length, 2 / (round + 2));
    if (round > 0) run.bound = this.tryCut(mean, knapsack, run.bound);
    if (this.best.isHopeful(run.bound)) run.bound = this.tryCut(fresh, knapsack, run.bound);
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
  private thresholdsAt({ members, portions }: Portions, round: number, isLast: boolean): Vector {
    const { kernels } = this.side;
    const { thresholds } = this;
    const pulls = this.side.pullsOf(members);
    if (isLast) return pulls.at(indexOfGreatest(Float64Array.from(portions))) ?? kernels.none;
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
    const { side, otherSide } = this;
    const order = members.map((_, at) => at).sort((a, b) => portions[b] - portions[a]);
    const rounded = room.filledFrom(order.map((at) => members[at]));
    const polishes = this.branches++ % POLISH_EVERY === 0;
    otherSide.evaluate(
      polishes ? bySwaps({ side, other, among: free }, rounded) : side.completed(rounded),
    );
  }
}

function isLastSite({ missing }: Room): boolean {
  return missing[0] + missing[1] === 1;
}
