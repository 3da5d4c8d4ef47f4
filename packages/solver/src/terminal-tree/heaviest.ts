import { heaviestBeyond } from "@tree/voting";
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

/** The heaviest subtree up across `edge` that is more than `radius` from its point at `depth`. */
export function heaviestAbove(
  tree: TerminalTree,
  edge: number,
  ownDepth: number,
  radius: number,
): number {
  const { parent, end, depth } = tree.places;
  const { ofSubtree, total } = tree.contest.weights.follower;
  const { root } = tree;

  // The first ancestor beyond the radius is heavy as a rule, which lets the sides be skipped.
  let last = edge;
  while (last !== root && ownDepth - depth[parent[last]] <= radius) last = parent[last];
  let heaviest = NOTHING;
  if (last > 0) {
    const remaining = radius - (ownDepth - depth[parent[last]]);
    heaviest =
      remaining < 0
        ? total - ofSubtree[last]
        : tree.followers.top.heaviestBeyond(remaining, NOTHING);
  }

  const withinReach = ofSubtree[last];
  for (let child = edge; child !== last && withinReach - ofSubtree[child] > heaviest;) {
    const fork = parent[child];
    if (ofSubtree[fork] - ofSubtree[child] > heaviest) {
      const depthLimit = 2 * depth[fork] + radius - ownDepth;
      heaviest = heaviestBelow(tree, fork + 1, child, depthLimit, heaviest);
      heaviest = heaviestBelow(tree, end[child], end[fork], depthLimit, heaviest);
    }
    child = fork;
  }
  return heaviest;
}
