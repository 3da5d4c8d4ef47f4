import { pointAt, type Point, type Position } from "@tree/graph";
import type { Discard } from "./halve-follower.js";
import type { End, TerminalTree } from "./terminal-tree.js";

/**
 * A terminal of the leader tree, and its follower list.
 *
 * @category For algorithm authors
 */
export interface Terminal {
  /** The terminal's id. */
  readonly node: string;
  /** The subtrees beyond it, in no order. One may be at the distance `Infinity`. */
  readonly followers: readonly { readonly distance: number; readonly weight: number }[];
}

/**
 * The terminal tree after a step.
 *
 * @category For algorithm authors
 */
export interface StepState {
  /** The ids of the leader tree's open places: all but the terminals. */
  readonly openNodes: readonly string[];
  /** The terminal toward the root of the input, if there is one yet. */
  readonly top: Terminal | null;
  /** The other terminal, if there is one. */
  readonly bottom: Terminal | null;
  /** The best point evaluated so far, with its working score. */
  readonly incumbent: { readonly point: Point; readonly score: number };
}

/**
 * A step that evaluates points.
 *
 * @category For algorithm authors
 */
export interface LeaderStep extends StepState {
  /**
   * `median` is a shortcut, and then the only step. It serves for α = 0 and for a *flat* gain, which
   * is one whose optimal score is the same for every α, such as plain `security`.
   */
  readonly kind: "median" | "halveLeader" | "lastStep";
  /** The points that were evaluated. */
  readonly evaluated: readonly Point[];
}

/**
 * A step that halves a follower list.
 *
 * @category For algorithm authors
 */
export interface FollowerStep extends StepState {
  /** What tells it from a {@link LeaderStep}. */
  readonly kind: "halveFollower";
  /** Whose list was halved. */
  readonly terminal: "top" | "bottom";
  /** `unreachable` entries were within α of the whole leader tree, so they needed no test. */
  readonly discarded: "near" | "far" | "unreachable";
  /** The distance from the terminal that parts those entries from the rest. */
  readonly distance: number;
}

/**
 * One step of the algorithm, as plain data in the input's own measure.
 *
 * @category For algorithm authors
 */
export type Step = LeaderStep | FollowerStep;

export function leaderStep(
  tree: TerminalTree,
  kind: LeaderStep["kind"],
  evaluated: readonly Position[],
): LeaderStep {
  return {
    kind,
    evaluated: evaluated.map((at) => pointAt(tree.contest.tree, at)),
    ...stateOf(tree),
  };
}

export function followerStep(
  tree: TerminalTree,
  terminal: End,
  { discarded, distance }: Discard,
): FollowerStep {
  const real = tree.contest.tree.lengthUnit.fromUnits(distance);
  return { kind: "halveFollower", terminal, discarded, distance: real, ...stateOf(tree) };
}

function stateOf(tree: TerminalTree): StepState {
  const input = tree.contest.tree;
  const { end } = tree.places;
  const openNodes: string[] = [];
  for (let place = tree.root; place < end[tree.root];) {
    if (place === tree.bottom) place = end[place];
    else openNodes.push(input.ids.idOf(input.nodeAt[place++]));
  }
  return {
    openNodes,
    top: terminalOf(tree, "top"),
    bottom: terminalOf(tree, "bottom"),
    incumbent: { point: pointAt(input, tree.incumbent), score: tree.incumbentScore },
  };
}

function terminalOf(tree: TerminalTree, terminal: End): Terminal | null {
  if (tree[terminal] < 0) return null;
  const { ids, nodeAt, lengthUnit } = tree.contest.tree;
  const { unit } = tree.contest.weights;
  const list = tree.followers[terminal];
  const followers = Array.from({ length: list.size }, (_, i) => ({
    distance: lengthUnit.fromUnits(list.key[i] - list.origin),
    weight: unit.fromUnits(list.weight[i]),
  }));
  if (list.farWeight >= 0)
    followers.push({ distance: Infinity, weight: unit.fromUnits(list.farWeight) });
  return { node: ids.idOf(nodeAt[tree[terminal]]), followers };
}
