import { Session } from "node:inspector/promises";
import { afterAll, expect, test } from "vitest";
import { criteria } from "./support.ts";

// The engine counts how often each block of code runs, so no loop can escape the count.
const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
afterAll(() => session.disconnect());

const { generateParents, treeFromParents } = await import("@tree/graph");
const { solve, solveAll, solveDiscrete } = await import("@tree/solver");
const { createContest } = await import("@tree/voting");
const { boundaryTest } = await import("../src/terminal-tree/boundary-test.ts");
const { foldAbove, foldBelow } = await import("../src/terminal-tree/fold.ts");
const { sphereTest } = await import("../src/terminal-tree/sphere-test.ts");
const { TerminalTree } = await import("../src/terminal-tree/terminal-tree.ts");

async function blocksRunBy(work) {
  await session.post("Profiler.takePreciseCoverage");
  work();
  const { result } = await session.post("Profiler.takePreciseCoverage");
  return result
    .filter(({ url }) => /packages\/\w+\/src\//.test(url))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

async function workPerNode(search, shape, size, criterion) {
  const trees = [1, 2, 3, 4].map((seed) => treeFromParents(generateParents({ shape, size, seed })));
  const blocks = await blocksRunBy(() =>
    trees.forEach((tree) => search(tree, { alpha: 0.3 * tree.height, criterion })),
  );
  return blocks / trees.length / size;
}

test.each(
  criteria.flatMap((criterion) => ["path", "caterpillar"].map((shape) => [shape, criterion])),
)(
  "work per node stays flat from 10^3 to 10^5 nodes on a %s, with the %s test",
  async (shape, criterion) => {
    const work = [];
    for (const size of [1e3, 1e4, 1e5]) work.push(await workPerNode(solve, shape, size, criterion));
    expect(Math.min(...work)).toBeGreaterThan(1);
    // A factor of log n would make it 1.67.
    expect(Math.max(work[1], work[2]) / work[0]).toBeLessThan(1.2);
  },
);

test.each(Object.entries({ solveAll, solveDiscrete }))(
  "%s is linear too, for a gain that ignores the leader's party",
  async (_, search) => {
    for (const shape of ["caterpillar", "spider"]) {
      const [small, large] = [
        await workPerNode(search, shape, 1e3),
        await workPerNode(search, shape, 1e5),
      ];
      expect(small).toBeGreaterThan(1);
      expect(large / small).toBeLessThan(1.2);
    }
  },
);

// Folding keeps the lists so short there that the tests seldom run. With no incumbent it cannot.
test.each(Object.entries({ sphereTest, boundaryTest }))(
  "%s is linear on long lists (Lemma 2.7)",
  async (_, nearOrFar) => {
    for (const shape of ["caterpillar", "deep"]) {
      const work = [];
      for (const size of [1e3, 1e5]) {
        const input = treeFromParents(generateParents({ shape, size }));
        const tree = new TerminalTree(createContest(input, { alpha: 0.3 * input.height }));
        const weight = input.demand.leader.ofSubtree;
        const onTrunk = (part) => weight.findLastIndex((below) => below > part * weight[0]);
        foldBelow(tree, onTrunk(0.35));
        foldAbove(tree, onTrunk(0.65));
        expect(Math.min(tree.followers.top.size, tree.followers.bottom.size)).toBeGreaterThan(
          size / 20,
        );
        const halveBoth = () =>
          ["top", "bottom"].forEach((terminal) =>
            nearOrFar(tree, terminal, Math.round(tree.contest.tolerance / 2)),
          );
        work.push((await blocksRunBy(halveBoth)) / size);
      }
      expect(work[0]).toBeGreaterThan(1);
      expect(work[1] / work[0]).toBeLessThan(1.2);
    }
  },
);
