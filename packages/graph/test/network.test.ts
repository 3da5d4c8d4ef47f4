import { forAll } from "#oracle";
import { findComponents, findCycle, spanningEdges } from "@tree/graph";
import fc from "fast-check";
import { expect, test } from "vitest";

const SIZE = 6;
const edgeLists = fc.array(fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1), fc.nat(2)), {
  maxLength: 9,
});
const networkOf = (edges) => ({
  ids: { count: SIZE, idOf: String, indexOf: Number },
  from: edges.map(([from]) => from),
  to: edges.map(([, to]) => to),
  length: edges.map(([, , length]) => length),
});

function countParts(edges) {
  let labels = Array.from({ length: SIZE }, (_, node) => node);
  for (const [from, to] of edges)
    labels = labels.map((label) => (label === labels[from] ? labels[to] : label));
  return new Set(labels).size;
}

test("components and cycles are found exactly where there are any", () => {
  forAll(edgeLists, 300, (edges) => {
    const network = networkOf(edges);
    expect(findComponents(network).count).toBe(countParts(edges));
    const cycle = findCycle(network);
    expect(cycle === undefined).toBe(edges.length === SIZE - countParts(edges));
    const pairs = edges.map(([from, to]) => [from, to].sort().join());
    cycle?.nodes.forEach((node, i) =>
      expect(pairs).toContain([node, cycle.nodes.at(i - 1)].sort().join()),
    );
  });
});

test("the spanning tree is the lightest, whatever the order of the edges", () => {
  forAll(edgeLists, 200, (edges) => {
    const keptOf = (list) => Array.from(spanningEdges(networkOf(list)), (edge) => list[edge]);
    const weigh = (list) => list.reduce((sum, [, , length]) => sum + length, 0);
    const subsets = Array.from({ length: 2 ** edges.length }, (_, bits) =>
      edges.filter((_, i) => (bits >> i) & 1),
    );
    const kept = keptOf(edges);
    expect([kept.length, countParts(kept)]).toEqual([SIZE - countParts(edges), countParts(edges)]);
    expect(weigh(kept)).toBe(
      Math.min(...subsets.filter((list) => countParts(list) === countParts(edges)).map(weigh)),
    );

    const pairsOf = (list) => list.map(([from, to]) => [from, to].sort().join()).sort();
    expect(pairsOf(keptOf(edges.toReversed()))).toEqual(pairsOf(kept));
  });
});
