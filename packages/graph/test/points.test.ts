import { forAll, oracle, problems } from "#oracle";
import {
  coordinatesOf,
  demandAcross,
  distance,
  networkOf,
  pointAt,
  positionOf,
  positionToward,
  traceSegment,
  treeFromEdges,
  unitsFrom,
} from "@tree/graph";
import fc from "fast-check";
import { expect, test } from "vitest";

test("distances and paths between any two points are the oracle's", () => {
  forAll(fc.tuple(problems(), fc.nat(), fc.nat()), 300, ([problem, i, j]) => {
    const truth = oracle(problem);
    const tree = treeFromEdges(problem.tree);
    const [a, b] = [i, j].map((pick) => truth.leaderPoints[pick % truth.leaderPoints.length]);
    const whole = truth.distance(a, b);
    expect(distance(tree, a, b)).toBe(whole);

    const units = unitsFrom(tree.places, positionOf(tree, a));
    expect(Array.from(tree.placeOf, (place) => tree.lengthUnit.fromUnits(units[place]))).toEqual(
      problem.tree.nodes.map(({ id }) => truth.distance(a, { node: id })),
    );

    const quarter = pointAt(
      tree,
      positionToward(
        tree.places,
        positionOf(tree, a),
        positionOf(tree, b),
        tree.lengthUnit.toUnits(whole / 4),
      ),
    );
    expect([truth.distance(a, quarter), truth.distance(quarter, b)]).toEqual([
      whole / 4,
      (3 * whole) / 4,
    ]);
  });
});

test("the demand on either side of every edge is the oracle's", () => {
  forAll(problems({ zeroLengths: false }), 100, (problem) => {
    const truth = oracle({ ...problem, alpha: 0 });
    const tree = treeFromEdges(problem.tree);
    for (const edge of problem.tree.edges) {
      const { leader, follower } = truth.demand({ node: edge.from }, { node: edge.to });
      expect([demandAcross(tree, edge).from, demandAcross(tree, edge, "follower").to]).toEqual([
        leader,
        follower,
      ]);
    }
  });
});

const tree = treeFromEdges({
  edges: [
    { from: "a", to: "b", length: 4 },
    { from: "b", to: "c", length: 1 },
  ],
});

test.each([
  [{ node: "z" }, /no node "z"/],
  [{ from: "a", to: "c", offset: 1 }, /No edge joins "a" and "c"/],
  [{ from: "a", to: "b", offset: 5 }, /offset 5 .* 0 to 4/],
  [{ from: "a", to: "b", offset: NaN }, /offset NaN/],
  ["a", /Expected a point/],
])("%j is not on the tree", (point, message) => {
  expect(() => positionOf(tree, point)).toThrow(message);
});

test("a point follows its edge's bends", () => {
  const geometry = { x: [0, 10, 10], y: [0, 10, 20], lines: new Map([[1, [0, 0, 10, 0, 10, 10]]]) };
  expect(coordinatesOf(tree, geometry, { from: "b", to: "a", offset: 1 })).toEqual([10, 5]);
  expect(traceSegment(tree, geometry, { from: "a", to: "b", start: 1, end: 4 })).toEqual([
    [5, 0],
    [10, 0],
    [10, 10],
  ]);
});

test("a tree as a network has the same edges and demands, and the same points on its map", () => {
  const tree = treeFromEdges({
    nodes: [
      { id: "a", demand: 0.1 },
      { id: "b", demand: 0.2 },
    ],
    edges: [{ from: "b", to: "a", length: 0.3 }],
  });
  const network = networkOf(tree);
  expect(
    [network.from, network.to, network.length, network.demand].map((list) => [...list]),
  ).toEqual([[0], [1], [0.3], [0.1, 0.2]]);
  const geometry = { x: [0, 2], y: [0, 2], bends: new Map([["1 0", [2, 2, 2, 0, 0, 0]]]) };
  for (const graph of [tree, network])
    expect(coordinatesOf(graph, geometry, { from: "a", to: "b", offset: 0.15 })).toEqual([2, 0]);
});

test("a point on an edge across the antimeridian lies on the short way", () => {
  const tree = treeFromEdges({ edges: [{ from: "a", to: "b", length: 4 }] });
  const geometry = { x: [179, -179], y: [0, 0], geographic: true };
  const at = (offset) => coordinatesOf(tree, geometry, { from: "a", to: "b", offset })[0];
  expect([at(1), at(3)]).toEqual([179.5, -179.5]);
});
