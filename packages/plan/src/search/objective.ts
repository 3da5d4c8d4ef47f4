import type { Nearest, Watch } from "@tree/distances/internal";
import type { Work } from "@tree/graph/internal";
import type { Choice } from "@tree/voting";
import type { PlanSpace } from "../allowed/plan-space.js";
import type { Plan, PlanDemand } from "../result.js";
import type { Side } from "../rules/model.js";
import type { SiteList } from "../rules/site-list.js";
import type { Incumbents } from "./incumbents.js";

/** The second seam of the search: what a plan is worth. One serves all searches on one model. */
export interface Objective {
  /** Two scores that differ by no more than this count as equal. It is 0 but for gravity. */
  readonly slack: number;
  /** Who buys where, given all sites of both sides. It cannot be stopped. */
  allocate(leader: SiteList, follower: SiteList): Allocation;
  /** Must be quick, since only `run` can be stopped. */
  search(problem: SearchProblem, limits: SearchTools): Search;
}

/** The leader picks a plan, and the follower its best reply. Either may have nothing to choose. */
export interface SearchProblem {
  readonly leader: PlanSpace;
  /** It has no budget, and closes nothing. */
  readonly follower: PlanSpace;
  readonly exclusive: boolean;
  readonly alternatives: number;
}

export interface SearchTools {
  readonly watch: Watch;
  /** For all that is kept for reuse. */
  readonly cacheBytes: number;
}

export interface Search {
  /** The leader's plans with their replies. It is read at any moment, also while `run` is under way. */
  readonly best: Incumbents;
  /** If only some candidates are searched, nothing is proven, and `ceiling` holds only for those. */
  readonly thinned?: Plan["thinned"];
  /** Runs until `best` is settled, or the watch stops it. */
  run(): Work<void>;
  /** No plan scores less than this, if none has a greater value. */
  leastScore(value: number): number;
}

/** Arrays have an entry for each user, and amounts are in the demand's units. */
export interface Allocation {
  readonly score: number;
  readonly demand: PlanDemand;
  /** Each user's nearest site of a side, or that with the greatest pull. */
  readonly main: Readonly<Record<Side, Nearest>>;
  choiceOf(user: number): Choice | "unreached";
  /** The part of a user's demand that a side gets, also where there is no demand. */
  shareOf(side: Side, user: number): number;
  /** What each user buys from a side. */
  salesOf(side: Side): Float64Array;
  /** How much of that the user also buys from the side in another allocation. */
  overlapWith(other: Allocation, side: Side): Float64Array;
  /** Deals an amount for each user out to the side's sites, as they share that user, and sums by site. */
  bySite(side: Side, amounts: Float64Array): Float64Array;
  /** The part of the side's share of each user that goes to the site at one place in its list. */
  partsOf(side: Side, place: number): Float64Array;
}
