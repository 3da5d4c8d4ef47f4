import { describe, expect, it } from "vitest";
import { buildHierarchy } from "../src/hierarchy/hierarchy.ts";
import { CODE } from "../src/kernels/sweeps-code.ts";
import { UserDistances } from "../src/hierarchy/user-distances.ts";
import { FAR } from "../src/units/whole-numbers.ts";
import { Watch } from "../src/watch.ts";
import { randomFrom } from "./support.ts";

/** Rows of [from, to, length, length of the way back]. */
const waysOf = (rows, directed) => ({
  from: Int32Array.from(rows, (row) => row[0]),
  to: Int32Array.from(rows, (row) => row[1]),
  length: Float64Array.from(rows, (row) => row[2]),
  reverseLength: directed ? Float64Array.from(rows, (row) => row[3]) : undefined,
});

/** Bellman and Ford: each node's distance to the nearest site. */
function trueDistances(count, { from, to, length, reverseLength = length }, sites) {
  const distance = Array.from({ length: count }, (_, node) => (sites.includes(node) ? 0 : FAR));
  for (let changed = true; changed;) {
    changed = false;
    const offer = (node, way) => way < distance[node] && ((distance[node] = way), (changed = true));
    from.forEach((start, edge) => {
      offer(start, length[edge] + distance[to[edge]]);
      offer(to[edge], reverseLength[edge] + distance[start]);
    });
  }
  return distance;
}

function expectTrueDistances(count, ways, random, watch = new Watch({})) {
  const hierarchy = buildHierarchy(count, ways, watch);
  const users = Int32Array.from({ length: 1 + random(count) }, () => random(count));
  // Much spare room brings the kernels in, even for a small network.
  const [plain, fast] = [1e5, 1e6].map((spare) => new UserDistances(hierarchy, users, spare));
  expect(fast.arena.link(CODE)).toBeDefined();
  for (const [siteCount, distances] of [1, 3, 0, 1].flatMap((n) => [
    [n, fast],
    [n, plain],
  ])) {
    const sites = Array.from({ length: siteCount }, () => random(count));
    const truth = trueDistances(count, ways, sites);
    const found = distances.fill(new Float64Array(users.length), sites);
    expect(found.join()).toBe(Array.from(users, (user) => truth[user]).join());

    const limits = found.map((way) => Math.max(0, Math.min(way, 99) + random(3) - 1));
    const near = distances.fill(found.slice(), sites, distances.within(limits));
    const told = (ways) => ways.map((way, user) => (way > limits[user] ? -1 : way)).join();
    expect(told(near)).toBe(told(found));
  }
  return hierarchy;
}

describe.each([false, true])("with directions: %s", (directed) => {
  const random = randomFrom(7);
  const row = (from, to, most = 4) => [from, to, random(most), random(3) ? random(most) : Infinity];
  const randomWays = (count, edges, most) =>
    waysOf(
      Array.from({ length: edges }, () => row(random(count), random(count), most)),
      directed,
    );

  it("keeps all distances, with lengths of 0, ties, loops, parallel edges and separate parts", () => {
    for (let run = 0; run < 300; run++) {
      const count = 1 + random(60);
      expectTrueDistances(count, randomWays(count, random(3 * count), run % 2 ? 2 : 30), random);
    }
  });

  it("leaves a core of a dense network, and searches through it", () => {
    const { coreSize } = expectTrueDistances(1500, randomWays(1500, 6000, 5), random);
    expect(coreSize).toBeGreaterThan(48);
    expect(coreSize).toBeLessThan(1500);
  });

  it("takes the shorter of two links that hubs were left with", () => {
    // Node 0 goes first once its spokes are gone, and the way from 2 to 1 leads through it.
    const clique = [1, 2, 3, 4, 5].flatMap((a, i, all) =>
      all.slice(0, i).map((b) => [a, b, 99, 99]),
    );
    const spokes = Array.from({ length: 300 }, (_, i) => [i % 2, 6 + i, 1, 1]);
    const rows = [...clique, [0, 1, 9, 9], ...spokes, [0, 1, 3, 3], [2, 0, 1, 1]];
    const hierarchy = buildHierarchy(306, waysOf(rows, directed), new Watch({}));
    const distances = new UserDistances(hierarchy, Int32Array.of(2));
    expect(distances.fill(new Float64Array(1), [1])[0]).toBe(4);
  });

  it.each([
    ["ring", (i) => [i, (i + 1) % 2000]],
    ["star", (i) => [0, i]],
  ])("takes a %s down to one node, with few shortcuts", (_, ends) => {
    const rows = Array.from({ length: 2000 }, (_, i) => [...ends(i), 1, 2]);
    const { coreSize, leaving } = buildHierarchy(2000, waysOf(rows, directed), new Watch({}));
    expect(coreSize).toBe(1);
    expect(leaving.neighbour.length).toBeLessThan(4000);
  });

  it.each([
    [0, 300, 300],
    [3, 20, 299],
  ])("stays exact when the time runs out after %i looks", (looks, leastCore, greatestCore) => {
    const watch = { isOverdue: () => looks-- <= 0 };
    const { coreSize } = expectTrueDistances(300, randomWays(300, 400, 9), random, watch);
    expect(coreSize).toBeGreaterThanOrEqual(leastCore);
    expect(coreSize).toBeLessThanOrEqual(greatestCore);
  });
});
