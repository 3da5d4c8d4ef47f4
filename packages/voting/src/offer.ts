import type { Contest } from "./contest.js";
import { heaviestBeyond } from "./scan.js";

/**
 * What the follower gains in one branch below the leader.
 *
 * @category For algorithm authors
 */
export interface Offer {
  /** The follower's gain. */
  readonly score: number;
  /** The branch's highest place. */
  readonly edge: number;
  /** The place whose subtree the follower wins. */
  readonly top: number;
}

/**
 * The best offer to a leader at `ownDepth` from the sibling subtrees that fill the places from
 * `start` up to `stop`, if any reaches beyond α. For authors of algorithms. O(stop - start).
 *
 * @category For algorithm authors
 */
export function bestOfferBelow(
  contest: Contest,
  start: number,
  stop: number,
  ownDepth: number,
): Offer | undefined {
  const { end } = contest.tree.places;
  const { leader, follower } = contest.weights;
  let best: Offer | undefined;
  let bestWon = -1;
  let bestEntered = -1;
  for (
    let edge = start;
    edge < stop;
    edge = skipOutdone(contest, end[edge], stop, bestWon, bestEntered)
  ) {
    const toBeat = leader.ofSubtree[edge] <= bestEntered ? bestWon : -1;
    const top = heaviestBeyond(contest, edge, end[edge], ownDepth + contest.tolerance, toBeat);
    if (top < 0) continue;
    const score = contest.gain(follower.ofSubtree[top], leader.total - leader.ofSubtree[edge]);
    if (best && score < best.score) continue;
    best = { score, edge, top };
    bestWon = follower.ofSubtree[top];
    bestEntered = leader.ofSubtree[edge];
  }
  return best;
}

/** Passes the branches that can neither win the follower more nor leave the leader less. */
function skipOutdone(
  contest: Contest,
  edge: number,
  stop: number,
  won: number,
  entered: number,
): number {
  const { end } = contest.tree.places;
  const followerWeight = contest.weights.follower.ofSubtree;
  const leaderWeight = contest.weights.leader.ofSubtree;
  while (edge < stop && followerWeight[edge] <= won && leaderWeight[edge] <= entered)
    edge = end[edge];
  return edge;
}
