import { pointAt, TreeError, type Tree } from "@tree/graph";
import { createContest, outcomeAt, type ModelOptions, type Outcome } from "@tree/voting";
import type { OptimalSet } from "./searches/cover.js";
import { optimalSet } from "./searches/optimal-set.js";
import { boundaryTest } from "./terminal-tree/boundary-test.js";
import type { NearOrFarTest } from "./terminal-tree/halve-follower.js";
import { findOptimum } from "./terminal-tree/main-loop.js";
import { sphereTest } from "./terminal-tree/sphere-test.js";
import type { Step } from "./terminal-tree/steps.js";

/** The rules, and how to search. */
export interface SolveOptions extends ModelOptions {
  /** The near-or-far test: ours, which is the default, or the report's. Scores do not depend on it. */
  readonly criterion?: "sphere" | "boundary";
  /** Is called after each step of the terminal-tree algorithm. The cost stays linear. */
  readonly observer?: (step: Step) => void;
}

/** One optimum, and the set of all. */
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
 * @throws `TreeError` if an option is unusable or the gain returns NaN.
 */
export function solve(tree: Tree, options: SolveOptions = {}): Outcome {
  const contest = createContest(tree, options);
  const { position } = findOptimum(contest, testNamed(options.criterion), options.observer);
  return outcomeAt(contest, pointAt(tree, position));
}

function testNamed(criterion: unknown = "sphere"): NearOrFarTest {
  if (criterion === "sphere") return sphereTest;
  if (criterion === "boundary") return boundaryTest;
  throw new TreeError(
    "invalid-option",
    `criterion is ${JSON.stringify(criterion)}. Give "sphere" or "boundary".`,
  );
}

/** Like {@link solve}, with the exact set of all optimal points. O(n log n). */
export function solveAll(tree: Tree, options: SolveOptions = {}): AllOptima {
  const contest = createContest(tree, options);
  const optimum = findOptimum(contest, testNamed(options.criterion), options.observer);
  return {
    ...outcomeAt(contest, pointAt(tree, optimum.position)),
    optimal: optimalSet(contest, optimum),
  };
}
