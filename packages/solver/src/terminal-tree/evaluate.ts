import type { Position } from "@tree/graph";
import { bestOfferBelow, climbWithin } from "@tree/voting";
import { NOTHING } from "./follower-list.js";
import { heaviestAbove, heaviestBelow } from "./heaviest.js";
import type { TerminalTree } from "./terminal-tree.js";

/** A point's working score, and the branch with its *witness*: a site that gains the follower that much. */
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
    ? heaviestAbove(tree, climbWithin(tree.contest, edge, tree.root, ownDepth - tolerance))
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
  const ownDepth = depth[place] - rise;
  let best: Evaluation = {
    score: Math.max(tree.contest.floor, offerOf(tree, place, true, ownDepth)),
    edge: place,
    upward: true,
  };
  const consider = (offer?: { score: number; edge: number }): void => {
    if (offer && offer.score > best.score)
      best = { score: offer.score, edge: offer.edge, upward: false };
  };

  // All branches below are as in the input tree, except one that holds the bottom terminal.
  let edge = rise > 0 ? place : place + 1;
  if (tree.hasBottomIn(edge, end[place])) {
    const first = edge;
    while (end[edge] <= tree.bottom) edge = end[edge];
    consider(bestOfferBelow(tree.contest, first, edge, ownDepth));
    consider({ score: offerOf(tree, edge, false, ownDepth), edge });
    edge = end[edge];
  }
  consider(bestOfferBelow(tree.contest, edge, end[place], ownDepth));

  if (best.score < tree.incumbentScore) {
    tree.incumbent = position;
    tree.incumbentScore = best.score;
  }
  return best;
}
