import { oracle } from "#oracle";
import { generateParents, treeFromParents } from "@tree/graph";
import { rankNetwork, solveNetwork } from "@tree/network";
import { solve } from "@tree/solver";
import { expect, test } from "vitest";
import { expectTrueOutcome, grid, prepare } from "./support.ts";

// Blocks of users, a core that needs the heap and a full pool only come about beyond a few dozen nodes.

const complete = (count) => ({
  nodes: Array.from({ length: count }, (_, i) => ({ id: `${i}`, demand: 1 + (i % 4) })),
  edges: Array.from({ length: count }, (_, i) =>
    Array.from({ length: i }, (_, j) => ({
      from: `${i}`,
      to: `${j}`,
      length: 40 + ((i * j) % 37),
    })),
  ).flat(),
});

const uneven = ({ nodes, edges }) => ({
  nodes,
  edges: edges.map((edge, i) => ({ ...edge, length: 10_000 * edge.length + ((i * i) % 5) })),
});

test.each([
  ["a grid", { network: grid(11), gain: "simpson", alpha: 0 }],
  [
    "a grid, with both sides there",
    { network: grid(11), gain: "security", alpha: 9, yours: ["3"], theirs: ["70", "90"] },
  ],
  [
    "a grid whose lengths differ by less than a region's field resolves",
    { network: uneven(grid(11)), gain: "security", alpha: 0, theirs: ["7"] },
  ],
  ["a complete network", { network: complete(40), gain: "lopsided", alpha: 3 }],
])("on %s, the discrete ranking is that of enumeration", (_, problem) => {
  const truth = oracle(problem);
  const rivals = problem.network.nodes.map(({ id }) => ({ node: id }));
  const sites = rivals
    .map((leader) => ({
      ...leader,
      score: Math.max(...rivals.map((rival) => truth.duel(leader, rival))),
    }))
    .sort((a, b) => a.score - b.score);
  expect(rankNetwork(...prepare(problem, { discrete: true, top: 7 })).sites).toEqual(
    sites.slice(0, 7),
  );
  expectTrueOutcome(truth, solveNetwork(...prepare(problem)));
});

test("the cache's size changes nothing, and the order of the rows no score", () => {
  const problem = { network: grid(14), gain: "security", alpha: 4, theirs: ["5"] };
  const result = solveNetwork(...prepare(problem));
  expect(solveNetwork(...prepare(problem, { cacheBytes: 30_000 }))).toEqual(result);

  // These lengths have more digits than any unit holds.
  const { nodes } = problem.network;
  const edges = problem.network.edges.map((edge) => ({ ...edge, length: edge.length / 7 }));
  const turned = edges.map(({ from, to, length }) => ({ from: to, to: from, length })).reverse();
  const [given, reversed] = [
    { nodes, edges },
    { nodes: nodes.toReversed(), edges: turned },
  ].map((network) => solveNetwork(...prepare({ ...problem, network, alpha: 4 / 7 })).score);
  expect(reversed).toBe(given);
});

test.each(["random", "caterpillar", "spider"])(
  "on a %s tree of 2,000 nodes it agrees with solve",
  (shape) => {
    const tree = treeFromParents(generateParents({ shape, size: 2000 }));
    const options = { alpha: Math.round(0.2 * tree.height) };
    expect(solveNetwork(tree, options).score).toBe(solve(tree, options).score);
  },
);
