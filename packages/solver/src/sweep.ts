import { pointAt, TreeError, type Tree } from "@tree/graph";
import { createContest, isFlat, outcomeAt, sweepAlphas } from "@tree/voting";
import type { ModelOptions, Outcome } from "@tree/voting";
import { firstWhere } from "./first-where.js";
import { refuseOptions } from "./sibling-options.js";
import { solve } from "./solve.js";
import { findOptimum } from "./terminal-tree/main-loop.js";

/**
 * The rules but for α, and the values of α to try.
 *
 * @category Find the best site
 */
export interface SweepOptions extends Omit<ModelOptions, "alpha"> {
  /** The least α. 0 by default. */
  readonly minAlpha?: number | undefined;
  /** The greatest α. By default it covers half the diameter, past which nothing changes. */
  readonly maxAlpha?: number | undefined;
  /** The number of even steps from one to the other, up to 10,000. By default about 20 round ones. */
  readonly steps?: number | undefined;
}

/**
 * An optimum, and the α that it holds for.
 *
 * @category Find the best site
 */
export interface OptimumAtAlpha extends Outcome {
  /** The tolerance. */
  readonly alpha: number;
}

/**
 * The optimum as α grows. Plain data.
 *
 * @category Find the best site
 */
export interface Sweep {
  /** By rising α. The scores never rise. */
  readonly optima: OptimumAtAlpha[];
}

/**
 * The rules but for α, and the score to reach.
 *
 * @category Find the best site
 */
export interface TargetOptions extends Omit<ModelOptions, "alpha"> {
  /** The optimal score must be at most this. */
  readonly target: number;
}

/**
 * The optimum over a range of α. O(n) for each α.
 *
 * @throws `TreeError` if the range, or another option, is unusable.
 * @category Find the best site
 */
export function sweep(tree: Tree, options: SweepOptions = {}): Sweep {
  refuseOptions(options, {
    candidates: "solveAmong for each alpha",
    discrete: "solveDiscrete for each alpha",
  });
  return {
    optima: sweepAlphas(tree, options).map((alpha) => ({
      alpha,
      ...solve(tree, { ...options, alpha }),
    })),
  };
}

/**
 * The least α at which the optimal score is at most `target`, with that optimum. A growing α only
 * takes subtrees out of the follower's reach, so the score never rises and bisection finds it.
 * O(n): at most 50 searches.
 *
 * @throws `TreeError` with the code `out-of-range` if no α reaches the target, and `invalid-option`
 * if the gain is *flat*: its optimal score is the same for every α, as for plain `security`.
 * @category Find the best site
 */
export function leastAlpha(tree: Tree, options: TargetOptions): OptimumAtAlpha {
  refuseOptions(options, { candidates: "sweepNetwork", discrete: "sweepNetwork" });
  const { target } = options;
  if (!Number.isFinite(target)) {
    throw new TreeError("invalid-option", `target is ${target}. Give a finite number.`);
  }
  const widest = createContest(tree, { ...options, alpha: tree.diameter });
  if (isFlat(widest)) {
    throw new TreeError("invalid-option", [
      `With this gain the optimal score is ${widest.floor} for every alpha, so a target has no meaning. Choose another gain, or use `,
      { option: "apart", value: true },
      ".",
    ]);
  }
  if (target < widest.floor) {
    throw new TreeError(
      "out-of-range",
      `No alpha reaches the score ${target}: the follower can always get ${widest.floor}. Give a target of at least that.`,
    );
  }
  const tolerance = firstWhere(
    0,
    widest.tolerance,
    (tolerance) => findOptimum({ ...widest, tolerance }).score <= target,
  );
  const contest = { ...widest, tolerance };
  const leader = pointAt(tree, findOptimum(contest).position);
  return { alpha: tree.lengthUnit.fromUnits(tolerance), ...outcomeAt(contest, leader) };
}
