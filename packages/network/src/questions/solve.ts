import { toleranceOn, type SearchLimits } from "@tree/distances/internal";
import type { Tree, WeightedNetwork } from "@tree/graph";
import { searchSpaceOf, type SearchSpace } from "../one-site/search-space.js";
import { centralSite, findOptimum, scoreFirst, type Optimum } from "../one-site/find-optimum.js";
import { Follower } from "../one-site/follower.js";
import type { NetworkModel, SiteLimits } from "../options.js";
import { outcomeOf, type NetworkOutcome } from "./outcome.js";

/**
 * The rules, where the sides may build, and how long to search.
 *
 * @category Find the best site
 */
export interface SolveNetworkOptions extends NetworkModel, SiteLimits, SearchLimits {
  /** Gets the best site so far, whenever there is a better one and about five times a second. */
  readonly onProgress?: ((soFar: NetworkOptimum) => void) | undefined;
}

/**
 * The best site that was found. Its score is exact even if the search was stopped, unless `replyProven`
 * is `false`.
 *
 * @category Find the best site
 */
export interface NetworkOptimum extends NetworkOutcome {
  /** No site scores less than this. The site is optimal if this equals `score` and the reply is proven. */
  readonly bound: number;
}

/**
 * The leader's best point on any connected network, and the follower's best reply to it. Exact, by
 * branch and bound. On streets it costs one or two thousand runs of Dijkstra's search. Rings and stars
 * take one for every node.
 *
 * @example
 * ```ts
 * const { leader, score } = solveNetwork(network, { alpha: 1, yours: ["a"], theirs: ["b", "c"] });
 * ```
 * @throws `TreeError` if the network or an option is unusable, or the gain returns NaN.
 * @category Find the best site
 */
export function solveNetwork(
  graph: Tree | WeightedNetwork,
  options: SolveNetworkOptions = {},
): NetworkOptimum {
  return solveOn(searchSpaceOf(graph, options), options.alpha, options.onProgress);
}

export function solveOn(
  space: SearchSpace,
  alpha: number | undefined,
  onProgress: SolveNetworkOptions["onProgress"],
): NetworkOptimum {
  const follower = new Follower(space, toleranceOn(space.network, alpha));
  const describe = describer(space, alpha);
  const first = scoreFirst(follower, centralSite(space));
  return describe(findOptimum(space, follower, first, (soFar) => onProgress?.(describe(soFar))));
}

/** Puts optima in the caller's terms. It counts a site's parties once, however often it is reported. */
export function describer(
  space: SearchSpace,
  alpha?: number,
): (optimum: Optimum) => NetworkOptimum {
  let last: { best: Optimum["best"]; outcome: NetworkOutcome } | undefined;
  return ({ best, bound }) => {
    if (last?.best !== best) last = { best, outcome: outcomeOf(space, best, alpha) };
    return { ...last.outcome, bound };
  };
}
