import { writeAllocationCsv, writeGeoJson, writeNativeJson } from "@tree/formats";
import { treeFromEdges } from "@tree/graph";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { read } from "./support.ts";

const joined = (pieces) => [...pieces].join("");
const allocation = {
  choiceOf: () => "leader",
  distanceToLeader: (node) => node,
  distanceToFollower: () => Infinity,
};
const full = {
  format: "treeloc",
  version: 1,
  geographic: false,
  crs: "EPSG:32718",
  nodes: [
    { id: "a", leaderDemand: 1, followerDemand: 2, followerShare: 0.25, x: 0, y: 0 },
    { id: "b", leaderDemand: 0.1, followerDemand: 0, followerShare: 0.5, x: 3, y: 4 },
  ],
  edges: [{ from: "a", to: "b", length: 14, geometry: "LINESTRING (0 0, 3 0, 3 4)" }],
};

test("the native file keeps every field", async () => {
  const { tree, geometry } = await read("a.json", JSON.stringify(full));
  expect(JSON.parse(joined(writeNativeJson(tree, geometry)))).toEqual(full);
});

test("GeoJSON has the sites on the lines, in the input's system", async () => {
  const { tree, geometry } = await read("a.json", JSON.stringify(full));
  const optimal = { nodes: [], segments: [{ from: "a", to: "b", start: 2, end: 8 }] };
  const answer = {
    score: 1,
    leader: { from: "a", to: "b", offset: 8 },
    follower: null,
    optimal,
    allocation,
  };
  const { crs, features } = JSON.parse(joined(writeGeoJson(tree, geometry, answer)));
  expect(crs.properties.name).toBe("EPSG:32718");
  expect(
    features.map(({ properties, geometry }) => [properties.role, geometry.coordinates]),
  ).toEqual([
    ["leader", [3, 1]],
    [
      "optimal",
      [
        [1, 0],
        [3, 0],
        [3, 1],
      ],
    ],
    ["user", [0, 0]],
    ["user", [3, 4]],
  ]);
});

test("no name runs as a formula, or breaks its row", () => {
  const names = ["=1+1", "+a", "-a", "@a", " =a", "\ta", "a;=b", 'a,"b"\nc', "a-b"];
  const tree = treeFromEdges({
    edges: names.slice(1).map((to) => ({ from: names[0], to, length: 1 })),
  });
  const rows = parse(joined(writeAllocationCsv(tree, allocation)), { columns: true });
  expect(rows.map(({ node }) => node)).toEqual([
    "'=1+1",
    "'+a",
    "'-a",
    "'@a",
    "' =a",
    "\\u0009a",
    "a;'=b",
    'a,"b"\\u000ac',
    "a-b",
  ]);
  expect(rows[1]).toMatchObject({
    demand: "1",
    distanceToLeader: "1",
    distanceToFollower: "",
    choice: "leader",
  });
});
