import { forAll } from "#oracle";
import { medianOfMedians, select } from "@tree/select";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adversarialInput } from "../../../apps/bench/src/adversary.ts";

const sorted = (values) => Array.from(values).sort((a, b) => (a < b ? -1 : Number(a > b)));

/** How often an algorithm reads a value, for each value. */
function readsPerValue(algorithm, input) {
  let reads = 0;
  const counted = new Proxy(Array.from(input), { get: (values, key) => (reads++, values[key]) });
  expect(algorithm(counted, input.length >> 1)).toBe(sorted(input)[input.length >> 1]);
  return reads / input.length;
}

describe.each([select, medianOfMedians])("$name", (algorithm) => {
  test("gives what sorting gives, and only reorders", () => {
    const value = fc.oneof(
      fc.nat(3),
      fc.double({ noNaN: true }).map((number) => number + 0),
    );
    forAll(
      fc.tuple(fc.array(value, { minLength: 1, maxLength: 600, size: "max" }), fc.nat()),
      300,
      ([input, pick]) => {
        const values = pick % 2 ? [...input] : Float64Array.from(input);
        const k = pick % input.length;
        expect(algorithm(values, k)).toBe(sorted(input)[k]);
        expect(sorted(values)).toEqual(sorted(input));
      },
    );
  });

  const from = (valueAt) => (size) => Array.from({ length: size }, (_, i) => valueAt(i, size));
  test.each([
    ["sorted", from((i) => i)],
    ["reversed", from((i) => -i)],
    ["equal", from(() => 7)],
    ["two-valued", from((i) => i % 2)],
    ["organ-pipe", from((i, size) => Math.min(i, size - i))],
    ["adversarial", (size) => adversarialInput(size, algorithm)],
  ])("does linear work on %s input", (_, make) => {
    const [small, large] = [3000, 30_000].map((size) => readsPerValue(algorithm, make(size)));
    expect(large).toBeLessThan(Math.min(60, 1.5 * small));
  });

  test.each([
    [[1, 2], 2],
    [[1, 2], -1],
    [[1, 2], 0.5],
    [[], 0],
    [[1, NaN], 0],
  ])("refuses %j with k = %d", (values, k) => {
    expect(() => algorithm(values, k)).toThrow(expect.objectContaining({ name: "TreeError" }));
  });
});

test("the adversary does defeat the sampled pivots, so the fallback is what keeps select linear", () => {
  const ordinary = Array.from({ length: 30_000 }, (_, i) => Math.sin(i));
  expect(readsPerValue(select, adversarialInput(30_000, select))).toBeGreaterThan(
    3 * readsPerValue(select, ordinary),
  );
});
