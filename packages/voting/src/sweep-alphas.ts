import { TreeError, type Tree } from "@tree/graph";

const ROUND_STEPS = 20;
const MOST_STEPS = 10_000;

/**
 * The values of α that a sweep tries: by default about 20 round steps from 0 to half the diameter.
 * O(steps).
 *
 * @throws `TreeError` with the code `invalid-option` if the range or the steps are unusable.
 * @category For algorithm authors
 */
export function sweepAlphas(
  graph: Pick<Tree, "lengthUnit" | "diameter">,
  range: { readonly minAlpha?: number; readonly maxAlpha?: number; readonly steps?: number },
): number[] {
  const { lengthUnit, diameter } = graph;
  const { minAlpha = 0, maxAlpha, steps } = range;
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
