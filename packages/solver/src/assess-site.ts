import { pointAt, positionOf, unitsBetween, type Point, type Tree } from "@tree/graph";
import { createContest, outcomeAt, scoreSite, security, simpson } from "@tree/voting";
import type { Outcome, SiteOptions } from "@tree/voting";
import { nearestOptimum } from "./searches/nearest-optimum.js";
import { refuseOptions } from "./sibling-options.js";
import { findOptimum } from "./terminal-tree/main-loop.js";

/**
 * How good a given site is.
 *
 * @category Judge a site
 */
export interface SiteAssessment extends Outcome {
  /** How far it is from the optimum. */
  readonly optimum: {
    /** The optimal score. */
    readonly score: number;
    /** By how much the site's score exceeds it. */
    readonly gap: number;
    /** The optimal point that is nearest to the site. */
    readonly nearest: Point;
    /** The distance to that point. */
    readonly distance: number;
  };
  /** Whether no rival wins more than half of the demand. */
  readonly condorcet: boolean;
  /** Whether no rival wins more than the site keeps. */
  readonly plurality: boolean;
}

/**
 * A site's score and best reply, how far it is from the optimum, and whether it survives a vote.
 * O(n): one search and about 50 evaluations.
 *
 * @throws `TreeError` if the point is not on the tree, or an option is unusable.
 * @category Judge a site
 */
export function assessSite(tree: Tree, options: SiteOptions): SiteAssessment {
  refuseOptions(options, {
    candidates: "scoreSite for the site and solveAmong for the optimum",
    discrete: "solveDiscrete, with and without the site as its one candidate",
  });
  const { leader, alpha } = options;
  const contest = createContest(tree, options);
  const outcome = outcomeAt(contest, leader);
  const optimum = findOptimum(contest);
  const site = positionOf(tree, leader);
  const nearest = nearestOptimum(contest, optimum, site);
  const { unit, follower } = tree.demand;
  const mostVotes = unit.toUnits(scoreSite(tree, { leader, alpha, gain: simpson }).score);
  return {
    ...outcome,
    optimum: {
      score: optimum.score,
      gap: contest.difference(outcome.score, optimum.score),
      nearest: pointAt(tree, nearest),
      distance: tree.lengthUnit.fromUnits(unitsBetween(tree.places, site, nearest)),
    },
    condorcet: 2 * mostVotes <= follower.total,
    plurality: scoreSite(tree, { leader, alpha, gain: security }).score <= 0,
  };
}
