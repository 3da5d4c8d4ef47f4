import { forAll } from "#oracle";
import { MinHeap } from "@tree/select";
import fc from "fast-check";
import { expect, test } from "vitest";

test("a heap gives out each item once, by rising key", () => {
  forAll(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 70, size: "max" }), 100, (keys) => {
    const heap = new MinHeap();
    keys.forEach((key, item) => heap.push(key, item));
    const items = keys.map(() => heap.pop());
    expect(items.map((item) => keys[item])).toEqual(keys.toSorted((a, b) => a - b));
    expect([new Set(items).size, heap.size]).toEqual([keys.length, 0]);
  });
});
