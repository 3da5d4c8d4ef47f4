import { networkFromEdges, planSites, rankNetwork, solveNetwork } from "@tree/network";
import { security, simpson } from "@tree/voting";
import { expect, onTestFinished, test, vi } from "vitest";
import { searchSpaceOf } from "../src/one-site/search-space.ts";
import { guessWeightWithin, weightWithin } from "../src/one-site/fields/weight-within.ts";
import { grid } from "./support.ts";

/**
 * The plain loops are what the oracle checks on small networks, so the kernels must equal them.
 * The work must call the kernels that are named.
 */
function expectSameWithoutKernels(kernels, work) {
  onTestFinished(() => vi.unstubAllGlobals());
  const called = new Set();
  const { Module, Memory, Instance } = WebAssembly;
  function Watched(...args) {
    const exports = { ...new Instance(...args).exports };
    for (const [name, kernel] of Object.entries(exports))
      exports[name] = (...numbers) => (called.add(name), kernel(...numbers));
    return { exports };
  }
  vi.stubGlobal("WebAssembly", { Module, Memory, Instance: Watched });
  const fast = work();
  expect([...called]).toEqual(expect.arrayContaining(kernels));
  vi.stubGlobal("WebAssembly", undefined);
  expect(fast).toEqual(work());
}

const whole = grid(29);
const uneven = {
  ...whole,
  edges: whole.edges.map((edge, i) => ({ ...edge, length: edge.length * Math.sqrt(1 + (i % 13)) })),
};

test.each([
  ["whole", whole],
  ["uneven", uneven],
])("fields and their weights are the same to the bit, with %s lengths", (_, input) => {
  expectSameWithoutKernels(["relativeField", "countSteps", "scan", "weightAmong"], () => {
    const {
      leader,
      leaderRegions: regions,
      users,
      scoring,
    } = searchSpaceOf(networkFromEdges(input), {});
    for (let index = 0; index < 12; index++) regions.halvesOf(regions.all[index]);
    const weights = users.weigh(scoring.weights.leader);
    const sites = [0, 1, 420, 421, 840].map((node) => leader.atNode(node));
    const fields = sites.concat(regions.all.map((region) => leader.throughout(regions, region)));
    const sums = fields.flatMap((own) =>
      sites.flatMap((rival) =>
        [-1, 0, 3e12].flatMap((margin) =>
          [weightWithin, guessWeightWithin].map((weigh) => weigh(own, rival, margin, weights)),
        ),
      ),
    );
    return { fields, sums };
  });
});

test.each([
  ["no tolerance", whole, { gain: simpson }],
  ["uneven lengths", uneven, { gain: security, alpha: 25 }],
  ["existing sites", uneven, { gain: security, alpha: 5, yours: ["40"], theirs: ["500", "77"] }],
  ["no room for fields", whole, { gain: security, alpha: 60, cacheBytes: 1e5 }],
])("the searches give the same without WebAssembly: %s", (_, input, options) => {
  const network = networkFromEdges(input);
  expectSameWithoutKernels(["climb", "scan"], () => [
    solveNetwork(network, options),
    rankNetwork(network, { ...options, top: 3 }),
  ]);
});

test.each([
  ["sweep", {}],
  ["sweepNear", { theirs: ["0", "3599"] }],
])("so does a plan with directions, by %s", (kernel, existing) => {
  const { nodes, edges } = grid(60);
  const network = networkFromEdges({
    nodes: nodes.map((node, i) => ({ ...node, demand: i % 7 ? 0 : node.demand + 1 })),
    edges: edges.map((edge, i) => ({ ...edge, reverseLength: i % 5 ? edge.length : 40 })),
  });
  const candidates = nodes.filter((_, i) => i % 41 === 0).map(({ id }) => id);
  expectSameWithoutKernels([kernel], () =>
    planSites(network, { sites: 2, candidates, rivalCandidates: candidates, ...existing }),
  );
});
