import { networkFromEdges } from "@tree/distances";
import { exactNetwork, Halving, sourceOf, unchanging, Watch } from "@tree/distances/internal";
import { finishOn } from "@tree/graph/internal";
import { afterEach, describe, expect, test, vi } from "vitest";
import { buildHierarchy } from "../src/hierarchy/hierarchy.ts";
import { Dijkstra } from "../src/paths/dijkstra.ts";
import { list, randomFrom, randomNetwork, streets, waysTo } from "./support.ts";

vi.mock("../src/hierarchy/hierarchy.ts", { spy: true });
afterEach(() => buildHierarchy.mockClear());

const sourceFor = (input) => sourceOf(networkFromEdges(input), {});
const everyone = ({ users }) => Int32Array.from(list(users.ids.count, Number));

function nodesSettledBy(work) {
  const { settleNext } = Dijkstra.prototype;
  let count = 0;
  Dijkstra.prototype.settleNext = function (distance) {
    count++;
    return settleNext.call(this, distance);
  };
  try {
    work();
  } finally {
    Dijkstra.prototype.settleNext = settleNext;
  }
  return count;
}

describe.each([false, true])("with directions: %s", (hasDirections) => {
  const random = randomFrom(11);

  test("the nearest site is the first of the equally near, whatever was asked before", () => {
    for (let run = 0; run < 60; run++) {
      const count = 1 + random(30);
      const input = randomNetwork(random, count, hasDirections);
      const source = sourceFor(input);
      const standing = list(random(4), () => random(count));
      for (let asked = 0; asked < 6; asked++) {
        const sites = [...list(random(3), () => random(count)), ...standing.slice(random(2))];
        const ways = sites.map((site) => waysTo(count, input.edges, [site]));
        const least = waysTo(count, input.edges, sites);
        const { distance, site } = source.nearest(sites);
        expect(Array.from(distance, (way) => source.lengthUnit.fromUnits(way))).toEqual(least);
        expect(Array.from(site)).toEqual(
          least.map((way, user) => ways.findIndex((to) => to[user] === way && way < Infinity)),
        );
        distance.fill(0);
      }
    }
  });

  test("fields are exact within the limits, before the hierarchy is built and after", () => {
    const runs = 40;
    for (let run = 0; run < runs; run++) {
      const count = 2 + random(90);
      const input = randomNetwork(random, count, hasDirections);
      const source = sourceFor(input);
      const given = everyone(source).filter(() => random(3) > 0);
      const { users, within } = source.fieldsFor(given, new Watch({}));
      expect(users.toSorted()).toEqual(given);
      const limits = Array.from(users, () => (random(4) < run % 5 ? Infinity : random(12)));
      const inUnits = (way) => source.lengthUnit.toUnits(way);
      const fill = within(Float64Array.from(limits, inUnits), run % 2 ? 1e6 : 0);
      for (let asked = 0; asked < 9; asked++) {
        const sites = list(random(2) || random(4), () => random(count));
        const ways = waysTo(count, input.edges, sites);
        const near = limits
          .map((_, user) => [user, ways[users[user]]])
          .filter(([user, way]) => way <= limits[user] && way < Infinity)
          .map(([user, way]) => [user, inUnits(way)]);
        const sparse = fill.sparse(sites);
        expect(Array.from(sparse.users, (u, i) => [u, sparse.distances[i]]).join()).toBe(
          near.join(),
        );
        const field = new Float64Array(users.length);
        fill(field, sites);
        const told = Array.from(field, (way, user) => [user, way]).filter(
          ([user, way]) => way <= inUnits(limits[user]) && way < Infinity,
        );
        expect(told.join()).toBe(near.join());
      }
    }
    expect(buildHierarchy.mock.calls.length).toBeGreaterThan(runs / 4);
    expect(buildHierarchy.mock.calls.length).toBeLessThan(runs);
  });
});

test("many sites along a path take one search, and one more site only its surroundings", () => {
  const edges = list(3999, (from) => ({ from, to: from + 1, length: 1 }));
  const source = sourceFor({ edges });
  const sites = list(400, (site) => 10 * site);
  expect(nodesSettledBy(() => source.nearest(sites))).toBeLessThan(4010);
  expect(nodesSettledBy(() => source.nearest([55, ...sites]))).toBeLessThan(10);
});

