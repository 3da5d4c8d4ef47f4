import type { NodePoint } from "@tree/graph";
import type { Choice, Gain, PartyDemand } from "@tree/voting";
import type { ExistingSites, SearchLimits } from "../options.js";

/**
 * The rules of a plan, and how long to search for it. In a distance table, ids are those of sites.
 *
 * @category Plan several sites
 */
export interface PlanOptions extends ExistingSites, SearchLimits {
  /** How many sites the leader adds. 1 by default, and 0 asks for the best attack on `yours`. */
  readonly sites?: number | undefined;
  /** How many sites the follower adds in reply. 1 by default. */
  readonly rivalSites?: number | undefined;
  /** How the follower's reply is scored. `stackelberg` by default. */
  readonly gain?: Gain | undefined;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** Users go no farther than this. */
  readonly reach?: number | undefined;
  /** The ids of the nodes on which the leader may build. All by default. */
  readonly candidates?: readonly (string | number)[] | undefined;
  /** The ids of the nodes on which the follower may build. All by default. */
  readonly rivalCandidates?: readonly (string | number)[] | undefined;
  /** Gets the best plan so far, whenever there is a better one and about five times a second. */
  readonly onProgress?: ((soFar: Plan) => void) | undefined;
}

/**
 * The demand of the three parties, and of the users who are in none.
 *
 * @category Plan several sites
 */
export interface PlanDemand extends PartyDemand {
  /** The demand that reaches neither side. It is not part of `undecided`. */
  readonly unreached: number;
}

/**
 * The new sites of both sides, and all else that decides who goes where. A {@link Plan} is one.
 *
 * @category Plan several sites
 */
export interface PlanSites extends ExistingSites {
  /** The leader's new sites. */
  readonly leader: readonly NodePoint[];
  /** The follower's new sites. */
  readonly follower: readonly NodePoint[];
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** Users go no farther than this. */
  readonly reach?: number | undefined;
}

/**
 * The best sites that were found, and the best reply to them. Plain data.
 *
 * @category Plan several sites
 */
export interface Plan extends PlanSites {
  /** The gain of `follower` against `leader`. */
  readonly score: number;
  /** No choice of sites scores less than this. */
  readonly bound: number;
  /** Whether both the sites and the reply are known to be the best. */
  readonly proven: boolean;
  /** Is there if the search stopped before the reply was proven. The score is then no guarantee. */
  readonly replyProven?: false;
  /** Who prefers whom once all sites stand. */
  readonly demand: PlanDemand;
  /** The tolerance that all this holds for. */
  readonly alpha: number;
  /** The leader's existing sites, if any were given. */
  readonly yours?: readonly string[];
  /** The follower's existing sites, if any were given. */
  readonly theirs?: readonly string[];
}

/**
 * What each side sells: its party, and its share of the undecided (half, or by `followerShare`).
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
 * One site of a plan, with what it sells after the reply.
 *
 * @category Plan several sites
 */
export interface SiteMarket {
  /** The id of its node, or of the table's site. */
  readonly node: string;
  /** Whose it is. */
  readonly side: "leader" | "follower";
  /** Whether the plan adds it. If not, it stands already. */
  readonly isNew: boolean;
  /** Its part of its side's market. Of a side's equally near sites, the first listed serves. */
  readonly served: number;
  /** How much of `served` the same side's existing sites have today. 0 for an existing site. */
  readonly fromOwnSites: number;
}

/**
 * Who goes where once all sites stand. The functions take a user's number, which counts from 0 in
 * the order of the input, and are O(1).
 *
 * @category Plan several sites
 */
export interface PlanAllocation {
  /** Which side a user prefers. */
  readonly choiceOf: (user: number) => Choice | "unreached";
  /** The leader's nearest site, as an index into the assessment's `sites`, or -1 if none is in reach. */
  readonly leaderSiteOf: (user: number) => number;
  /** The same for the follower. */
  readonly followerSiteOf: (user: number) => number;
  /** The distance to the leader's nearest site, or `Infinity` if none is in reach. */
  readonly distanceToLeader: (user: number) => number;
  /** The same for the follower. */
  readonly distanceToFollower: (user: number) => number;
}

/**
 * What a plan does to the market. All but `allocation` is plain data.
 *
 * @category Plan several sites
 */
export interface PlanAssessment {
  /** All demand, as each side counts it. */
  readonly total: { readonly leader: number; readonly follower: number };
  /** With the existing sites alone. */
  readonly today: Market;
  /** With the leader's new sites too. */
  readonly built: Market;
  /** After the follower's reply. */
  readonly replied: Market;
  /** The leader's existing sites and its new ones, and then the follower's likewise. */
  readonly sites: readonly SiteMarket[];
  /** Who goes where after the reply. */
  readonly allocation: PlanAllocation;
}
