import { networkFromEdges, planSites } from "@tree/plan";
import { simpson } from "@tree/voting";
import { expect, test } from "vitest";

const SIDE = 60;
const places = Array.from({ length: SIDE * SIDE }, (_, id) => ({
  id,
  x: id % SIDE,
  y: Math.floor(id / SIDE),
  demand: 1 + ((id * id) % 7),
}));
const edges = places.flatMap(({ id, x, y }) =>
  [x > 0 && id - 1, y > 0 && id - SIDE].flatMap((to) =>
    to === false ? [] : { from: id, to, length: 1 },
  ),
);
const way = (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

// So many candidates are worth a hierarchy, and the rival's sites cut each sweep of it short.
test("on a grid beside existing sites, the best site is that of trying them all", () => {
  const theirs = [places[5 * SIDE + 8], places[50 * SIDE + 20]];
  const toTheirs = places.map((user) => Math.min(...theirs.map((site) => way(user, site))));
  const lostWith = (site) =>
    places.reduce(
      (lost, user) => lost + (toTheirs[user.id] < way(user, site) ? user.demand : 0),
      0,
    );
  const least = Math.min(...places.map(lostWith));
  const network = networkFromEdges({
    nodes: places.map(({ id, demand }) => ({ id, demand })),
    edges,
  });
  const plan = planSites(network, {
    gain: simpson,
    rivalSites: 0,
    theirs: theirs.map(({ id }) => id),
  });
  expect(plan).toMatchObject({ score: least, proven: true });
  expect(lostWith(places[plan.leader[0].node])).toBe(least);
});
