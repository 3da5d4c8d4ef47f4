import { pointAt, TreeError, type Tree } from "@tree/graph";
import {
  createContest,
  outcomeAt,
  type Contest,
  type ModelOptions,
  type Outcome,
} from "@tree/voting";
import { optimalSet } from "./searches/optimal-set.js";
import type { OptimalSet } from "./searches/site-set.js";
import { refuseOptions } from "./sibling-options.js";
import { boundaryTest } from "./terminal-tree/boundary-test.js";
import type { NearOrFarTest } from "./terminal-tree/halve-follower.js";
import { findOptimum, type Optimum } from "./terminal-tree/main-loop.js";
import { sphereTest } from "./terminal-tree/sphere-test.js";
import type { Step } from "./terminal-tree/steps.js";

/**
 * The rules, and how to search.
 *
 * @category Find the best site
 */
export interface SolveOptions extends ModelOptions {
  /** The near-or-far test: ours, which is the default, or the report's. Scores do not depend on it. */
  readonly criterion?: "sphere" | "boundary" | undefined;
  /** Is called after each step of the terminal-tree algorithm. The cost stays linear. */
  readonly observer?: ((step: Step) => void) | undefined;
}

/**
 * One optimum, and the set of all.
 *
 * @category Find the best site
 */
export interface AllOptima extends Outcome {
  /** Every optimal site. */
  readonly optimal: OptimalSet;
}

/**
 * The leader's best point, anywhere on the tree, and the follower's best reply to it
 * (Spoerhase and Wirth, 2007). Exact, and O(n) in the worst case.
 *
 * @example
 * ```ts
 * const { leader, score } = solve(tree, { gain: simpson, alpha: 1 });
 * ```
 * @throws `TreeError` if an option is unusable or the gain returns NaN. An option that only another
 * function can honour, such as `candidates`, `discrete` or `theirs`, is refused with that function's name.
 * @category Find the best site
 */
export function solve(tree: Tree, options: SolveOptions = {}): Outcome {
  const contest = createContest(tree, options);
  return outcomeAt(contest, pointAt(tree, search(contest, options).position));
}

function search(contest: Contest, options: SolveOptions): Optimum {
  refuseOptions(options, { candidates: "solveAmong", discrete: "solveDiscrete" });
  return findOptimum(contest, testNamed(options.criterion), options.observer);
}

function testNamed(criterion: unknown = "sphere"): NearOrFarTest {
  if (criterion === "sphere") return sphereTest;
  if (criterion === "boundary") return boundaryTest;
  throw new TreeError(
    "invalid-option",
    `criterion is ${JSON.stringify(criterion)}. Give "sphere" or "boundary".`,
  );
}

/**
 * Like {@link solve}, with the exact set of all optimal points. O(n) for a gain that ignores the
 * leader's party, such as `simpson`, and else O(n log n).
 *
 * @throws `TreeError` as {@link solve} does.
 * @category Find the best site
 */
export function solveAll(tree: Tree, options: SolveOptions = {}): AllOptima {
  const contest = createContest(tree, options);
  const optimum = search(contest, options);
  return {
    ...outcomeAt(contest, pointAt(tree, optimum.position)),
    optimal: optimalSet(contest, optimum).list(),
  };
}
