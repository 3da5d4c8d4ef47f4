import { TreeError, type Tree } from "@tree/graph";
import { refuseExistingSites } from "./existing-sites.js";
import type { Gain } from "./gain.js";
import { createScoring, type Scoring } from "./scoring.js";
import { toleranceIn } from "./tolerance.js";

/**
 * The rules of the contest.
 *
 * @category Find the best site
 */
export interface ModelOptions {
  /** How a follower's reply is scored. `simpson` by default. */
  readonly gain?: Gain | undefined;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** The follower must keep more than α from the leader, or stay out. Off by default. */
  readonly apart?: boolean | undefined;
}

/**
 * A tree and its rules, checked and in whole units: what an algorithm works on.
 *
 * @category For algorithm authors
 */
export interface Contest extends Scoring {
  /** The network. */
  readonly tree: Tree;
  /** α as it was given, for results to carry. */
  readonly alpha?: number;
  /** α, in whole length units. */
  readonly tolerance: number;
  /** Whether the follower must keep more than α away. */
  readonly apart: boolean;
  /** What the follower can always get: by sharing the leader's site or, if apart, staying out. */
  readonly floor: number;
}

/**
 * Checks the options and puts them in the tree's units. Only authors of algorithms need this.
 * O(1), or O(n) for a gain with weights of its own.
 *
 * @throws `TreeError` with the code `invalid-option` or `invalid-gain`.
 * @category For algorithm authors
 */
export function createContest(tree: Tree, options: ModelOptions = {}): Contest {
  const { gain, alpha = 0, apart = false } = options;
  if ((tree as Partial<Tree> | undefined)?.places === undefined) {
    throw new TreeError(
      "invalid-input",
      "This is no tree. Build one with treeFromEdges or treeFromParents.",
    );
  }
  if (typeof apart !== "boolean") {
    throw new TreeError("invalid-option", `apart is ${JSON.stringify(apart)}. Give true or false.`);
  }
  refuseExistingSites(options);
  const scoring = createScoring(tree, gain);
  const tolerance = toleranceIn(tree, alpha);
  return {
    ...scoring,
    tree,
    // JSON cannot hold Infinity.
    alpha: alpha < Infinity ? alpha : tree.lengthUnit.fromUnits(tolerance),
    tolerance,
    apart,
    floor: scoring.gain(0, apart ? scoring.weights.leader.total : 0),
  };
}

/**
 * Whether the gain is *flat* on this tree: the optimal score is the same for every α and every shape
 * of the tree, namely the floor, which the follower can always get. That is so when even half of the
 * demand, against the other half, gains the follower no more than the floor: for plain security,
 * Stackelberg and Nash. The weighted median is then optimal. O(1).
 *
 * @category For algorithm authors
 */
export function isFlat(contest: Contest): boolean {
  const { weights, gain, floor } = contest;
  const half = weights.leader.total / 2;
  return weights.leader === weights.follower && gain(half, half) <= floor;
}
