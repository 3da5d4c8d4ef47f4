import { NOTHING, type FollowerList } from "./follower-list.js";
import { heaviestAbove, heaviestBelow } from "./heaviest.js";
import type { TerminalTree } from "./terminal-tree.js";

// Folding moves a terminal inward, and what it passes joins its list. Every open point is beyond the
// terminal, so all that is α or more from it is one entry at infinity, and no lighter entry matters.
// In whole units, "α or more" is "more than α - 1".

/** Makes an open place the bottom terminal. Any earlier one must lie below it. */
export function foldBelow(tree: TerminalTree, terminal: number): void {
  const { end, depth } = tree.places;
  const list = tree.followers.bottom;
  const depthLimit = depth[terminal] + tree.contest.tolerance - 1;
  list.raiseFarWeight(heaviestBelow(tree, terminal + 1, end[terminal], depthLimit, NOTHING));
  gather(tree, list, terminal + 1, end[terminal], 0);
  list.origin = depth[terminal];
  tree.bottom = terminal;
}

/** Makes the parent of `root`, an open place, the top terminal. */
export function foldAbove(tree: TerminalTree, root: number): void {
  const { parent, end, depth } = tree.places;
  const { ofSubtree, total } = tree.contest.weights.follower;
  const list = tree.followers.top;
  const terminal = parent[root];
  list.raiseFarWeight(heaviestAbove(tree, root, depth[terminal], tree.contest.tolerance - 1));

  // An ancestor that is no heavier than the entry at infinity holds nothing that is.
  for (let child = root; child > 0 && total - ofSubtree[child] > list.farWeight;) {
    const fork = parent[child];
    if (fork !== terminal) list.add(-depth[fork], total - ofSubtree[child]);
    if (child === tree.root) break;
    if (ofSubtree[fork] - ofSubtree[child] > list.farWeight) {
      gather(tree, list, fork + 1, child, -2 * depth[fork]);
      gather(tree, list, end[child], end[fork], -2 * depth[fork]);
    }
    child = fork;
  }

  list.origin = -depth[terminal];
  tree.root = root;
  if (!tree.hasBottomIn(root, end[root])) {
    tree.bottom = -1;
    tree.followers.bottom.clear();
  }
}

/** Adds the subtrees in a range that outweigh the entry at infinity, keyed by depth + `shift`. */
function gather(
  tree: TerminalTree,
  list: FollowerList,
  start: number,
  stop: number,
  shift: number,
): void {
  const { end, depth } = tree.places;
  const weight = tree.contest.weights.follower.ofSubtree;
  const { bottom } = tree;
  const { farWeight } = list;
  for (let place = start; place < stop;) {
    if (weight[place] <= farWeight) {
      place = end[place];
      continue;
    }
    list.add(depth[place] + shift, weight[place]);
    place = place === bottom ? end[place] : place + 1;
  }

  const passed = tree.followers.bottom;
  if (list === passed || !tree.hasBottomIn(start, stop)) return;
  for (let i = 0; i < passed.size; i++) {
    if (passed.weight[i] > farWeight) list.add(passed.key[i] + shift, passed.weight[i]);
  }
}
