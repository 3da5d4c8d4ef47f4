import { forAll } from "#oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BLOCK, blankField, withRanges } from "../src/one-site/fields/field.ts";
import { roughened } from "../src/one-site/fields/rough-field.ts";
import { weightWithin } from "../src/one-site/fields/weight-within.ts";
import { PLAIN_KERNELS } from "../src/one-site/kernels/plain-kernels.ts";

const fieldOf = (values) => {
  const field = blankField(BLOCK);
  field.ofUser.set(values);
  return withRanges(field);
};
const roughOf = (field, divisor) => {
  const steps = new Uint8Array(BLOCK);
  PLAIN_KERNELS.countSteps(steps, field, divisor);
  return roughened(field, steps, divisor);
};
const ones = {
  ofUser: new Float64Array(BLOCK).fill(1),
  ofBlock: Float64Array.of(BLOCK),
  total: BLOCK,
  kernels: PLAIN_KERNELS,
};
const blocks = (max) =>
  fc.array(fc.integer({ min: -max, max }), { minLength: BLOCK, maxLength: BLOCK });

test("a rough field is never farther than the exact one, and nearer by a step at most", () => {
  forAll(blocks(1e15), 200, (values) => {
    const [exact, rough] = [fieldOf(values), roughOf(fieldOf(values), 1)];
    const step = Math.ceil((Math.max(...values) - Math.min(...values)) / 255);
    expect(weightWithin(rough, exact, 0, ones)).toBe(BLOCK);
    expect(weightWithin(exact, rough, step, ones)).toBe(BLOCK);
  });
});

test("it is exact while a block spans few multiples of the divisor", () => {
  forAll(blocks(127), 200, (multiples) => {
    const exact = fieldOf(multiples.map((multiple) => 700 * multiple));
    expect(weightWithin(roughOf(exact, 700), exact, -1, ones)).toBe(0);
    const rivals = [-1, 0].map((margin) => weightWithin(exact, roughOf(exact, 700), margin, ones));
    expect(rivals).toEqual([0, BLOCK]);
  });
});
