import { commonAncestor } from "@tree/graph";
import { heaviestBeside, heaviestBeyond, type Climb } from "@tree/voting";
import { NOTHING } from "./follower-list.js";
import type { TerminalTree } from "./terminal-tree.js";

function scan(
  tree: TerminalTree,
  start: number,
  stop: number,
  depthLimit: number,
  toBeat: number,
): number {
  const place = heaviestBeyond(tree.contest, start, stop, depthLimit, toBeat);
  return place < 0 ? toBeat : tree.contest.weights.follower.ofSubtree[place];
}

/**
 * The greater of `toBeat` and the heaviest subtree deeper than `depthLimit`, among the places from
 * `start` up to `stop` and any followers that hang there.
 */
export function heaviestBelow(
  tree: TerminalTree,
  start: number,
  stop: number,
  depthLimit: number,
  toBeat: number,
): number {
  if (!tree.hasBottomIn(start, stop)) return scan(tree, start, stop, depthLimit, toBeat);
  const { bottom } = tree;
  const { end, depth } = tree.places;
  let heaviest = toBeat;
  if (depth[bottom] <= depthLimit) {
    heaviest = tree.followers.bottom.heaviestBeyond(depthLimit - depth[bottom], heaviest);
  }
  heaviest = scan(tree, start, bottom + 1, depthLimit, heaviest);
  return scan(tree, end[bottom], stop, depthLimit, heaviest);
}

/** The heaviest subtree that a climb does not reach: past its end, or beside it. */
export function heaviestAbove(tree: TerminalTree, climb: Climb): number {
  const { parent, depth } = tree.places;
  const { ofSubtree, total } = tree.contest.weights.follower;
  const { last, leastDepth } = climb;

  let heaviest = NOTHING;
  if (last > 0) {
    const remaining = depth[parent[last]] - leastDepth;
    heaviest =
      remaining < 0
        ? total - ofSubtree[last]
        : tree.followers.top.heaviestBeyond(remaining, NOTHING);
  }
  const beside = heaviestBeside(tree.contest, climb, tree.bottom, heaviest);
  if (beside >= 0) heaviest = ofSubtree[beside];

  const fork = forkToBottom(tree, climb);
  if (fork < 0) return heaviest;
  return tree.followers.bottom.heaviestBeyond(
    2 * depth[fork] - leastDepth - depth[tree.bottom],
    heaviest,
  );
}

/** The place at which the way to the bottom terminal leaves a climb, or -1 if that is not beside it. */
export function forkToBottom(tree: TerminalTree, { first, last }: Climb): number {
  const { end } = tree.places;
  const isBeside = tree.hasBottomIn(last, end[last]) && !tree.hasBottomIn(first, end[first]);
  return isBeside ? commonAncestor(tree.places, first, tree.bottom) : -1;
}
