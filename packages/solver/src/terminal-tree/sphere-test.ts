import { evaluate, NO_OFFER, offerOf, positionOn } from "./evaluate.js";
import type { End, TerminalTree } from "./terminal-tree.js";

/** A branch that leaves the sphere, with its offer to the point where it does. */
interface Exit {
  offer: number;
  edge: number;
  ownDepth: number;
}

/**
 * Whether an optimum lies outside S, the leader points within α - δ of the terminal. Only the branch
 * out of S with the greatest offer can hold one that S lacks, and only if that offer is the score of
 * the point where it leaves. The manual has the proof. The branches are disjoint, so this is O(|T|).
 */
export function sphereTest(
  tree: TerminalTree,
  terminal: End,
  medianDistance: number,
): "near" | "far" {
  const radius = tree.contest.tolerance - medianDistance;
  const best: Exit = { offer: NO_OFFER, edge: -1, ownDepth: 0 };
  if (terminal === "top") {
    const { end, depth } = tree.places;
    tryExitsBelow(tree, best, tree.root, end[tree.root], depth[tree.top] + radius);
  } else {
    tryExitsFromBottom(tree, best, radius);
  }
  if (best.edge < 0) return "near";
  const { score } = evaluate(tree, positionOn(tree, best.edge, best.ownDepth));
  return score === best.offer ? "far" : "near";
}

function tryExitsFromBottom(tree: TerminalTree, best: Exit, radius: number): void {
  const { parent, end, depth } = tree.places;
  const highest = depth[tree.bottom] - radius;
  for (let child = tree.bottom; child > 0; child = parent[child]) {
    const fork = parent[child];
    if (depth[fork] < highest) {
      tryExit(tree, best, child, true, highest);
      return;
    }
    if (child === tree.root) return;
    tryExitsBelow(tree, best, fork + 1, child, 2 * depth[fork] - highest);
    tryExitsBelow(tree, best, end[child], end[fork], 2 * depth[fork] - highest);
  }
}

function tryExitsBelow(
  tree: TerminalTree,
  best: Exit,
  start: number,
  stop: number,
  exitDepth: number,
): void {
  const { end, depth } = tree.places;
  for (let place = start; place < stop;) {
    const outside = depth[place] > exitDepth;
    if (outside) tryExit(tree, best, place, false, exitDepth);
    place = outside || place === tree.bottom ? end[place] : place + 1;
  }
}

function tryExit(
  tree: TerminalTree,
  best: Exit,
  edge: number,
  upward: boolean,
  ownDepth: number,
): void {
  const offer = offerOf(tree, edge, upward, ownDepth);
  if (offer <= best.offer) return;
  best.offer = offer;
  best.edge = edge;
  best.ownDepth = ownDepth;
}
