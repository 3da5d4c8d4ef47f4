import { BLOCK, type Field, type UserWeights } from "./field.js";
import type { PatchedField } from "./patched-field.js";
import { stepOf, type RoughField } from "./rough-field.js";

export type AnyField = Field | RoughField | PatchedField;

/** The weight of the users for whom `own` is at most `rival` plus `margin`. One may be a region's. */
export function weightWithin(
  own: AnyField,
  rival: AnyField,
  margin: number,
  weights: UserWeights,
): number {
  // Values are whole numbers, so a user is within the margin unless the rival is within its opposite.
  if ("ofUser" in rival) return scan(own, rival, margin, weights);
  return weights.total - scan(rival, own as Field, -margin - 1, weights);
}

function scan(own: AnyField, rival: Field, margin: number, weights: UserWeights): number {
  const ownRange = own.range;
  const rivalRange = rival.range;
  const { ofUser, ofBlock, desk } = weights;
  if (desk && !("patches" in own)) {
    return desk
      .begin()
      .scan(
        desk.addressOf("steps" in own ? own.steps : own.ofUser),
        desk.addressOf(ownRange),
        desk.addressOf(rival.ofUser),
        desk.addressOf(rivalRange),
        desk.addressOf(ofUser),
        desk.addressOf(ofBlock),
        ofBlock.length,
        margin,
        "steps" in own ? own.divisor : 0,
      );
  }
  let sum = 0;
  for (let block = 0; block < ofBlock.length; block++) {
    if (ownRange[2 * block] > rivalRange[2 * block + 1] + margin) continue;
    if (ownRange[2 * block + 1] <= rivalRange[2 * block] + margin) sum += ofBlock[block];
    else if ("steps" in own) sum += inRoughBlock(own, rival.ofUser, margin, ofUser, block);
    else if ("ofUser" in own)
      sum += inBlock(own.ofUser, block * BLOCK, rival.ofUser, margin, ofUser, block);
    else {
      const start = own.startOf[block];
      const values = start < 0 ? own.base.ofUser : own.patches;
      sum += inBlock(
        values,
        start < 0 ? block * BLOCK : start,
        rival.ofUser,
        margin,
        ofUser,
        block,
      );
    }
  }
  return sum;
}

/** @param start - Where the block is in `own`. */
function inBlock(
  own: Float64Array,
  start: number,
  rival: Float64Array,
  margin: number,
  weight: Float64Array,
  block: number,
): number {
  let sum = 0;
  for (let user = block * BLOCK, end = user + BLOCK, at = start; user < end; user++, at++)
    sum += weight[user] * Number(own[at] <= rival[user] + margin);
  return sum;
}

function inRoughBlock(
  own: RoughField,
  rival: Float64Array,
  margin: number,
  weight: Float64Array,
  block: number,
): number {
  const { steps } = own;
  const step = stepOf(own, block);
  const limit = margin - own.range[2 * block];
  let sum = 0;
  for (let user = block * BLOCK, end = user + BLOCK; user < end; user++)
    sum += weight[user] * Number(step * steps[user] - rival[user] <= limit);
  return sum;
}

/** A guess at {@link weightWithin}, from one user of each block. */
export function guessWeightWithin(
  own: AnyField,
  rival: AnyField,
  margin: number,
  { ofBlock, desk }: UserWeights,
): number {
  const ownWay = own.sample;
  const rivalWay = rival.sample;
  if (desk) {
    return desk
      .begin()
      .weightAmong(
        desk.addressOf(ownWay),
        desk.addressOf(rivalWay),
        desk.addressOf(ofBlock),
        ofBlock.length,
        margin,
      );
  }
  let sum = 0;
  for (let block = 0; block < ofBlock.length; block++) {
    sum += ofBlock[block] * Number(ownWay[block] <= rivalWay[block] + margin);
  }
  return sum;
}
