import { distanceTable, networkFromEdges } from "@tree/distances";
import { Halving, sourceOf, Watch } from "@tree/distances/internal";
import { roundingNotes } from "@tree/graph";
import { describe, expect, test, vi } from "vitest";
import { Reachability } from "../src/paths/reachability.ts";
import { list, randomFrom, waysTo } from "./support.ts";

const CLOSED = 1e13;
const notesOf = (input, question = {}) => roundingNotes(sourceOf(input, question).units, question);

describe("closed roads among one-way streets", () => {
  /** A ring of users, and the user d at the end of a one-way street. `>` marks a one-way edge. */
  function town(more) {
    const edges = `a-b 0.4, b-c 0.3, c-a 0.2, c>d 0.1, ${more}`.split(", ").map((edge) => {
      const [, from, way, to, length] = /(\w)([->])(\w) (.*)/.exec(edge);
      return { from, to, length: length === "closed" ? CLOSED : +length, oneWay: way === ">" };
    });
    const ids = new Set(edges.flatMap(({ from, to }) => [from, to]));
    const nodes = Array.from(ids, (id) => ({ id, demand: Number(id < "f") }));
    return networkFromEdges({ nodes, edges });
  }

  test.each([
    ["to a node without users", "a-x closed"],
    ["from the dead end to one", "d-x closed"],
    ["from both to the same", "a>x closed, d>x closed, x-y 0.1"],
    ["through such nodes, beside an open way", "a-x closed, x-y 0.1, y>d closed"],
    ["from a node that no user reaches", "x>a closed"],
  ])("set no unit if they lead %s", (_, more) => {
    expect(notesOf(town(more), { alpha: 0.1 })).toEqual([]);
  });

  test.each([
    ["is the only way out of the dead end", "d>a closed", {}],
    ["leads out of it through other nodes", "d>x closed, x>a 0.1", {}],
    ["leads to a site that is named", "a-x closed", { theirs: ["x"] }],
    ["leads to a site that is scored", "a-x closed", { leader: [{ node: "x" }] }],
    ["is within α", "a-x closed", { alpha: CLOSED }],
    ["leads to the only site for two dead ends", "c>e 0.1, d>x closed, e>x closed", {}],
  ])("set the unit, with a warning, if one %s", (_, more, question) => {
    expect(notesOf(town(more), question)[0]).toMatch(/so the answer may be wrong/);
  });

  test.each([
    ["to a user, from whom no site is reached", "a>e closed"],
    ["back to a user who only sets out", "e>a 0.1, b>e closed"],
    ["to the only site for two dead ends", "c>e 0.1, d>x closed, e>x closed"],
  ])("set none where all sites are named, if one leads %s", (_, more) => {
    const candidates = ["a", "b", "d"];
    expect(notesOf(town(more), { candidates })).not.toEqual([]);
    expect(notesOf(town(more), { candidates, onlyNamed: true })).toEqual([]);
    expect(
      notesOf(town(more), { candidates: ["a", "e", ...(more.match(/x/) ?? [])], onlyNamed: true }),
    ).not.toEqual([]);
  });

  test("set none only if every site is exact for all, or worse for all than one that is", () => {
    const random = randomFrom(3);
    let spared = 0;
    for (let run = 0; run < 400; run++) {
      const count = 3 + random(6);
      const edge = (...ends) => {
        const [from, to] = random(2) ? ends : ends.reverse();
        return { from, to, length: random(4) ? 1 + random(3) : CLOSED, oneWay: random(3) > 0 };
      };
      const edges = list(count - 1, (i) => edge(i + 1, random(i + 1)));
      edges.push(...list(random(4), () => edge(random(count), random(count))));
      const nodes = list(count, (id) => ({ id, demand: Number(id === 0 || random(3) === 0) }));
      if (notesOf(networkFromEdges({ nodes, edges })).length > 0) continue;
      if (!edges.some(({ length }) => length < CLOSED)) continue;
      const fields = list(count, (site) =>
        waysTo(count, edges, [site]).filter((_, user) => nodes[user].demand),
      );
      const exact = fields.filter((ways) => ways.every((way) => way < 100 || way === Infinity));
      for (const ways of fields.filter((field) => !exact.includes(field))) {
        const isBetter = (other) => ways.every((way, u) => way === Infinity || other[u] < way);
        expect(exact.some(isBetter), JSON.stringify({ nodes, edges })).toBe(true);
        spared++;
      }
    }
    expect(spared).toBeGreaterThan(30);
  });

  test("on the ways back of a ring are seen through with one hub", () => {
    const looks = vi.spyOn(Reachability.prototype, "isNearby");
    const edges = list(3000, (from) => ({ from, to: (from + 1) % 3000, length: 0.1 }));
    const ring = networkFromEdges({ edges: edges.map((e) => ({ ...e, reverseLength: CLOSED })) });
    expect(notesOf(ring)).toEqual([]);
    expect(looks).toHaveBeenCalledTimes(1);
    looks.mockRestore();
  });
});

