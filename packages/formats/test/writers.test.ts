import { writeAllocationCsv, writeGeoJson, writeNativeJson, writeRankingCsv } from "@tree/formats";
import { treeFromEdges } from "@tree/graph";
import { networkFromEdges } from "@tree/network";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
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

test("labels and existing sites follow the released columns, and no control character gets in", () => {
  const network = networkFromEdges({ edges: [{ from: "a\x1b[2J", to: "b", length: 1 }] });
  const details = { labels: ["=1\u202e", ""], yours: ["b"], theirs: ["a\x1b[2J", "b", "b"] };
  expect(joined(writeAllocationCsv(network, allocation, details)).split("\n")).toEqual([
    "node,demand,distanceToLeader,distanceToFollower,choice,label,existingSite",
    "a\\u001b[2J,1,0,,leader,'=1\\u202e,theirs",
    "b,1,1,,leader,,both",
    "",
  ]);
});

const pair = treeFromEdges({ edges: [{ from: "a", to: "b", length: 4 }] });
const stretch = { from: "a", to: "b", start: 0, end: 4 };
function geoJsonAt(x, more) {
  const geometry = { x, y: [0, 8], geographic: true, ...more };
  const answer = { score: 0, leader: { node: "a" }, follower: null, labels: ["Suva", ""] };
  const optimal = { nodes: [], segments: [stretch] };
  return JSON.parse(joined(writeGeoJson(pair, geometry, { ...answer, optimal })));
}

test.each([
  [[179, -177], "[[[179,0],[180,2]],[[-180,2],[-177,8]]]"],
  [[-179, 177], "[[[-179,0],[-180,2]],[[180,2],[177,8]]]"],
  [[180, -177], "[[-180,0],[-177,8]]"],
  [[179, -180], "[[179,0],[180,8]]"],
  [[179, 183], "[[179,0],[183,8]]"],
])("a line between the longitudes %j does not run around the globe", (x, coordinates) => {
  const [site, { geometry }] = geoJsonAt(x).features;
  const type = coordinates.startsWith("[[[") ? "MultiLineString" : "LineString";
  expect(geometry).toEqual({ type, coordinates: JSON.parse(coordinates) });
  expect(site.properties.label).toBe("Suva");
});

test("only WGS 84 goes without saying", () => {
  const own = ["EPSG:4326", "urn:ogc:def:crs:OGC:1.3:CRS84", 'GEOGCS["GCS_WGS_1984",DATUM[]]'];
  const others = ["EPSG:4267", 'GEOGCS["ED50",DATUM["ED50",TOWGS84[-87,-98,-121]]]'];
  const named = own.concat(others).flatMap((crs) => geoJsonAt([0, 1], { crs }).crs ?? []);
  expect(named.map(({ properties }) => properties.name)).toEqual(others);
});

describe("a plan", () => {
  const content = "id,parent,length,demand,x,y\na,,,3,0,0\nb,a,1,2,1,0\nc,b,1,1,2,0";
  const sites = [
    { node: "a", side: "leader", isNew: false, served: 0, fromOwnSites: 0 },
    { node: "b", side: "leader", isNew: true, served: 3, fromOwnSites: 3, place: "Elm Road" },
    { node: "b", side: "follower", isNew: true, served: 0, fromOwnSites: 0 },
  ];
  const allocation = {
    choiceOf: (user) => ["leader", "undecided", "unreached"][user],
    leaderSiteOf: (user) => [0, 1, -1][user],
    followerSiteOf: (user) => [2, 2, -1][user],
    distanceToLeader: (user) => [0, 0, Infinity][user],
    distanceToFollower: (user) => [1, 0, Infinity][user],
  };
  const credit = "© Someone, invented";

  test("has an allocation that names the sites", async () => {
    const { tree } = await read("a.csv", content);
    expect(joined(writeAllocationCsv(tree, allocation, { sites, credit })).split("\n")).toEqual([
      "node,demand,distanceToLeader,distanceToFollower,choice,site,leaderSite,followerSite,existingSite,newSite,credit",
      'a,3,0,1,leader,a,a,b,yours,,"© Someone, invented"',
      "b,2,0,0,undecided,,b,b,,both,",
      "c,1,,,unreached,,,,,,",
      "",
    ]);
  });

  test("on a distance table has one too, though its sites are no users", async () => {
    const { ids } = (await read("a.csv", "from,to\nu,v\nv,w")).tree;
    const table = { ids, siteIds: ids, distances: new Float64Array(9) };
    expect(joined(writeAllocationCsv(table, allocation, { sites }))).toContain(
      "followerSite\nu,1,0,1,leader,a,a,b\n",
    );
  });

  test("has GeoJSON with what each site serves", async () => {
    const { tree, geometry } = await read("a.csv", content);
    const plan = { score: 1, bound: 1, sites, allocation, credit };
    const collection = JSON.parse(joined(writeGeoJson(tree, geometry, plan)));
    expect(collection.credit).toBe(credit);
    expect(collection.features.map(({ properties }) => properties)).toMatchObject([
      { role: "yours", node: "a", served: 0 },
      { role: "leader", node: "b", served: 3, fromOwnSites: 3, place: "Elm Road" },
      { role: "follower", node: "b" },
      { role: "user", node: "a", site: "a", followerSite: "b" },
      { role: "user", choice: "undecided", site: "" },
      { role: "user", choice: "unreached", distanceToLeader: null },
    ]);
  });
});

test("in a ranking, equal scores share a rank and names stay text", async () => {
  const reading = await read("a.csv", "id,parent,label,lon,lat\na,,=1,8,50\nb,a,,9,50\nc,a,,7,51");
  const sites = ["b", "a", "c"].map((node, i) => ({ node, score: i < 2 ? -1 : 4 }));
  expect(Array.from(writeRankingCsv(reading.tree, sites, reading)).join("")).toBe(
    "rank,node,score,label,lon,lat\n1,b,-1,,9,50\n1,a,-1,'=1,8,50\n3,c,4,,7,51\n",
  );
});

test("OSMnx's coordinate system is written as a GIS reads it", async () => {
  const content = `<graphml><graph><data key="crs">{'init': 'epsg:32632'}</data><node id="a"><data key="x">0</data><data key="y">0</data></node></graph></graphml>`;
  const { tree, geometry } = await read("a.graphml", content);
  const answer = { score: 0, leader: { node: "a" }, follower: null };
  const { crs } = JSON.parse(joined(writeGeoJson(tree, geometry, answer)));
  expect(crs.properties.name).toBe("EPSG:32632");
});

test("a credit survives the native file", async () => {
  const { tree } = await read("a.csv", "from,to\na,b");
  const written = joined(writeNativeJson(tree, undefined, { credit: "© Someone" }));
  expect((await read("b.json", written)).credit).toBe("© Someone");
});
