import type { Field } from "./field.js";

const MOST_STEPS = 255;

/**
 * A field in a fifth of the memory, for a region. Each user's value is rounded down to a byte: a
 * number of steps from the least of its block. A competitor who is nearer than it really is does no
 * worse, so what the field bounds stays bounded.
 */
export interface RoughField extends Pick<Field, "range" | "sample"> {
  readonly steps: Uint8Array;
  /** Divides every length. Steps are multiples of it, so that ties on a grid stay ties. */
  readonly divisor: number;
}

/** Copies all that a rough field keeps into one buffer. */
export function roughened(
  { range, sample }: Field,
  steps: Uint8Array,
  divisor: number,
): RoughField {
  const blocks = sample.length;
  const buffer = new ArrayBuffer(3 * sample.byteLength + steps.length);
  const rough = {
    sample: new Float64Array(buffer, 0, blocks),
    range: new Float64Array(buffer, sample.byteLength, 2 * blocks),
    steps: new Uint8Array(buffer, 3 * sample.byteLength),
    divisor,
  };
  rough.sample.set(sample);
  rough.range.set(range);
  rough.steps.set(steps);
  return rough;
}

/** What one step is worth in a block. */
export function stepOf(
  { range, divisor }: Pick<RoughField, "range" | "divisor">,
  block: number,
): number {
  return divisor * Math.ceil((range[2 * block + 1] - range[2 * block]) / (MOST_STEPS * divisor));
}
