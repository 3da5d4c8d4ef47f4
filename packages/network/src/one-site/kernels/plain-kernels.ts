import { lesser } from "@tree/distances/internal";
import { BLOCK, withRanges, type Field } from "../fields/field.js";
import { stepOf, type RoughField } from "../fields/rough-field.js";
import type { AnyField, FieldKernels, UserWeights } from "./kernels.js";

export const PLAIN_KERNELS: FieldKernels = {
  relativeField(field, { bySlot, slotOfUser }, limits, reference) {
    const { ofUser } = field;
    for (let user = 0; user < ofUser.length; user++)
      ofUser[user] = lesser(bySlot[slotOfUser[user]], limits[user]) - reference[user];
    withRanges(field);
  },
  countSteps,
  scan,
  scanSamples(own, rival, margin, ofBlock) {
    let sum = 0;
    for (let block = 0; block < ofBlock.length; block++)
      sum += ofBlock[block] * Number(own[block] <= rival[block] + margin);
    return sum;
  },
};

function countSteps(steps: Uint8Array, { ofUser, range }: Field, divisor: number): void {
  for (let block = 0; 2 * block < range.length; block++) {
    const least = range[2 * block];
    const step = stepOf({ range, divisor }, block);
    // Storing cuts the fraction off, and 0 / 0 to 0. Below 2^52, no quotient is rounded up to a whole number.
    for (let user = block * BLOCK, end = user + BLOCK; user < end; user++)
      steps[user] = (ofUser[user] - least) / step;
  }
}

function scan(own: AnyField, rival: Field, margin: number, weights: UserWeights): number {
  const ownRange = own.range;
  const rivalRange = rival.range;
  const { ofUser, ofBlock } = weights;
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
