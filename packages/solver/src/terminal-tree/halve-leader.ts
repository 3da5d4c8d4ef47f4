import { commonAncestor, type Position } from "@tree/graph";
import { unweightedMedian } from "@tree/select";
import { evaluate } from "./evaluate.js";
import { foldAbove, foldBelow } from "./fold.js";
import type { TerminalTree } from "./terminal-tree.js";

/**
 * HALVELEADER (Figure 6, Lemma 2.8): keeps the side of the median that its witness lies on, as the
 * guide rule allows (Lemma 1.7). At most half of the open places remain. O(|T|).
 *
 * @returns The places that it evaluated.
 */
export function halveLeader(tree: TerminalTree): Position[] {
  const { places } = tree;
  const median = { place: unweightedMedian(places, tree), rise: 0 };
  const witness = evaluate(tree, median);
  if (tree.settled) return [median];

  if (!witness.upward) {
    foldAbove(tree, witness.edge);
    return [median];
  }
  if (tree.bottom < 0 || tree.hasBottomIn(median.place, places.end[median.place])) {
    foldBelow(tree, median.place);
    return [median];
  }

  // The median would be a third terminal, so the fork of all three decides which two remain.
  const fork = { place: commonAncestor(places, median.place, tree.bottom), rise: 0 };
  cutAtFork(tree, fork, median.place);
  return [median, fork];
}

function cutAtFork(tree: TerminalTree, fork: Position, median: number): void {
  const { edge, upward } = evaluate(tree, fork);
  if (tree.settled) return;
  if (upward) {
    foldBelow(tree, fork.place);
    return;
  }
  foldAbove(tree, edge);
  if (edge <= median && median < tree.places.end[edge]) foldBelow(tree, median);
}
