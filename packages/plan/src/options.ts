import type { SearchLimits } from "@tree/distances";
import type { Gain } from "@tree/voting";
import type { Plan } from "./result.js";
import type { SiteInput } from "./sites.js";

/**
 * Huff's model: a user divides its demand among all sites, in proportion to their pulls. A pull is
 * `size ** sizePower` times a decay with the distance. Give `power` or `halving`, and not both.
 *
 * @category Plan several sites
 */
export interface Gravity {
  /** The pull falls as `distance ** -power`. */
  readonly power?: number | undefined;
  /** The pull halves with each such distance, which is the logit model. */
  readonly halving?: number | undefined;
  /** A site that is nearer counts as this far. Under a power, a distance of 0 is refused without it. */
  readonly minDistance?: number | undefined;
  /** 1 by default. */
  readonly sizePower?: number | undefined;
  /** The size of the new sites that have none, for both sides. 1 by default. */
  readonly newSize?: number | undefined;
}

/**
 * What a plan is judged by, in place of a gain. With `market` the score is all demand less the leader's
 * market. With `distance` it is the sum of demand × distance to the leader's nearest site, and there is
 * no rival.
 *
 * @category Plan several sites
 */
export type Goal = "market" | "distance";

/**
 * What decides who goes where, besides the new sites.
 *
 * @category Plan several sites
 */
export interface PlanModel {
  /** The sites that the leader has already. */
  readonly yours?: readonly SiteInput[] | undefined;
  /** The sites that the follower has already. */
  readonly theirs?: readonly SiteInput[] | undefined;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** Users go no farther than this. */
  readonly reach?: number | undefined;
  /** Users choose by gravity, and not the nearest site. It takes no `alpha` and no `gain`. */
  readonly gravity?: Gravity | undefined;
  /** What a plan is judged by, in place of a gain. */
  readonly goal?: Goal | undefined;
}

/**
 * The rules of a plan, and how long to search for it. In a distance table, ids are those of sites.
 *
 * @category Plan several sites
 */
export interface PlanOptions extends PlanModel, SearchLimits {
  /**
   * How many sites the leader adds, with those of `open`; 0 asks for the best attack on `yours`. Under
   * a `budget` it is the most, and by default there is no limit. Else the default is the number of
   * `open` sites if there are any, 0 with `close`, and otherwise 1.
   */
  readonly sites?: number | undefined;
  /** How many sites the follower adds in reply. 1 by default, and 0 under the goal `distance`. */
  readonly rivalSites?: number | undefined;
  /** How the follower's reply is scored. `stackelberg` by default. */
  readonly gain?: Gain | undefined;
  /** Where the leader may build: by default anywhere. Of several records with one id, it builds one at most. */
  readonly candidates?: readonly SiteInput[] | undefined;
  /** The same for the follower. */
  readonly rivalCandidates?: readonly SiteInput[] | undefined;
  /** The follower may not build where the leader has a new site. */
  readonly exclusive?: boolean | undefined;
  /** The most that the leader's new sites may cost together. Each then needs a `cost`. */
  readonly budget?: number | undefined;
  /** New sites that are decided already. They count toward `sites` and the budget. */
  readonly open?: readonly SiteInput[] | undefined;
  /** How many of `yours` close. */
  readonly close?: number | undefined;
  /** Those of `yours` that must not close. A record with a `name` picks among the sites on one node. */
  readonly keep?: readonly SiteInput[] | undefined;
  /** How many of the next best plans to list. */
  readonly alternatives?: number | undefined;
  /** Gets the best plan so far, whenever there is a better one and about five times a second. */
  readonly onProgress?: ((soFar: Plan) => void) | undefined;
}

/** What a study may ask besides. `planSites` ignores these, so that a result can be spread into its options. */
export interface StudyPlanOptions extends PlanOptions {
  /** In place of `sites`: judge these new sites. The result is theirs, and its `optimum` is the best plan of as many. */
  readonly leader?: readonly SiteInput[] | undefined;
  /** In place of `rivalSites`: the follower builds these, whatever the leader does. */
  readonly follower?: readonly SiteInput[] | undefined;
  /** Also find the follower's best reply to doing nothing, as the result's `unchanged`. */
  readonly baseline?: boolean | undefined;
}
