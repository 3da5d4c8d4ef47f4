import type { AnyField, UserWeights } from "../kernels/kernels.js";
import type { Field } from "./field.js";

/** The weight of the users for whom `own` is at most `rival` plus `margin`. One may be a region's. */
export function weightWithin(
  own: AnyField,
  rival: AnyField,
  margin: number,
  weights: UserWeights,
): number {
  const { kernels } = weights;
  // Values are whole numbers, so a user is within the margin unless the rival is within its opposite.
  if ("ofUser" in rival) return kernels.scan(own, rival, margin, weights);
  return weights.total - kernels.scan(rival, own as Field, -margin - 1, weights);
}

/** A guess at {@link weightWithin}, from one user of each block. */
export function guessWeightWithin(
  own: AnyField,
  rival: AnyField,
  margin: number,
  { ofBlock, kernels }: UserWeights,
): number {
  return kernels.scanSamples(own.sample, rival.sample, margin, ofBlock);
}
