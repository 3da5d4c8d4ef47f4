import { solveNetwork } from "@tree/network";
import { security } from "@tree/voting";
import fc from "fast-check";
import { expect, test } from "vitest";
import { layer, lengthOf, line, point, readMap, sum } from "./map-support.ts";

const forAll = (arbitraries, runs, check) =>
  fc.assert(fc.asyncProperty(...arbitraries, check), {
    seed: 2007,
    numRuns: runs * Number(process.env.RUNS ?? 1),
  });

const whole = (max) => fc.integer({ min: 0, max });
const vertex = fc.tuple(whole(6), whole(6));
/** Lines on a small grid, so that they often share vertices. Each starts on an earlier one. */
const maps = fc
  .array(fc.tuple(whole(99), fc.array(vertex, { minLength: 1, maxLength: 4 })), { maxLength: 8 })
  .map((walks) => {
    const lines = [
      [
        [0, 0],
        [1, 2],
      ],
    ];
    for (const [pick, rest] of walks)
      lines.push([lines.flat().at(pick % lines.flat().length), ...rest]);
    return lines;
  });
const places = fc.array(
  fc.tuple(whole(24), whole(24)).map(([x, y]) => [x / 4, y / 4]),
  { minLength: 1, maxLength: 12 },
);
const segmentsOf = (lines) =>
  lines.flatMap((vertices) => vertices.slice(1).map((end, i) => [vertices[i], end]));

/** By ternary search, since the distance to a point is convex along a segment. */
function leastAlong(distanceAt) {
  let [low, high] = [0, 1];
  for (let step = 0; step < 70; step++) {
    const [a, b] = [(2 * low + high) / 3, (low + 2 * high) / 3];
    if (distanceAt(a) < distanceAt(b)) high = b;
    else low = a;
  }
  return distanceAt(low);
}

const onSphere = ([x, y]) => {
  const [longitude, latitude] = [x, y].map((degrees) => (degrees * Math.PI) / 180);
  return [
    Math.cos(latitude) * Math.cos(longitude),
    Math.cos(latitude) * Math.sin(longitude),
    Math.sin(latitude),
  ];
};
const chord = (a, b) =>
  6_371_009 * Math.hypot(...onSphere(a).map((value, axis) => value - onSphere(b)[axis]));

test.each([
  ["on a plane", undefined, (place) => place, (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]), 6],
  ["far north", null, ([x, y]) => [20 + x / 1e4, 70 + y / 1e4], chord, 2],
])("snapping finds what a search of all segments finds, %s", (_, crs, project, distance, digits) =>
  forAll([maps, places], 40, async (lines, homes) => {
    const drawn = lines.map((vertices) => vertices.map(project));
    const shops = homes.map(project);
    const sites = {
      candidates: layer(
        shops.map(([x, y]) => point(x, y)),
        crs,
      ),
    };
    const { geometry, network, ...reading } = await readMap(
      drawn.map((vertices) => line(vertices.flat())),
      { sites },
      crs,
    );
    const nodes = reading.sites.candidates
      .map((id) => network.ids.indexOf(id))
      .map((node) => [geometry.x[node], geometry.y[node]]);
    for (const shop of shops) {
      const least = Math.min(
        ...segmentsOf(drawn).map(([a, b]) =>
          leastAlong((part) =>
            distance(
              shop,
              a.map((value, axis) => value + part * (b[axis] - value)),
            ),
          ),
        ),
      );
      expect(Math.min(...nodes.map((node) => distance(shop, node)))).toBeCloseTo(least, digits);
    }
  }),
);

test("splitting and snapping keep the total length and the total demand", () =>
  forAll(
    [fc.array(fc.tuple(whole(99), whole(50), whole(3)), { maxLength: 12 }), places],
    60,
    async (branches, homes) => {
      // Each branch starts on an earlier vertex and leads to new ones, so no edge is there twice.
      const lines = [
        [
          [0, 0],
          [3, 1],
          [6, 0],
        ],
      ];
      branches.forEach(([pick, , y], i) =>
        lines.push([lines.flat().at(pick % lines.flat().length), [i + 0.25, y], [i + 0.5, y + 2]]),
      );
      const lengths = [9].concat(branches.map(([, length]) => length));
      const features = lines.map((vertices, i) => line(vertices.flat(), { length: lengths[i] }));
      const reading = await readMap(features, {
        nodes: layer(homes.map(([x, y]) => point(x, y, { demand: 2 }))),
      });
      expect(lengthOf(reading)).toBeCloseTo(sum(lengths), 9);
      expect(sum(reading.network.demand)).toBe(2 * homes.length);
    },
  ));

test("the order of the features changes no score", () =>
  forAll(
    [maps, places, whole(3), fc.constantFrom(undefined, 0.3)],
    80,
    async (lines, homes, alpha, join) => {
      const scoreOf = async (order) => {
        const users = order(homes.map(([x, y], i) => point(x, y, { demand: 1 + (i % 3) })));
        const { network } = await readMap(order(lines.map((vertices) => line(vertices.flat()))), {
          nodes: layer(users),
          join,
        });
        return [
          solveNetwork(network, { alpha }).score,
          solveNetwork(network, { alpha, gain: security, discrete: true }).score,
        ];
      };
      expect(await scoreOf((list) => list.toReversed())).toEqual(await scoreOf((list) => list));
    },
  ));
