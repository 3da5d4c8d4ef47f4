import type { SearchLimits } from "@tree/distances";
import type { Gain } from "@tree/voting";
import type { PlanModel } from "./plan-model.js";
import type { Plan } from "./result.js";
import type { SiteInput } from "./sites.js";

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
