import { BLOCK, type Field, type UserWeights } from "./field.js";
import { stepOf, type RoughField } from "./rough-field.js";

export type AnyField = Field | RoughField;

/** The weight of the users for whom `own` is at most `rival` plus `margin`. One may be rough. */
export function weightWithin(
  own: AnyField,
  rival: AnyField,
  margin: number,
  weights: UserWeights,
): number {
  const ownRange = own.range;
  const rivalRange = rival.range;
  const { ofUser, ofBlock } = weights;
  let sum = 0;
  for (let block = 0; block < ofBlock.length; block++) {
    if (ownRange[2 * block] > rivalRange[2 * block + 1] + margin) continue;
    if (ownRange[2 * block + 1] <= rivalRange[2 * block] + margin) {
      sum += ofBlock[block];
      continue;
    }
    if ("steps" in own) sum += inRoughBlock(own, rival as Field, 1, margin, ofUser, block);
    else if ("steps" in rival) sum += inRoughBlock(rival, own, -1, margin, ofUser, block);
    else sum += inBlock(own.ofUser, rival.ofUser, margin, ofUser, block);
  }
  return sum;
}

function inBlock(
  own: Float64Array,
  rival: Float64Array,
  margin: number,
  weight: Float64Array,
  block: number,
): number {
  let sum = 0;
  for (let user = block * BLOCK, end = user + BLOCK; user < end; user++)
    sum += weight[user] * Number(own[user] <= rival[user] + margin);
  return sum;
}

/** @param sign - 1 if the rough field is the own one, and -1 if it is the rival's. */
function inRoughBlock(
  rough: RoughField,
  { ofUser: exact }: Field,
  sign: number,
  margin: number,
  weight: Float64Array,
  block: number,
): number {
  const { steps } = rough;
  const step = stepOf(rough, block);
  const limit = margin - sign * rough.range[2 * block];
  let sum = 0;
  for (let user = block * BLOCK, end = user + BLOCK; user < end; user++)
    sum += weight[user] * Number(sign * (step * steps[user] - exact[user]) <= limit);
  return sum;
}

/** A guess at {@link weightWithin}, from one user of each block. */
export function guessWeightWithin(
  own: AnyField,
  rival: AnyField,
  margin: number,
  { ofBlock }: UserWeights,
): number {
  const ownWay = own.sample;
  const rivalWay = rival.sample;
  let sum = 0;
  for (let block = 0; block < ofBlock.length; block++) {
    sum += ofBlock[block] * Number(ownWay[block] <= rivalWay[block] + margin);
  }
  return sum;
}
