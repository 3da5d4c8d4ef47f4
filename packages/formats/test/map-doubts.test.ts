import { readNetwork } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { node, osm, STREET, way } from "./osm-support.ts";
import { messageOf } from "./support.ts";

const csv = (name, ...rows) => ({ name, content: rows.join("\n") });
const homes = (...rows) => csv("homes.csv", "name,lon,lat,demand", ...rows);
const lines = (...features) => ({
  name: "lines.geojson",
  content: {
    type: "FeatureCollection",
    features: features.map(([coordinates, properties = {}]) => ({
      type: "Feature",
      properties,
      geometry: { type: "LineString", coordinates },
    })),
  },
});
const warningsOf = async (source, options) =>
  (await readNetwork(source, options)).warnings?.join("\n") ?? "";

describe.each([
  [
    "OpenStreetMap",
    osm(
      ...[node(1, 9, 50), node(2, 9.01, 50), node(3, 9.02, 50)],
      ...[node(4, 9, 50.002), node(5, 9.02, 50.002)],
      ...[way(1, [1, 2], STREET), way(2, [2, 3], STREET), way(3, [4, 5], STREET)],
    ),
  ],
  [
    "GeoJSON",
    // prettier-ignore
    lines([[[9, 50], [9.01, 50]]], [[[9.01, 50], [9.02, 50]]], [[[9, 50.002], [9.02, 50.002]]]),
  ],
])("on a shore and an island in %s", (_, source) => {
  const largestComponent = true;

  test("the users and sites whose nearest street was dropped are counted", async () => {
    const nodes = homes("Isle,9.01,50.0021,900", "Strait,9,50.0011,50", "Shore,9.01,50.0009,50");
    const theirs = csv("rivals.csv", "name,lon,lat", "Pier,9.02,50.002");
    const { warnings, notes } = await readNetwork(source, {
      nodes,
      sites: { theirs },
      largestComponent,
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^For 1 point of rivals.csv, the nearest line.*dropped.*"Pier"/),
      expect.stringMatching(/^For 2 points.* 950 out of 1000.*"Isle".* 234 m in place of 11.1 m/),
    ]);
    expect(notes.join()).not.toContain("a demand of 0");
  });

  test("a point that is nearest to the part that stays gets no warning", async () => {
    expect(
      await warningsOf(source, { nodes: homes("Shore,9.01,50.0009,5"), largestComponent }),
    ).toBe("");
  });

  test.each(["0,0", "50,9"])("one point at %s is refused, unless it is allowed", async (place) => {
    const options = { nodes: homes("Shore,9.01,50,5", `Lost,${place},7`), largestComponent };
    expect(await messageOf(readNetwork(source, options))).toMatch(
      /line 3: "Lost".*far off the map.*maxSnap/,
    );
    expect(await warningsOf(source, { ...options, maxSnap: 1e7 })).toContain("far from any line");
  });
});

test.each([
  [0.01, 0.85, false],
  [0.01, 0.95, true],
  [1, 9.5, false],
  [1, 10.5, true],
])("a map %d degrees wide refuses a point %d degrees away: %s", async (width, away, refuses) => {
  // prettier-ignore
  const source = lines([[[0, 0], [width, 0]]]);
  const reading = readNetwork(source, { nodes: homes("Near,0,0,1", `Far,0,${away},1`) });
  expect(
    await reading.then(
      () => false,
      () => true,
    ),
  ).toBe(refuses);
});

describe("a one-way line that is drawn against its named ends", () => {
  // prettier-ignore
  const ring = (first) => lines(
    [[[0.001, 0], [0, 0]], { u: 1, v: 2, ...first }],
    [[[0.001, 0], [0, 0.001]], { u: 2, v: 3, oneway: true }],
    [[[0, 0], [0, 0.001]], { u: 3, v: 1, oneway: false }],
  );
  const options = { from: "u", to: "v", directions: true };

  test("gets a warning, with the columns that follow the drawing", async () => {
    const warnings = await warningsOf(ring({ oneway: true, from: 2, to: 1 }), options);
    expect(warnings).toMatch(
      /1 one-way line is drawn against.*from "1" to "2".*from: "from".*to: "to"/,
    );
    expect(await warningsOf(ring({ oneway: true }), options)).toContain("exchange the two names");
  });

  test("gets none if it goes both ways", async () => {
    expect(await warningsOf(ring({ oneway: false }), options)).toBe("");
  });
});

describe("the refusal of an unconnected network says what would be kept", () => {
  const parts = (first) =>
    csv("a.csv", "from,to,length,oneway", `a,b,1,${first}`, "b,c,1,yes", "c,d,1,yes", "x,y,1,yes");

  test.each([
    [{ directions: true }, 2],
    [{}, 4],
  ])("under %j", async (options, count) => {
    expect(await messageOf(readNetwork(parts("no"), options))).toContain(`with ${count} of the 6`);
    const kept = await readNetwork(parts("no"), { ...options, largestComponent: true });
    expect(kept.network.ids.count).toBe(count);
  });

  test("where no two nodes reach each other", async () => {
    expect(await messageOf(readNetwork(parts("yes"), { directions: true }))).toMatch(
      /bothWays.* 4 of the 6/,
    );
  });
});
