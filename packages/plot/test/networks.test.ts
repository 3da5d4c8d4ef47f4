import { forAll, networkProblems } from "#oracle";
import { treeFromEdges } from "@tree/graph";
import { networkFromEdges, networkParties, rankNetwork, solveNetwork } from "@tree/network";
import { layoutTree, nodeAtPixel, plotOutcome, plotRanking, pointAtPixel } from "@tree/plot";
import { solve } from "@tree/solver";
import { expect, test } from "vitest";
import { markerAt, ring, textsOf } from "./support.ts";

const network = networkFromEdges(ring);
const square = { geometry: { x: [0, 1, 1, 0], y: [0, 0, 1, 1] }, width: 872, height: 872 };
const draw = (graph, result, options) =>
  plotOutcome(graph, result, { parties: networkParties(graph, result), ...options });
const strokesIn = (svg) =>
  svg
    .match(/<path stroke=[^>]*>/g)
    .join()
    .match(/L/g).length;

test("any small network is drawn without coordinates, with a spanning tree to scale", () => {
  forAll(networkProblems(), 60, ({ network: input, alpha, yours, theirs, reply }) => {
    const graph = networkFromEdges(input);
    const { x, y, toScale = graph.from.map((_, edge) => edge) } = layoutTree(graph);
    expect(toScale.length).toBe(graph.ids.count - 1);
    for (const edge of toScale) {
      const [a, b] = [graph.from[edge], graph.to[edge]];
      expect(Math.hypot(x[a] - x[b], y[a] - y[b])).toBeCloseTo(graph.length[edge], 9);
    }
    const rules = { alpha, yours, theirs, reply };
    const ranking = plotRanking(graph, rankNetwork(graph, rules), rules);
    expect(draw(graph, solveNetwork(graph, rules)) + ranking).not.toMatch(/NaN|Infinity|undefined/);
  });
});

test("the edges that close cycles are drawn, and a layout says that it is no map", () => {
  const result = solveNetwork(network);
  const [schematic, map] = [draw(network, result), draw(network, result, square)];
  expect([strokesIn(schematic), strokesIn(map)]).toEqual([4, 4]);
  expect(textsOf(schematic).join(" ")).toMatch(/schematic.*except the faint one/);
  expect(map).not.toContain("schematic");
});

test("existing sites are shown, and are never left out of the parties in silence", () => {
  const result = solveNetwork(network, { yours: ["b"], theirs: ["d"] });
  const svg = draw(network, result, square);
  expect([markerAt(svg, "square"), markerAt(svg, "triangle")]).toEqual([
    [836, 836],
    [36, 36],
  ]);
  const path = treeFromEdges({ ...ring, edges: ring.edges.slice(0, 3) });
  for (const graph of [network, path])
    expect(() => plotOutcome(graph, result)).toThrow(/networkParties/);
});

test("what a spanning tree dropped is drawn and mentioned", () => {
  const path = treeFromEdges({ ...ring, edges: ring.edges.slice(0, 3) });
  const svg = plotOutcome(path, solve(path), { ...square, dropped: ring.edges.slice(3) });
  expect(svg).toMatch(/stroke-dasharray="3 3"><path stroke="#\w+" d="M36 36L36 836"/);
  expect(textsOf(svg).join(" ")).toMatch(/dropped to make a tree: 1 edge.*for a spanning tree/);
});

test("a pixel leads back to the edge that closes the cycle, and to the nearest node", () => {
  const pixel = { x: 40, y: 236 };
  expect(pointAtPixel(network, pixel, square)).toEqual({ from: "d", to: "a", offset: 2 });
  expect(nodeAtPixel(network, pixel, square)).toMatchObject({ node: "d", x: 36, y: 36 });
});

test("a map across the antimeridian is drawn as the same map elsewhere", () => {
  const result = solveNetwork(network, { alpha: 1 });
  const leader = { from: "a", to: "b", offset: 6 };
  const at = (west, east) => {
    const geometry = { x: [west, east, east, west], y: [0, 0, 1, 1], geographic: true };
    return draw(network, { ...result, leader }, { geometry });
  };
  expect([at(179.5, -179.5), at(359.5, 0.5)]).toEqual([at(9.5, 10.5), at(9.5, 10.5)]);
});
