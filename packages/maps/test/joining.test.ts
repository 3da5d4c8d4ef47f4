import {
  centreOf,
  closeGaps,
  findGaps,
  Ground,
  lineAt,
  polylinesOf,
  Snapper,
  splitLines,
} from "@tree/maps";
import { expect, test } from "vitest";

const plane = new Ground("plane");
const split = (...lines) => splitLines(polylinesOf(lines), plane);
const joined = (network, distance) => closeGaps(network, plane, findGaps(network, plane, distance));

test.each([
  [0.9, 0],
  [1.1, 1],
])("two ends that the lines join in twice %d have %d gaps within 1", (side, gaps) => {
  expect(findGaps(split([-0.3, 0, 0, 0.98 * side, 0.3, 0]), plane, 1)).toHaveLength(gaps);
});

test("a gap between two ends is one gap", () => {
  expect(findGaps(split([0, 0, 9, 0], [9.5, 0, 20, 0]), plane, 1)).toHaveLength(1);
});

test("both ends of a line are moved to the lines that they miss", () => {
  const { shapes } = joined(split([3, 0.5, 4, 5, 3, 9.5], [0, 0, 9, 0], [0, 10, 9, 10]), 1);
  expect(lineAt(shapes, 0)).toEqual([3, 0, 4, 5, 3, 10]);
});

test("ends that become one node stand where the narrowest gap leads", () => {
  const { x, to } = joined(split([-9, 0, 0, 0], [0.1, 9, 0.1, 0], [9, 0, 0.9, 0]), 0.85);
  expect(Array.from(to, (node) => x[node])).toEqual([0.1, 0.1, 0.1]);
});

test("lines that come together and part again are split where they part", () => {
  expect([...split([0, 0, 5, 0, 9, 1], [0, 0, 5, 0, 9, -1]).x]).toEqual([0, 5, 9, 9]);
});

test("a node is taken before the side of a line that is as near", () => {
  const snapper = new Snapper(split([0, 0, 0, 10], [4, 5, 9, 5]), plane);
  expect([...snapper.snap({ x: [2], y: [5] }).nodeOf]).toEqual([2]);
});

test("a polygon's centre does not depend on which way its rings run", () => {
  const clockwise = [0, 0, 0, 4, 8, 4, 8, 0];
  const hole = [4, 0, 8, 0, 8, 4, 4, 4];
  expect(centreOf([[clockwise, hole]], plane)).toEqual([2, 2]);
});
