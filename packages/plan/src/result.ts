import type { PartyDemand } from "@tree/voting";
import type { PlanModel } from "./plan-model.js";
import type { PlanSite } from "./sites.js";

/**
 * The demand of the three parties, and of the users who are in none. Under gravity the two sides have
 * their markets, and nobody is undecided.
 *
 * @category Plan several sites
 */
export interface PlanDemand extends PartyDemand {
  /** The demand that reaches neither side. It is not part of `undecided`. */
  readonly unreached: number;
}

/**
 * What both sides do.
 *
 * @category Plan several sites
 */
export interface PlanMoves {
  /** The leader's new sites. */
  readonly leader: readonly PlanSite[];
  /** The leader's existing sites that close. It is there if any were to. */
  readonly closed?: readonly PlanSite[] | undefined;
  /** The follower's new sites. */
  readonly follower: readonly PlanSite[];
}

/**
 * Another plan than the result's own, with its own best reply.
 *
 * @category Plan several sites
 */
export interface PlanVariant extends PlanMoves {
  /** Its score against `follower`. */
  readonly score: number;
  /** Is there if the search stopped before the reply was proven. */
  readonly replyProven?: false;
}

/**
 * The moves of both sides, and all else that decides who goes where. A {@link Plan} is one.
 *
 * @category Plan several sites
 */
export interface PlanSites extends PlanMoves, PlanModel {
  /** The existing sites with their details, if they have any. It takes the place of `yours` and `theirs`. */
  readonly existing?:
    { readonly yours: readonly PlanSite[]; readonly theirs: readonly PlanSite[] } | undefined;
  /** Is there if `follower` was given, and not searched for. */
  readonly replyGiven?: true | undefined;
  /** Is there if the search stopped before the reply was proven. The score is then no guarantee. */
  readonly replyProven?: false | undefined;
  /** Is there if it stopped before any reply was looked for. `follower` is then only a placeholder. */
  readonly replyGuessed?: true | undefined;
  /** The name of the gain, if that was not `stackelberg`. */
  readonly gainName?: string | undefined;
  /** Those of `leader` that were given, and not chosen. */
  readonly open?: readonly PlanSite[] | undefined;
  /** The most that `leader` could cost. */
  readonly budget?: number | undefined;
  /** Doing nothing, and the follower's best reply to that. A study asks for it. */
  readonly unchanged?: PlanVariant | undefined;
  /** The next best plans in order, if they were asked for. There may be fewer. */
  readonly alternatives?: readonly PlanVariant[] | undefined;
  /** Where the leader's sites were given, the best plan of as many sites that was found. */
  readonly optimum?: (PlanVariant & { readonly proven: boolean }) | undefined;
}

/**
 * The best sites that were found, and the best reply to them. Plain data.
 *
 * @category Plan several sites
 */
export interface Plan extends PlanSites {
  /** The gain of `follower` against `leader`, or what the goal or gravity make the score. Less is better. */
  readonly score: number;
  /** No choice of sites scores less than this. */
  readonly bound: number;
  /** Whether the sites, the reply and any alternatives are known to be the best. */
  readonly proven: boolean;
  /** Who prefers whom once all sites stand. */
  readonly demand: PlanDemand;
  /** The tolerance that all this holds for. */
  readonly alpha: number;
  /** The ids of the leader's existing sites, if any were given. Those that close are among them. */
  readonly yours?: readonly string[];
  /** The ids of the follower's existing sites, if any were given. */
  readonly theirs?: readonly string[];
  /** Is there if the follower could not build on the leader's new sites. */
  readonly exclusive?: true;
  /**
   * Is there if the candidates were too many for gravity: how many of each side's were searched, and
   * how many there are. The plan is then not proven.
   */
  readonly thinned?: Readonly<
    Record<"leader" | "follower", { readonly searched: number; readonly of: number }>
  >;
}