describe("a table", () => {
  const tableOf = (...distances) =>
    distanceTable({
      users: distances.map((_, id) => ({ id })),
      sites: distances[0].map((_, site) => `s${site}`),
      distances,
    });
  const nearestIn = (table, question = {}) =>
    Array.from(sourceOf(table, question).nearest(list(table.siteIds.count, Number)).site);
  const marks = (user) => list(300, (site) => 1e15 + 300 * user + site);

  test("of decimals, with or without one mark, is not rounded", () => {
    expect(notesOf(tableOf([0.1, 0.3], [null, 1234.5]))).toEqual([]);
    expect(notesOf(tableOf([0.1, 0.3], [1e200, 1e200]))).toEqual([]);
  });

  test("says that it lost last digits", () => {
    expect(notesOf(tableOf([1 / 3, 2 / 3]))).toEqual([
      expect.stringMatching(/^Distances were rounded to multiples of 1e-15,.* near tie\.$/),
    ]);
  });

  test("keeps small distances apart beside many huge ones, and says what those lose", () => {
    const table = tableOf([1.4, 1.2, ...marks(0)], [2e15, 2e15, ...marks(1)]);
    expect(nearestIn(table)).toEqual([1, 2]);
    expect(notesOf(table)).toEqual([
      expect.stringMatching(/^Distances of 1000000000000000 or more were rounded to 15 digits/),
    ]);
  });

  test("keeps one small distance apart from a small reach", () => {
    const source = sourceOf(tableOf([1.4, ...marks(0)]), { reach: 1 });
    expect(source.nearest([0]).distance[0]).toBeGreaterThan(source.inUnits(1));
  });

  test("warns where a distance is too great to count", () => {
    const table = tableOf([1.4, 1.2], [1e300, 2e300]);
    expect(nearestIn(table)).toEqual([1, -1]);
    expect(notesOf(table).at(-1)).toMatch(/above 1e\+276 count as no way.* may be wrong/);
  });

  test.each([1e200, Number.MAX_VALUE / 4, 1e-200])("of cells near %d is halved", (scale) => {
    const table = tableOf(...[[1, 4, 1.5, 3.5]].map((row) => row.map((cell) => cell * scale)));
    const sites = Int32Array.of(0, 1, 2, 3);
    const { rulerFor } = sourceOf(table, {}).fieldsFor(Int32Array.of(0), new Watch({}));
    const regions = new Halving(4, rulerFor(sites));
    const halves = regions.halvesOf(regions.all[0]).map(({ members }) => members.toSorted().join());
    expect(halves).toEqual(["0,2", "1,3"]);
    expect(nearestIn(table)).toEqual([0]);
  });

  test("gives the users within their limits", () => {
    const source = sourceOf(tableOf([1, 5], [null, null], [7, 3], [9, 4]), {});
    const limits = Float64Array.of(1, Infinity, 2, 4).map((way) => source.lengthUnit.toUnits(way));
    const { within } = source.fieldsFor(Int32Array.of(0, 1, 2, 3), new Watch({}));
    expect(within(limits).sparse([0, 1])).toEqual({
      users: Int32Array.of(0, 3),
      distances: Float64Array.of(limits[0], limits[3]),
    });
  });
});
