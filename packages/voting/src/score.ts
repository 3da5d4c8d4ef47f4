import { pointAt, positionOf, type Point, type Tree } from "@tree/graph";
import { bestReply } from "./best-reply.js";
import { branchTop, branchWeight, printableNeighbour, type Branch } from "./branch.js";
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
  const { tree, tolerance } = contest;
  const { places } = tree;
  const position = positionOf(tree, leader);
  const reply = bestReply(contest, position);
  if (!reply) return outcomeOf(contest, leader);

  const { entered, won, toTop } = reply;
  const ownDepth = places.depth[position.place] - position.rise;
  const toFirstNode = Math.abs(places.depth[branchTop(places, entered)] - ownDepth);
  const site = printableNeighbour(places, won, { toTop, toFirstNode, tolerance });
  return outcomeOf(contest, leader, { ...reply, follower: pointAt(tree, site) });
}

/**
 * The result for a reply that an algorithm has found. The follower has the branch `won`, and the
 * leader all but the branch `entered`. Without a reply, the follower takes the floor. O(1).
 *
 * @category For algorithm authors
 */
export function outcomeOf(
  contest: Contest,
  leader: Point,
  reply?: { score: number; follower: Point; won: Branch; entered: Branch },
): Outcome {
  const { apart, floor, tree } = contest;
  const { demand } = tree;
  const real = (units: number): number => demand.unit.fromUnits(units);
  const alpha = alphaOf(contest);
  if (!reply) {
    const split = apart
      ? { leader: real(demand.leader.total), follower: 0, undecided: 0 }
      : { leader: 0, follower: 0, undecided: real(demand.follower.total) };
    return { score: floor, leader, follower: apart ? null : leader, demand: split, alpha };
  }

  const { score, follower, entered, won } = reply;
  return {
    score,
    leader,
    follower,
    demand: {
      leader: real(demand.leader.total - branchWeight(demand.leader, entered)),
      follower: real(branchWeight(demand.follower, won)),
      undecided: real(branchWeight(demand.follower, entered) - branchWeight(demand.follower, won)),
    },
    alpha,
  };
}

/** α as it was given, unless an algorithm has since changed the tolerance. */
export function alphaOf({ tree, tolerance, alpha = 0 }: Contest): number {
  return toleranceIn(tree, alpha) === tolerance ? alpha : tree.lengthUnit.fromUnits(tolerance);
}
