import { BLOCK, type Field } from "./field.js";

/** A field that keeps only the blocks in which it differs from another. Beside existing sites, those are few. */
export interface PatchedField extends Pick<Field, "range" | "sample"> {
  readonly base: Field;
  /** Where each block starts in `patches`, or -1 if it is as in `base`. */
  readonly startOf: Int32Array;
  readonly patches: Float64Array;
}

export function patched({ ofUser, range, sample }: Field, base: Field): PatchedField {
  const blocks = sample.length;
  const changed: number[] = [];
  for (let user = 0; user < ofUser.length; user++) {
    if (ofUser[user] === base.ofUser[user]) continue;
    changed.push(Math.floor(user / BLOCK));
    user |= BLOCK - 1;
  }
  const size = 3 * blocks + BLOCK * changed.length;
  const numbers = new Float64Array(size + Math.ceil(blocks / 2));
  const startOf = new Int32Array(numbers.buffer, 8 * size, blocks).fill(-1);
  const patches = numbers.subarray(3 * blocks, size);
  numbers.set(sample);
  numbers.set(range, blocks);
  changed.forEach((block, index) => {
    startOf[block] = BLOCK * index;
    for (let user = 0; user < BLOCK; user++)
      patches[BLOCK * index + user] = ofUser[BLOCK * block + user];
  });
  return {
    sample: numbers.subarray(0, blocks),
    range: numbers.subarray(blocks, 3 * blocks),
    base,
    startOf,
    patches,
  };
}
