import { toleranceOn, type SearchLimits } from "@tree/distances/internal";
import type { Point, Tree, WeightedNetwork } from "@tree/graph";
import { createScoring, security, simpson, type Gain } from "@tree/voting";
import type { IsEnough } from "../one-site/best-reply.js";
import { searchSpaceOf } from "../one-site/search-space.js";
import { findOptimum, scoreFirst } from "../one-site/find-optimum.js";
import { Follower } from "../one-site/follower.js";
import { NearestOptimum } from "../one-site/nearest-optimum.js";
import { pointOf, siteOf } from "../one-site/site.js";
import { refuseSiteLimits, type NetworkModel } from "../options.js";
import { outcomeOf, type NetworkOutcome } from "./outcome.js";
import { describer, type NetworkOptimum } from "./solve.js";

/**
 * The rules, and the leader's new site.
 *
 * @category Judge a site
 */
export interface NetworkSiteOptions extends NetworkModel, SearchLimits {
  /** The leader's new site. */
  readonly leader: Point;
}

/**
 * The rules, the leader's new site, and how long to search for the optimum to compare it with.
 *
 * @category Judge a site
 */
export interface AssessNetworkSiteOptions extends NetworkSiteOptions {
  /** Gets the best site so far, as in `solveNetwork`. */
  readonly onProgress?: ((soFar: NetworkOptimum) => void) | undefined;
}

/**
 * How good a given site is. Stopping the search affects only `optimum`, unless `replyProven` or
 * `votesProven` is `false`.
 *
 * @category Judge a site
 */
export interface NetworkSiteAssessment extends NetworkOutcome {
  /** How far it is from the optimum. */
  readonly optimum: {
    /** The optimal score, or the best that was found. */
    readonly score: number;
    /** By how much the site's score exceeds it. */
    readonly gap: number;
    /** The point with that score that is nearest to the site. */
    readonly nearest: Point;
    /** The distance to that point. */
    readonly distance: number;
    /** No site scores less than this. It equals `score` once that is proven optimal. */
    readonly bound: number;
    /** If not, the search was stopped, and there may be a better site or a nearer one. */
    readonly complete: boolean;
  };
  /** Whether no rival wins more than half of the demand. */
  readonly condorcet: boolean;
  /** Whether no rival wins more than the leader keeps. */
  readonly plurality: boolean;
  /** Is there if the search was stopped during these two. `true` then means that none was found. */
  readonly votesProven?: false;
}

/**
 * The score of a point, with the follower's best reply to it. On streets it costs a few hundred runs of
 * Dijkstra's search.
 *
 * @throws `TreeError` if the point is not on the network, or an option is unusable.
 * @category Judge a site
 */
export function scoreNetworkSite(
  graph: Tree | WeightedNetwork,
  options: NetworkSiteOptions,
): NetworkOutcome {
  refuseSiteLimits(options);
  const space = searchSpaceOf(graph, options);
  const follower = new Follower(space, toleranceOn(space.network, options.alpha));
  const scored = scoreFirst(follower, siteOf(space.network, options.leader));
  return { ...outcomeOf(space, scored, options.alpha), leader: options.leader };
}

/**
 * A site's score and best reply, how far it is from the optimum, and whether it survives a vote. It
 * costs up to about twice as much as `solveNetwork`.
 *
 * @throws `TreeError` if the point is not on the network, or an option is unusable.
 * @category Judge a site
 */
export function assessNetworkSite(
  graph: Tree | WeightedNetwork,
  options: AssessNetworkSiteOptions,
): NetworkSiteAssessment {
  const { leader, alpha, onProgress } = options;
  refuseSiteLimits(options);
  const space = searchSpaceOf(graph, options);
  const { network } = space;
  const tolerance = toleranceOn(network, alpha);
  const site = siteOf(network, leader);
  const follower = new Follower(space, tolerance);
  const scored = scoreFirst(follower, site);

  const proofs: boolean[] = [];
  const survives = (gain: Gain, loses: IsEnough): boolean => {
    const rival = new Follower(space, tolerance, createScoring(network, gain));
    let isLost = loses(rival.gainAgainst(site, scored.reply.site));
    const vote = (): void => {
      isLost = loses(rival.replyTo(site, loses).score);
    };
    if (!isLost) proofs.push(space.watch.completesInGrace(vote));
    return !isLost;
  };
  const { unit, follower: voters } = network.demand;
  const condorcet = survives(simpson, (votes) => 2 * unit.toUnits(votes) > voters.total);
  const plurality = survives(security, (margin) => margin > 0);

  const describe = describer(space, alpha);
  const optimum = findOptimum(space, follower, scored, (soFar) => onProgress?.(describe(soFar)));
  const { score } = optimum.best.reply;
  const nearest = new NearestOptimum(space, follower, site, optimum.best);
  const isNearest = space.watch.completes(
    () => {
      nearest.search();
    },
    () => onProgress?.(describe(optimum)),
  );
  return {
    ...outcomeOf(space, scored, alpha),
    leader,
    optimum: {
      score,
      gap: space.scoring.difference(scored.reply.score, score),
      nearest: pointOf(network, nearest.site),
      distance: network.lengthUnit.fromUnits(nearest.distance),
      bound: optimum.bound,
      complete: isNearest && optimum.bound === score && !scored.reply.isGuess,
    },
    condorcet,
    plurality,
    ...(proofs.includes(false) && { votesProven: false }),
  };
}
