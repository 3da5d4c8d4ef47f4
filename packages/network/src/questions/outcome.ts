import type { Outcome } from "@tree/voting";
import type { SearchSpace } from "../one-site/search-space.js";
import { pointOf } from "../one-site/site.js";
import type { ScoredSite } from "../one-site/walk-edge.js";
import { partiesOf } from "./parties.js";

/**
 * Two new sites and what comes of them, beside the existing ones. Plain data. `follower` is `null`
 * where the follower may not reply.
 *
 * @category Find the best site
 */
export interface NetworkOutcome extends Outcome {
  /** The tolerance that all this holds for. */
  readonly alpha: number;
  /**
   * Is there if the search was stopped before it had proven even this reply the best. `score` is then
   * only what this reply gains, and another may gain more.
   */
  readonly replyProven?: false;
  /** The leader's existing sites, if any were given. */
  readonly yours?: readonly string[];
  /** The follower's existing sites, if any were given. */
  readonly theirs?: readonly string[];
}

export function outcomeOf(
  { network, model }: SearchSpace,
  scored: ScoredSite,
  alpha = 0,
): NetworkOutcome {
  const { site, reply } = scored;
  const { yours, theirs } = model;
  return {
    score: reply.score,
    leader: pointOf(network, site),
    follower: reply.site && pointOf(network, reply.site),
    demand: partiesOf(network, { yours, theirs, alpha }, site, reply.site).demand,
    alpha: finiteAlpha(network, alpha),
    ...(reply.isGuess && { replyProven: false }),
    ...(yours?.length ? { yours: yours.map(String) } : {}),
    ...(theirs?.length ? { theirs: theirs.map(String) } : {}),
  };
}

/** JSON cannot hold an infinite α, and from the extent on all are the same. */
export function finiteAlpha({ lengthUnit, extent }: SearchSpace["network"], alpha = 0): number {
  return alpha < Infinity ? alpha : lengthUnit.fromUnits(extent);
}
