import type { Position } from "@tree/graph";
import { branchWeight, type Branch } from "./branch.js";
import type { Contest } from "./contest.js";
import { heaviestBeyond } from "./heaviest-beyond.js";

/** A follower just beyond α, whose parties are two branches (Theorem 1.6). */
export interface Reply {
  readonly score: number;
  /** The leader's branch that the follower stands in. The leader keeps all else. */
  readonly entered: Branch;
  /** The follower's party. */
  readonly won: Branch;
  /** The distance from the leader to the top of `won`. */
  readonly toTop: number;
}

/** The follower's best α-neighbour (Theorem 1.5), if that gains more than the floor. O(n). */
export function bestReply(contest: Contest, leader: Position): Reply | undefined {
  const below = bestReplyBelow(contest, leader);
  const above = bestReplyAbove(contest, leader);
  const best = above && (!below || above.score > below.score) ? above : below;
  return best && best.score > contest.floor ? best : undefined;
}

function bestReplyBelow(contest: Contest, { place, rise }: Position): Reply | undefined {
  const { end, depth } = contest.tree.places;
  const { leader, follower } = contest.weights;
  const ownDepth = depth[place] - rise;
  const stop = end[place];
  let best: Reply | undefined;
  let bestWon = -1;
  let bestEntered = -1;
  for (let edge = rise > 0 ? place : place + 1; edge < stop; edge = end[edge]) {
    // A branch that leaves the leader no less must win the follower more.
    const toBeat = leader.ofSubtree[edge] <= bestEntered ? bestWon : -1;
    if (follower.ofSubtree[edge] <= toBeat) continue;
    const top = heaviestBeyond(contest, edge, end[edge], ownDepth + contest.tolerance, toBeat);
    if (top < 0) continue;
    const score = contest.gain(follower.ofSubtree[top], leader.total - leader.ofSubtree[edge]);
    if (best && score < best.score) continue;
    bestWon = follower.ofSubtree[top];
    bestEntered = leader.ofSubtree[edge];
    const entered = { edge, upward: false };
    best = { score, entered, won: { edge: top, upward: false }, toTop: depth[top] - ownDepth };
  }
  return best;
}

function bestReplyAbove(contest: Contest, { place, rise }: Position): Reply | undefined {
  const { parent, end, depth } = contest.tree.places;
  const { leader, follower } = contest.weights;
  const ownDepth = depth[place] - rise;
  let won: Branch | undefined;
  let weight = -1;
  let toTop = 0;

  let from = place;
  while (from > 0 && ownDepth - depth[parent[from]] <= contest.tolerance) from = parent[from];
  if (from > 0) {
    won = { edge: from, upward: true };
    weight = branchWeight(follower, won);
    toTop = ownDepth - depth[parent[from]];
  }

  // The side branches of the ancestors within α matter only while together they are heavier.
  const withinReach = follower.ofSubtree[from];
  for (let child = place; child !== from; child = parent[child]) {
    if (withinReach - follower.ofSubtree[child] <= weight) break;
    const fork = parent[child];
    const toFork = ownDepth - depth[fork];
    const depthLimit = depth[fork] + contest.tolerance - toFork;
    for (let side = fork + 1; side < end[fork]; side = end[side]) {
      if (side === child || follower.ofSubtree[side] <= weight) continue;
      const top = heaviestBeyond(contest, side, end[side], depthLimit, weight);
      if (top < 0) continue;
      won = { edge: top, upward: false };
      weight = follower.ofSubtree[top];
      toTop = toFork + depth[top] - depth[fork];
    }
  }
  const entered = { edge: place, upward: true };
  return won && { score: contest.gain(weight, leader.ofSubtree[place]), entered, won, toTop };
}
