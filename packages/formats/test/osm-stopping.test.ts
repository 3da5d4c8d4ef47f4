import { readNetwork, writeNativeJson } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { idsOf } from "./map-support.ts";
import { node, osm, STREET, taggedNode, way } from "./osm-support.ts";
import { arcsOf } from "./sample-support.ts";

const arcs = async (source, options?) =>
  arcsOf(await readNetwork(source, { directions: true, ...options }));
const homes = (...rows) => ({
  name: "homes.csv",
  content: ["name,lon,lat,demand", ...rows].join("\n"),
});
const placeOf = (reading, id) =>
  [reading.geometry.x, reading.geometry.y].map((axis) => axis[reading.network.ids.indexOf(id)]);

describe("a barrier", () => {
  /** A short street from 1 to 3 through the node 2, and a long way round. */
  const block = (tags, ...more) =>
    osm(
      node(1, 0, 0),
      taggedNode(2, 0.001, 0, tags),
      node(3, 0.002, 0),
      node(4, 0.001, 0.01),
      way(1, [1, 2, 3], STREET),
      way(2, [1, 4], STREET),
      way(3, [4, 3], STREET),
      ...more,
    );

  test.each([
    ["drive", { barrier: "bollard" }, true],
    ["drive", { barrier: "block", foot: "yes" }, true],
    ["drive", { barrier: "jersey_barrier" }, true],
    ["drive", { barrier: "bollard", motorcar: "destination" }, false],
    ["drive", { barrier: "gate" }, false],
    ["drive", { barrier: "gate", access: "private" }, true],
    ["drive", { barrier: "gate", access: "no", motor_vehicle: "yes" }, false],
    ["drive", { access: "no" }, false],
    ["bike", { barrier: "bollard", motor_vehicle: "no" }, false],
    ["bike", { barrier: "stile" }, true],
    ["walk", { barrier: "stile", vehicle: "no" }, false],
    ["walk", { barrier: "gate", access: "private" }, true],
  ])("to %s with %j stops one: %s", async (travel, tags, stops) => {
    expect("1>3" in (await arcs(block(tags), { travel }))).toBe(!stops);
  });

  test("at a junction gives each street an end of its own, which points are snapped to", async () => {
    const source = block({ barrier: "bollard" }, way(4, [2, 4], STREET));
    const ends = Object.keys(await arcs(source)).filter((arc) => arc.startsWith("2"));
    expect(ends.sort()).toEqual(["2>1", "2~2>3", "2~3>4"]);
    const placed = await arcs(source, { nodes: homes("East,0.0011,-0.0001,1") });
    expect(Object.keys(placed)).toEqual(expect.arrayContaining(["East>3", "East>2~2"]));
  });
});

test("a ferry's duration is shared among its pieces by their lengths", async () => {
  const source = osm(
    ...[node(1, 0, 0), node(2, 0.01, 0), node(3, 0.04, 0), node(4, 0.01, 0.01)],
    way(1, [1, 2, 3], { route: "ferry", motorcar: "yes", duration: "0:20" }),
    way(2, [2, 4], STREET),
  );
  expect(await arcs(source)).toMatchObject({ "1>2": expect.closeTo(5), "3>2": expect.closeTo(15) });
});

describe.each([
  [{ highway: "motorway", oneway: "no" }],
  [{ highway: "motorway_link" }],
  [{ highway: "primary", tunnel: "yes" }],
  [{ route: "ferry", motorcar: "yes" }],
])("on %j", (tags) => {
  /** That way runs from 1 through 2 to 3, south of a street. */
  const source = osm(
    ...[node(1, 0, 0), node(2, 0.01, 0), node(3, 0.02, 0), node(4, 0, 0.001), node(5, 0.02, 0.001)],
    ...[way(1, [1, 2], tags), way(2, [2, 3], tags), way(3, [1, 4, 5, 3], STREET)],
  );
  const nodes = homes("Estate,0.005,0.0001,9");

  test("no point is snapped and no site is built, also after the native file", async () => {
    const direct = await readNetwork(source);
    const content = [...writeNativeJson(direct.network, direct.geometry, direct)].join("");
    for (const file of [source, { name: "a.json", content }]) {
      const reading = await readNetwork(file, { nodes });
      expect(placeOf(reading, "Estate")).toEqual([expect.closeTo(0.005, 9), 0.001]);
      expect(idsOf(reading).filter((_, node) => !reading.buildable[node])).toEqual(["2"]);
      expect(reading.noStopping.filter(Boolean)).toHaveLength(2);
    }
  });

  test("alone, points are snapped with a warning", async () => {
    const alone = osm(node(1, 0, 0), node(2, 0.01, 0), way(1, [1, 2], tags));
    const reading = await readNetwork(alone, { nodes });
    expect(reading.warnings.join()).toContain("only motorways, tunnels and ferries");
    expect(reading.buildable).toBeUndefined();
  });
});
