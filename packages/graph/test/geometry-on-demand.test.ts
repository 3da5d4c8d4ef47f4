import { edgeLine, geometryOnDemand, treeFromNetwork } from "@tree/graph";
import { expect, test } from "vitest";

const ids = { count: 4, idOf: String, indexOf: Number };
const network = { ids, from: [0, 2, 0], to: [1, 0, 3], length: [1, 1, 1] };
const places = { x: [0, 2, 0, -2], y: [0, 2, -2, 0] };
const lines = [
  { line: [0, 0, 2, 0, 2, 2], backward: false },
  { line: [0, 0, 1, -1, 0, -2], backward: true },
];

test("an edge's line is fetched alone, from either end", () => {
  const asked = [];
  const geometry = geometryOnDemand(places, network, (edge) => (asked.push(edge), lines[edge]));
  expect([edgeLine(network, geometry, 2, 0), asked]).toEqual([[0, -2, 1, -1, 0, 0], [1]]);
  expect(edgeLine(network, geometry, 0, 1)).toEqual(lines[0].line);
  expect(edgeLine(network, geometry, 1, 0)).toEqual([2, 2, 2, 0, 0, 0]);
  expect(edgeLine(network, geometry, 3, 0)).toEqual([-2, 0, 0, 0]);
});

test("it is plain data to those who read, clone or change it", () => {
  const tree = treeFromNetwork(network);
  const geometry = geometryOnDemand(places, network, (edge) => lines[edge], tree);
  const { bends, lines: byChild } = structuredClone(geometry);
  expect(bends).toEqual(
    new Map([
      ["0 1", lines[0].line],
      ["0 2", lines[1].line],
    ]),
  );
  expect(byChild.size).toBe(2);
  expect(edgeLine(network, { ...geometry, bends: undefined }, 0, 1)).toEqual([0, 0, 2, 2]);
  geometry.bends = new Map([["0 1", [0, 0, 0, 2, 2, 2]]]);
  expect(edgeLine(network, geometry, 0, 1)).toEqual([0, 0, 0, 2, 2, 2]);
});
