import { climbWithin, type Climb } from "@tree/voting";
import { firstWhere } from "../first-where.js";
import { discardNear } from "./discard-near.js";
import { NOTHING, type FollowerList } from "./follower-list.js";
import { forkToBottom, heaviestAbove, heaviestBelow } from "./heaviest.js";
import type { TerminalTree } from "./terminal-tree.js";

// Folding moves a terminal inward, and what it passes joins its list. Two kinds of subtree need no
// entry of their own, which keeps the lists short:
//
// - Those α or more from the terminal (in whole units, more than α - 1) are beyond α from every open
//   point. They are one entry at infinity, and no lighter subtree matters.
// - A *decisive* one gains the follower at least the incumbent's score, so every better point is
//   within α of it. That is what DISCARDNEAR needs, so all up to the farthest such become one entry.

/** One fold's list, and what it has met of decisive subtrees. */
interface Fold {
  readonly list: FollowerList;
  readonly decisiveWeight: number;
  /** The key of the farthest decisive subtree. */
  decisiveKey: number;
}

/** Makes an open place the bottom terminal. Any earlier one must lie below it. */
export function foldBelow(tree: TerminalTree, terminal: number): void {
  const { end, depth } = tree.places;
  const { leader, follower } = tree.contest.weights;
  const list = tree.followers.bottom;
  const behind = follower.ofSubtree[terminal];
  const depthLimit = depth[terminal] + tree.contest.tolerance - 1;
  list.raiseFarWeight(heaviestBelow(tree, terminal + 1, end[terminal], depthLimit, NOTHING));

  const fold = startFold(tree, list, behind, leader.total - leader.ofSubtree[terminal]);
  if (list.farWeight < fold.decisiveWeight) gatherBelow(tree, fold, terminal);
  list.origin = depth[terminal];
  tree.bottom = terminal;
  finishFold(fold, behind);
}

/** Makes the parent of `root`, an open place, the top terminal. */
export function foldAbove(tree: TerminalTree, root: number): void {
  const { parent, end, depth } = tree.places;
  const { leader, follower } = tree.contest.weights;
  const list = tree.followers.top;
  const behind = follower.total - follower.ofSubtree[root];
  const climb = climbWithin(
    tree.contest,
    root,
    tree.root,
    depth[parent[root]] - (tree.contest.tolerance - 1),
  );
  const fold = startFold(tree, list, behind, leader.ofSubtree[root]);
  // Any decisive subtree out there does as well as the heaviest, so the scan may stop at the first.
  const heaviestSide = Math.min(climb.heaviestSide, fold.decisiveWeight);
  list.raiseFarWeight(heaviestAbove(tree, { ...climb, heaviestSide }));
  if (list.farWeight < fold.decisiveWeight) gatherAbove(tree, fold, climb);
  list.origin = -depth[parent[root]];
  tree.root = root;
  if (!tree.hasBottomIn(root, end[root])) {
    tree.bottom = -1;
    tree.followers.bottom.clear();
  }
  finishFold(fold, behind);
}

/**
 * @param behind - The follower's weight of all that lies behind the new terminal.
 * @param mostKept - The most that an open leader keeps against a follower back there.
 */
function startFold(tree: TerminalTree, list: FollowerList, behind: number, mostKept: number): Fold {
  const isDecisive = (won: number): boolean =>
    tree.contest.gain(won, mostKept) >= tree.incumbentScore;
  const decisiveWeight = firstWhere(Math.max(0, list.farWeight), behind + 1, isDecisive);
  return { list, decisiveWeight, decisiveKey: -Infinity };
}

function finishFold({ list, decisiveWeight, decisiveKey }: Fold, behind: number): void {
  if (list.farWeight >= decisiveWeight) {
    // No open point can beat the incumbent, so their scores may rise freely.
    list.raiseFarWeight(behind);
  } else if (decisiveKey > -Infinity) {
    list.add(decisiveKey, behind);
    discardNear(list, decisiveKey - list.origin);
  }
}

function addEntry(fold: Fold, key: number, weight: number): void {
  if (weight < fold.decisiveWeight) fold.list.add(key, weight);
  else if (key > fold.decisiveKey) fold.decisiveKey = key;
}

/** Adds the subtrees below the new bottom terminal, keyed by their depth. */
function gatherBelow(tree: TerminalTree, fold: Fold, terminal: number): void {
  const { end, depth } = tree.places;
  const weight = tree.contest.weights.follower.ofSubtree;
  const { bottom } = tree;
  const { farWeight } = fold.list;
  for (let place = terminal + 1, stop = end[terminal]; place < stop;) {
    const matters = weight[place] > farWeight;
    if (matters) addEntry(fold, depth[place], weight[place]);
    place = matters && place !== bottom ? place + 1 : end[place];
  }
}

/** Adds what lies along and beside a climb, keyed by its depth less twice that of its fork. */
function gatherAbove(tree: TerminalTree, fold: Fold, climb: Climb): void {
  const { parent, end, depth } = tree.places;
  const { ofSubtree: weight, total } = tree.contest.weights.follower;
  const { first, last } = climb;
  const { bottom } = tree;
  const { farWeight } = fold.list;
  let forkDepth = 0;
  for (let place = last, stop = end[last]; place < stop;) {
    const above = parent[place];
    if (place === first) {
      place = end[place];
    } else if (place < first && first < end[place]) {
      const behind = total - weight[place];
      if (place > 0 && behind > farWeight) addEntry(fold, -depth[above], behind);
      place++;
    } else {
      if (above < first && first < end[above]) forkDepth = depth[above];
      const matters = weight[place] > farWeight;
      if (matters) addEntry(fold, depth[place] - 2 * forkDepth, weight[place]);
      place = matters && place !== bottom ? place + 1 : end[place];
    }
  }

  const fork = forkToBottom(tree, climb);
  const passed = tree.followers.bottom;
  for (let i = 0; fork >= 0 && i < passed.size; i++) {
    if (passed.weight[i] > farWeight)
      addEntry(fold, passed.key[i] - 2 * depth[fork], passed.weight[i]);
  }
}
