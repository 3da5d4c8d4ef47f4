import { forAll } from "#oracle";
import { assessPlan, distanceTable, networkFromEdges } from "@tree/plan";
import { plotPlan } from "@tree/plot";
import { catchmentPolygons } from "@tree/plot/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { textsOf, town } from "./support.ts";

const SIDE = 9;
const { geometry, ...streets } = town(SIDE);
const network = networkFromEdges(streets);
const planOf = (sites) => ({ score: 0, bound: 0, proven: true, alpha: 0, follower: [], ...sites });

const sidesOf = (ring) => ring.slice(1).map((end, i) => [ring[i], end]);
const turn = ([ax, ay], [bx, by], [cx, cy]) =>
  Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
const areaOf = (ring) =>
  sidesOf(ring).reduce((sum, [[ax, ay], [bx, by]]) => sum + ax * by - bx * ay, 0);
const holds = (ring, [x, y]) =>
  sidesOf(ring).filter(
    ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay),
  ).length %
    2 ===
  1;
const covers = (polygons, point) =>
  polygons.some(
    ([outer, ...holes]) => holds(outer, point) && !holes.some((hole) => holds(hole, point)),
  );

function expectValid(polygons) {
  for (const [outer, ...holes] of polygons) {
    expect(areaOf(outer)).toBeGreaterThan(0);
    for (const hole of holes)
      expect([areaOf(hole) < 0, holds(outer, hole[0])]).toEqual([true, true]);
  }
  const rings = polygons.flat();
  for (const ring of rings) expect(ring.at(-1)).toEqual(ring[0]);
  const corners = rings.flatMap((ring) => ring.slice(1).map(String));
  expect(new Set(corners).size).toBe(corners.length);
  const sides = rings.flatMap(sidesOf);
  const crosses = ([a, b], [c, d]) =>
    turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  expect(sides.some((side, i) => sides.some((other, j) => j < i && crosses(side, other)))).toBe(
    false,
  );
}

test("a site's polygons are valid, and hold exactly the nodes that it draws from", () => {
  const nodes = fc.uniqueArray(fc.nat(SIDE * SIDE - 1), { minLength: 4, maxLength: 4 });
  forAll(fc.tuple(nodes, fc.constantFrom(0, 100)), 2, ([chosen, alpha]) => {
    const [a, b, c, d] = chosen.map((node) => `n${node}`);
    const plan = planOf({ leader: [{ node: a }], yours: [b], theirs: [c, d], alpha, reach: 600 });
    const assessment = assessPlan(network, plan);
    const { choiceOf, leaderSiteOf, followerSiteOf } = assessment.allocation;
    catchmentPolygons(network, plan, assessment, { geometry }).forEach(({ polygons }, site) => {
      expectValid(polygons);
      const draws = (node) =>
        (choiceOf(node) !== "follower" && leaderSiteOf(node) === site) ||
        (choiceOf(node) !== "leader" && followerSiteOf(node) === site);
      expect(geometry.x.map((x, node) => covers(polygons, [x, geometry.y[node]]))).toEqual(
        geometry.x.map((_, node) => draws(node)),
      );
    });
  });
});

test("under gravity a small store is a hole in a large one's catchment, and the least has none", () => {
  const theirs = [
    { node: "n0", size: 100 },
    { node: "n0", size: 1 },
  ];
  const existing = { yours: [{ node: "n50", size: 3, name: "Kiosk" }], theirs };
  const plan = planOf({ leader: [], existing, gravity: { power: 2, minDistance: 50 } });
  const assessment = assessPlan(network, plan);
  const [small, large, least] = catchmentPolygons(network, plan, assessment, { geometry });
  for (const { polygons } of [small, large, least]) expectValid(polygons);
  expect(large.polygons.map((rings) => rings.length)).toEqual([2]);
  expect([small, large].map(({ polygons }) => covers(polygons, [500, 500]))).toEqual([true, false]);
  expect([small, large, least].map(({ isToken }) => isToken)).toEqual([false, false, true]);

  const svg = plotPlan(network, plan, assessment, { geometry, fromMap: true });
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["Kiosk", "your share:"]));
  const classes = geometry.x.map((_, node) =>
    [0.1, 0.3, 0.5, 0.7, 0.9].findLastIndex(
      (least) => assessment.allocation.leaderShareOf(node) >= least,
    ),
  );
  expect(svg.match(/class="share"/g)).toHaveLength(new Set(classes).size);
});

test("a table of distances has a map if it has places, which says what it cannot show", () => {
  const table = distanceTable({
    users: ["a", "b", "c"].map((id) => ({ id, demand: 5 })),
    sites: ["a", "z", "lost"],
    distances: [
      [0, 9, 20],
      [9, 0, 20],
      [1, 1, 20],
    ],
  });
  const places = {
    users: { x: [0, 9, NaN], y: [0, 3, NaN] },
    sites: { x: [0, 9, NaN], y: [0, 3, NaN] },
  };
  const plan = planOf({ leader: [{ node: "a" }], theirs: ["z", "lost"] });
  const assessment = assessPlan(table, plan);
  const svg = plotPlan(table, plan, assessment, { places });
  expect(svg).toMatch(/data-node="a" data-site="new"/);
  expect(svg).not.toMatch(/NaN/);
  expect(textsOf(svg).join(" ")).toContain("for lack of coordinates: 1 user and 1 site.");
  const shapes = catchmentPolygons(table, plan, assessment, { places });
  expect(
    shapes.map(({ polygons }) => [covers(polygons, [0, 0]), covers(polygons, [9, 3])].join()),
  ).toEqual(["true,false", "false,true", "false,false"]);
});