describe("the hierarchy", () => {
  const network = networkFromEdges(streets(40));
  function ask(source, { fields, limit = Infinity, expected, watch = new Watch({}) }) {
    const { users, within } = source.fieldsFor(everyone(source), watch, expected);
    const limits = new Float64Array(users.length).fill(source.lengthUnit.toUnits(limit));
    const fill = within(limits, expected);
    return list(fields, (site) => fill.sparse([site]).users.length);
  }

  test.each([
    ["is not built for a few fields", { fields: 9, expected: 9 }, 0],
    ["nor for many that stay local", { fields: 800, expected: 800, limit: 12 }, 0],
    ["nor once the time is up", { fields: 60, watch: new Watch({ timeLimit: 0 }) }, 0],
    ["is built once searches have cost as much", { fields: 60 }, 1],
    ["and at once where many will follow", { fields: 2, expected: 800 }, 1],
  ])("%s", (_, question, builds) => {
    const counts = ask(sourceOf(network, {}), question);
    expect(Math.min(...counts)).toBeGreaterThan(question.limit ? 5 : 1599);
    expect(buildHierarchy).toHaveBeenCalledTimes(builds);
  });

  test("is kept for later searches, whose fields then settle next to no node", () => {
    const source = sourceOf(network, {});
    ask(source, { fields: 2, expected: 800 });
    expect(nodesSettledBy(() => ask(source, { fields: 100 }))).toBeLessThan(1600);
    expect(buildHierarchy).toHaveBeenCalledTimes(1);
  });
});

describe("fields that are worked out ahead", () => {
  const network = networkFromEdges(streets(30));
  const sites = Int32Array.from(list(70, (site) => 12 * site));
  function fieldsWithin(limit) {
    const source = sourceOf(network, {});
    const { users, within } = source.fieldsFor(everyone(source), new Watch({}));
    return within(new Float64Array(users.length).fill(source.lengthUnit.toUnits(limit)));
  }
  /** Passes only copies, as to another thread, and is stopped after some jobs. */
  const runner = (jobs) => ({
    threads: 2,
    map: vi.fn(async ({ job, context, inputs }) => {
      const state = job.prepare(structuredClone(context));
      return inputs.map((input, i) =>
        i < jobs ? structuredClone(job.run(state, input)) : undefined,
      );
    }),
  });

  test.each([Infinity, 1])("are the same, and are kept, with time for %d jobs", async (jobs) => {
    const [plain, ahead] = [fieldsWithin(15), fieldsWithin(15)];
    await finishOn(runner(jobs), ahead.precompute(sites));
    const all = (fill) => Array.from(sites, (site) => fill.sparse([site]));
    expect(nodesSettledBy(() => all(ahead)[0].distances.fill(-1)) > 0).toBe(jobs === 1);
    expect(all(ahead)).toEqual(all(plain));
  });

  test("are left to the hierarchy where that is less work", async () => {
    const idle = runner(Infinity);
    await finishOn(idle, fieldsWithin(Infinity).precompute(sites));
    expect([idle.map.mock.calls.length, buildHierarchy.mock.calls.length]).toEqual([0, 1]);
  });
});

test("exact lengths are shared only by a network that is promised not to change, and in one unit", () => {
  const edges = [
    { from: "a", to: "b", length: 0.5 },
    { from: "b", to: "x", length: 1e13 },
  ];
  const network = networkFromEdges({
    nodes: [
      { id: "a", demand: 1 },
      { id: "b", demand: 1 },
      { id: "x", demand: 0 },
    ],
    edges,
  });
  expect(exactNetwork(network, {})).not.toBe(exactNetwork(network, {}));
  const same = unchanging(network);
  expect(exactNetwork(same, {})).toBe(exactNetwork(same, { alpha: 0.1 }));
  expect(
    [{ theirs: ["x"] }, {}].map((sites) => exactNetwork(same, sites).lengthUnit.rounded),
  ).toEqual([true, false]);
});

describe("on a large network", () => {
  const side = 110;
  const source = sourceFor(streets(side));
  const random = randomFrom(5);
  const few = Int32Array.from(new Set(list(1200, () => random(side * side))));
  const apart = (a, b) => Math.hypot((a % side) - (b % side), (a - b) / side);
  const meanStep = (nodes) =>
    nodes.subarray(1).reduce((sum, node, i) => sum + apart(node, nodes[i]), 0) / nodes.length;

  test("users come beside their neighbours, unless only a few fields are needed", () => {
    expect(meanStep(source.fieldsFor(few, new Watch({})).users)).toBeLessThan(meanStep(few) / 3);
    expect(source.fieldsFor(few, new Watch({}), 6).users).toEqual(few);
  });

  test("sites are halved into regions that lie close together", () => {
    const regions = new Halving(few.length, source.fieldsFor(few, new Watch({}), 0).rulerFor(few));
    for (const region of regions.all) if (region.members.length > 1) regions.halvesOf(region);
    const ordered = regions.all[0].members.map((member) => few[member]);
    expect(meanStep(ordered)).toBeLessThan(meanStep(few) / 8);
  });
});
