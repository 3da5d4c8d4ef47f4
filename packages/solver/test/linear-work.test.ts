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
const { solve } = await import("@tree/solver");

async function blocksRunBy(work) {
  await session.post("Profiler.takePreciseCoverage");
  work();
  const { result } = await session.post("Profiler.takePreciseCoverage");
  return result
    .filter(({ url }) => /packages\/\w+\/src\//.test(url))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

async function workPerNode(shape, size, criterion) {
  const trees = [1, 2, 3, 4].map((seed) => treeFromParents(generateParents({ shape, size, seed })));
  const blocks = await blocksRunBy(() =>
    trees.forEach((tree) => solve(tree, { alpha: 0.3 * tree.height, criterion })),
  );
  return blocks / trees.length / size;
}

test.each(
  criteria.flatMap((criterion) => ["path", "caterpillar"].map((shape) => [shape, criterion])),
)(
  "work per node stays flat from 10^3 to 10^5 nodes on a %s, with the %s test",
  async (shape, criterion) => {
    const work = [];
    for (const size of [1e3, 1e4, 1e5]) work.push(await workPerNode(shape, size, criterion));
    expect(Math.min(...work)).toBeGreaterThan(1);
    // A factor of log n would make it 1.67.
    expect(Math.max(work[1], work[2]) / work[0]).toBeLessThan(1.2);
  },
);
