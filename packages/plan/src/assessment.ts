import type { Choice } from "@tree/voting";
import type { PlanDemand } from "./result.js";
import type { PlanSite } from "./sites.js";

/**
 * What each side sells. By nearness that is its party, and its share of the undecided (half, or by
 * `followerShare`).
 *
 * @category Plan several sites
 */
export interface Market {
  /** The leader's market. With two weights per node it is counted in the leader's. */
  readonly leader: number;
  /** The follower's market. With two weights per node it is counted in the follower's. */
  readonly follower: number;
  /** The parties behind these two. */
  readonly demand: PlanDemand;
}

/**
 * One site of a plan, with what it sells at each stage. By nearness, of a side's equally near sites
 * the first listed serves.
 *
 * @category Plan several sites
 */
export interface SiteMarket extends PlanSite {
  /** Whose it is. */
  readonly side: "leader" | "follower";
  /** Whether the plan adds it. If not, it stands already. */
  readonly isNew: boolean;
  /** Is there for a new site of the leader's that was given, and not chosen. */
  readonly isGiven?: true;
  /** Is there for an existing site that the plan closes. */
  readonly isClosed?: true;
  /** What it sells today. 0 for a new site. */
  readonly today: number;
  /** What it sells once the leader has built and closed, before the reply. */
  readonly built: number;
  /** What it sells after the reply. */
  readonly served: number;
  /** How much of `served` the same side's existing sites have today. 0 for an existing site. */
  readonly fromOwnSites: number;
  /** The same for `built`, so before the reply. */
  readonly fromOwnSitesBeforeReply: number;
  /** For a site that closes, how much of `today` the leader's other sites keep, before the reply. */
  readonly kept?: number;
}

/**
 * What the sites of one brand sell together.
 *
 * @category Plan several sites
 */
export interface BrandMarket {
  /** The brand. A new site without one has that of its side's existing sites, if they all have the same. */
  readonly name: string;
  /** With the existing sites alone. */
  readonly today: number;
  /** After the plan and the reply. */
  readonly served: number;
}

/**
 * Who goes where once all sites stand. The functions take a user's number, which counts from 0 in
 * the order of the input, and are O(1). A side's main site is its nearest, and under gravity the one
 * with the greatest pull.
 *
 * @category Plan several sites
 */
export interface PlanAllocation {
  /** Which side a user prefers. Under gravity, the side whose main site pulls more. */
  readonly choiceOf: (user: number) => Choice | "unreached";
  /** The leader's main site, as an index into the assessment's `sites`, or -1 if none is in reach. */
  readonly leaderSiteOf: (user: number) => number;
  /** The same for the follower. */
  readonly followerSiteOf: (user: number) => number;
  /** The distance to the leader's main site, or `Infinity` if none is in reach. */
  readonly distanceToLeader: (user: number) => number;
  /** The same for the follower. */
  readonly distanceToFollower: (user: number) => number;
}

/**
 * An allocation, with the parts of each user's demand.
 *
 * @category Plan several sites
 */
export interface PlanShares extends PlanAllocation {
  /** The part of a user's demand that the leader gets, from 0 to 1. */
  readonly leaderShareOf: (user: number) => number;
  /** The part that each of the assessment's `sites` gets from each user. One search under gravity. */
  readonly sharesOfSite: (site: number) => Float64Array;
}

/**
 * The ways to the leader's nearest site, of the users with demand who reach one.
 *
 * @category Plan several sites
 */
export interface Trips {
  /** The demand that reaches a site. */
  readonly reached: number;
  /** The mean distance, weighted by demand. 0 if nobody reaches a site. */
  readonly mean: number;
  /** The longest distance. */
  readonly longest: number;
}

/**
 * What a lower score means for the leader.
 *
 * - `market`: as much more market. The score is all demand less the leader's market.
 * - `cover`: twice as much more demand in reach. That is the default gain without a rival.
 * - `lead`: a lead over the rival that is greater by twice as much. That is the default gain where
 *   some users reach neither side.
 * - `distance`: less travel.
 * - `score`: only what the gain makes of it.
 *
 * @category Plan several sites
 */
export type Measure = "market" | "cover" | "lead" | "distance" | "score";

/**
 * With `holds`, no reply of as many sites among the follower's candidates leaves the leader less than
 * the plan's does. The others say why that is not known.
 *
 * @category Plan several sites
 */
export type Guarantee =
  "holds" | "no-reply" | "reply-given" | "reply-unproven" | "other-score" | "users-unreached";

/**
 * What a plan does to the market. All but `allocation` is plain data.
 *
 * @category Plan several sites
 */
export interface PlanAssessment {
  /** All demand, as each side counts it. */
  readonly total: { readonly leader: number; readonly follower: number };
  /** What the plan's score and bound measure. */
  readonly measure: Measure;
  /** Whether the leader's market in `replied` is its worst case. */
  readonly guarantee: Guarantee;
  /** With the existing sites alone. */
  readonly today: Market;
  /** If the leader does nothing and the follower replies to that. It is there if the plan has `unchanged`. */
  readonly unchanged?: Market;
  /** With the leader's new sites too, and without those that close. */
  readonly built: Market;
  /** After the follower's reply. */
  readonly replied: Market;
  /** After the reply to each of the plan's `alternatives`. */
  readonly alternatives?: readonly Market[];
  /** After the reply to the plan's `optimum`. */
  readonly optimum?: Market;
  /** The leader's existing sites and its new ones, and then the follower's likewise. */
  readonly sites: readonly SiteMarket[];
  /** The brands of the sites, by falling sales today. */
  readonly brands: readonly BrandMarket[];
  /** The ways to the leader's sites today, and with the plan. It is there for choice by nearness. */
  readonly trips?: { readonly today: Trips; readonly built: Trips };
  /** What the leader's new sites cost, if each has a cost, and what that leaves of a budget. Both are exact. */
  readonly cost?: { readonly spent: number; readonly left?: number };
  /** Who goes where after the reply. */
  readonly allocation: PlanShares;
}
