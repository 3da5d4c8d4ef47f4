import { pointAt, TreeError, type Tree } from "@tree/graph";
import { createContest, isFlat, outcomeAt, type ModelOptions, type Outcome } from "@tree/voting";
import { firstWhere } from "./first-where.js";
import { solve } from "./solve.js";
import { findOptimum } from "./terminal-tree/main-loop.js";

/** The rules but for α, and the values of α to try. */
export interface SweepOptions extends Omit<ModelOptions, "alpha"> {
  /** The least α. 0 by default. */
  readonly minAlpha?: number;
  /** The greatest α. By default it covers half the diameter, past which nothing changes. */
  readonly maxAlpha?: number;
  /** The number of even steps from one to the other, up to 10,000. By default about 20 round ones. */
  readonly steps?: number;
}

/** An optimum, and the α that it holds for. */
export interface OptimumAtAlpha extends Outcome {
  /** The tolerance. */
  readonly alpha: number;
}

/** The optimum as α grows. Plain data. */
export interface Sweep {
  /** By rising α. The scores never rise. */
  readonly optima: OptimumAtAlpha[];
}

/** The rules but for α, and the score to reach. */
export interface TargetOptions extends Omit<ModelOptions, "alpha"> {
  /** The optimal score must be at most this. */
  readonly target: number;
}

const ROUND_STEPS = 20;
const MOST_STEPS = 10_000;

/** The optimum over a range of α. O(n) for each α. */
export function sweep(tree: Tree, options: SweepOptions = {}): Sweep {
  const { gain, apart } = options;
  return {
    optima: alphasOf(tree, options).map((alpha) => ({
      alpha,
      ...solve(tree, { gain, apart, alpha }),
    })),
  };
}

function alphasOf(
  { lengthUnit, diameter }: Tree,
  { minAlpha = 0, maxAlpha, steps }: SweepOptions,
): number[] {
  const last = maxAlpha ?? Math.max(minAlpha, diameter / 2);
  if (!(
    Number.isFinite(minAlpha) &&
    Number.isFinite(lengthUnit.toUnits(last)) &&
    minAlpha >= 0 &&
    last >= minAlpha
  )) {
    throw new TreeError(
      "invalid-option",
      `The range of alpha is ${minAlpha} to ${last}. Give finite numbers, 0 or more, the lesser one first.`,
    );
  }
  if (steps !== undefined && !(Number.isInteger(steps) && steps >= 1 && steps <= MOST_STEPS)) {
    throw new TreeError(
      "invalid-option",
      `steps is ${steps}. Give a whole number from 1 to ${MOST_STEPS}.`,
    );
  }

  // In whole units, three steps of 0.1 are 0.3.
  const start = lengthUnit.toUnits(minAlpha);
  const span = lengthUnit.toUnits(last) - start;
  if (span === 0) return [minAlpha];
  const step = steps === undefined ? roundStep(span / ROUND_STEPS) : span / steps;
  return Array.from({ length: (steps ?? Math.ceil(span / step)) + 1 }, (_, i) =>
    Math.min(maxAlpha ?? Infinity, lengthUnit.fromUnits(start + Math.round(i * step))),
  );
}

/** The nearest of 1, 2, 5, 10, 20 and so on. */
function roundStep(step: number): number {
  let power = 1;
  while (10 * power <= step) power *= 10;
  const lead = step / power;
  return power * (lead < 1.5 ? 1 : lead < 3.5 ? 2 : lead < 7.5 ? 5 : 10);
}

/**
 * The least α at which the optimal score is at most `target`, with that optimum. A growing α only
 * takes subtrees out of the follower's reach, so the score never rises and bisection finds it.
 * O(n): at most 50 searches.
 *
 * @throws `TreeError` with the code `out-of-range` if no α reaches the target, and `invalid-option`
 * if the gain is flat, so that α has no effect on the score.
 */
export function leastAlpha(tree: Tree, { gain, apart, target }: TargetOptions): OptimumAtAlpha {
  if (!Number.isFinite(target)) {
    throw new TreeError("invalid-option", `target is ${target}. Give a finite number.`);
  }
  const widest = createContest(tree, { gain, apart, alpha: tree.diameter });
  if (isFlat(widest)) {
    throw new TreeError(
      "invalid-option",
      `With this gain the optimal score is ${widest.floor} for every alpha, so a target has no meaning. Choose another gain, or the option "apart".`,
    );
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
