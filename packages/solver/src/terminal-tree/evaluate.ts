import type { Position } from "@tree/graph";
import { NOTHING } from "./follower-list.js";
import { heaviestAbove, heaviestBelow } from "./heaviest.js";
import type { TerminalTree } from "./terminal-tree.js";

/** A point's working score, and the branch that its witness lies in. */
export interface Evaluation {
  readonly score: number;
  /** The first edge toward the witness, by its lower place. */
  readonly edge: number;
  readonly upward: boolean;
}

/** The score of a branch that holds nothing beyond α. */
export const NO_OFFER = -Infinity;

/** What the follower gains up or down across `edge`, against a leader on it at `ownDepth`. */
export function offerOf(
  tree: TerminalTree,
  edge: number,
  upward: boolean,
  ownDepth: number,
): number {
  const { gain, tolerance, weights } = tree.contest;
  const won = upward
    ? heaviestAbove(tree, edge, ownDepth, tolerance)
    : heaviestBelow(tree, edge, tree.places.end[edge], ownDepth + tolerance, NOTHING);
  if (won === NOTHING) return NO_OFFER;
  const below = weights.leader.ofSubtree[edge];
  return gain(won, upward ? below : weights.leader.total - below);
}

/** The position on `edge` at `ownDepth`, which may be that of its upper end. */
export function positionOn({ places }: TerminalTree, edge: number, ownDepth: number): Position {
  const above = places.parent[edge];
  return ownDepth === places.depth[above]
    ? { place: above, rise: 0 }
    : { place: edge, rise: places.depth[edge] - ownDepth };
}

/** Scores an open point, and makes it the incumbent if it is the best so far. O(|T|). */
export function evaluate(tree: TerminalTree, position: Position): Evaluation {
  const { place, rise } = position;
  const { end, depth } = tree.places;
  const { gain, tolerance, floor, weights } = tree.contest;
  const followerWeight = weights.follower.ofSubtree;
  const leaderWeight = weights.leader.ofSubtree;
  const ownDepth = depth[place] - rise;

  let score = Math.max(floor, offerOf(tree, place, true, ownDepth));
  let bestEdge = -1;
  let bestWon = NOTHING;
  let bestEntered = NOTHING;
  const stop = end[place];
  for (let edge = rise > 0 ? place : place + 1; edge < stop; edge = end[edge]) {
    // A branch that leaves the leader no less must win the follower more.
    const toBeat = leaderWeight[edge] <= bestEntered ? bestWon : NOTHING;
    if (followerWeight[edge] <= toBeat) continue;
    const won = heaviestBelow(tree, edge, end[edge], ownDepth + tolerance, toBeat);
    if (won === toBeat) continue;
    const offer = gain(won, weights.leader.total - leaderWeight[edge]);
    if (offer < score) continue;
    score = offer;
    bestEdge = edge;
    bestWon = won;
    bestEntered = leaderWeight[edge];
  }

  if (score < tree.incumbentScore) {
    tree.incumbent = position;
    tree.incumbentScore = score;
  }
  return bestEdge < 0
    ? { score, edge: place, upward: true }
    : { score, edge: bestEdge, upward: false };
}
