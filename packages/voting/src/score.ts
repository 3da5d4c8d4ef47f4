import { pointAt, positionOf, type Point, type Tree } from "@tree/graph";
import { bestReply } from "./best-reply.js";
import { branchTop, branchWeight, printableNeighbour } from "./branch.js";
import { createContest, type Contest, type ModelOptions } from "./contest.js";
import type { PartyDemand } from "./parties.js";
import { toleranceIn } from "./tolerance.js";

/**
 * Two sites and what comes of them. Plain data.
 *
 * @category Find the best site
 */
export interface Outcome {
  /** The follower's gain. The lower, the better for the leader. */
  readonly score: number;
  /** The leader's site. */
  readonly leader: Point;
  /** The follower's site, or `null` where it stays out under `apart`. */
  readonly follower: Point | null;
  /** The demand of each party. */
  readonly demand: PartyDemand;
  /** The tolerance that all this holds for. Only results stored by the first release lack it. */
  readonly alpha?: number;
}

/**
 * The rules, and the leader's site.
 *
 * @category Judge a site
 */
export interface SiteOptions extends ModelOptions {
  /** The leader's site. */
  readonly leader: Point;
}

/**
 * The score of a point (Definition 1.2): the most that a follower can gain against a leader there.
 * The result's `follower` is a *witness*, which is a site at which the follower gains that much. O(n).
 *
 * @example
 * ```ts
 * scoreSite(tree, { leader: { node: "a" }, gain: simpson, alpha: 1 });
 * ```
 * @throws `TreeError` if the point is not on the tree, or an option is unusable.
 * @category Judge a site
 */
export function scoreSite(tree: Tree, options: SiteOptions): Outcome {
  return outcomeAt(createContest(tree, options), options.leader);
}

/**
 * {@link scoreSite} for a contest that is already set up. O(n).
 *
 * @category For algorithm authors
 */
export function outcomeAt(contest: Contest, leader: Point): Outcome {
  const { tree, tolerance, apart } = contest;
  const { places, demand } = tree;
  const real = (units: number): number => demand.unit.fromUnits(units);
  const position = positionOf(tree, leader);
  const reply = bestReply(contest, position);
  const alpha = alphaOf(contest);
  if (!reply) {
    const split = apart
      ? { leader: real(demand.leader.total), follower: 0, undecided: 0 }
      : { leader: 0, follower: 0, undecided: real(demand.follower.total) };
    return { score: contest.floor, leader, follower: apart ? null : leader, demand: split, alpha };
  }

  const { score, entered, won, toTop } = reply;
  const ownDepth = places.depth[position.place] - position.rise;
  const toFirstNode = Math.abs(places.depth[branchTop(places, entered)] - ownDepth);
  return {
    score,
    leader,
    follower: pointAt(tree, printableNeighbour(places, won, { toTop, toFirstNode, tolerance })),
    demand: {
      leader: real(demand.leader.total - branchWeight(demand.leader, entered)),
      follower: real(branchWeight(demand.follower, won)),
      undecided: real(branchWeight(demand.follower, entered) - branchWeight(demand.follower, won)),
    },
    alpha,
  };
}

/** α as it was given, unless JSON cannot hold it or an algorithm has since changed the tolerance. */
export function alphaOf({ tree, tolerance, alpha = 0 }: Contest): number {
  return alpha < Infinity && toleranceIn(tree, alpha) === tolerance
    ? alpha
    : tree.lengthUnit.fromUnits(tolerance);
}
