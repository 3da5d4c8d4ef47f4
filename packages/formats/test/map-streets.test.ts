import { readNetwork } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { demandsOf, edgesOf, feature, idsOf, layer, line, point, readMap } from "./map-support.ts";
import { messageOf, notesOf } from "./support.ts";

const csv = (content, name = "homes.csv") => ({ name, content });
/** Each open way, as from>to:length. */
const waysOf = ({ network: { ids, from, to, length, reverseLength = length } }) =>
  Array.from(from)
    .flatMap((start, edge) => [
      [start, to[edge], length[edge]],
      [to[edge], start, reverseLength[edge]],
    ])
    .filter(([, , own]) => own < Infinity)
    .map(([a, b, own]) => `${ids.idOf(a)}>${ids.idOf(b)}:${Number(own.toPrecision(3))}`)
    .sort();
const placesOf = (reading) =>
  Object.fromEntries(
    idsOf(reading).map((id, node) => [id, [reading.geometry.x[node], reading.geometry.y[node]]]),
  );

describe("a point inside an edge with directions", () => {
  const nodes = csv("name,x,y,homes\nH,1250,5,1\n");

  test.each([
    ["yes", [1000, 0, 2000, 0], ["H>n2:750", "n1>H:250"]],
    ["yes", [2000, 0, 1000, 0], ["H>n1:250", "n2>H:750"]],
    ["-1", [1000, 0, 2000, 0], ["H>n1:250", "n2>H:750"]],
  ])("cuts oneway=%s along %j into two that run the same way", async (oneway, xy, ways) => {
    expect(waysOf(await readMap([line(xy, { oneway })], { nodes }))).toEqual(ways);
  });

  test("shares both lengths, on a line that is split as well", async () => {
    const lines = [
      line([1000, 0, 1500, 0, 2000, 0], { cost: 8, reverse_cost: 24 }),
      line([1500, 0, 1500, 900], { cost: 1, reverse_cost: -1 }),
    ];
    expect(waysOf(await readMap(lines, { nodes, length: "cost" }))).toEqual(
      ["n1>H:2", "H>n1:6", "H>n2:2", "n2>H:6", "n2>n4:4", "n4>n2:12", "n2>n3:1"].sort(),
    );
  });

  test("cuts both rows of a street, and follows named ends against the drawing", async () => {
    const wkt = '"LINESTRING (1000 0, 2000 0)"';
    const rows = `from,to,minutes,oneway,wkt\na,b,4,yes,${wkt}\nb,a,8,yes,${wkt}\nb,c,1,no,"LINESTRING (2000 0, 2900 0)"`;
    const ways = waysOf(await readNetwork(csv(rows, "roads.csv"), { nodes, length: "minutes" }));
    expect(ways).toEqual(["H>a:2", "H>b:3", "a>H:1", "b>H:6", "b>c:1", "c>b:1"]);
  });

  test("a gap that is closed keeps the direction of the line that it cuts", async () => {
    const lines = [line([900, 0, 0, 0], { oneway: "yes" }), line([300, 1, 300, 500], {})];
    expect(waysOf(await readMap(lines, { join: 2 }))).toEqual(
      ["n4>n2:600", "n2>n1:300", "n2>n3:500", "n3>n2:500"].sort(),
    );
  });
});

describe("the part is chosen before points are snapped", () => {
  const main = [line([0, 0, 500, 0], {}), line([500, 0, 900, 0], {})];
  const fragment = line([100, 50, 200, 50], { status: "closed" });
  const beside = [110, 120, 130, 140].map((x) => point(x, 50, { name: `H${x}`, homes: 1 }));

  test.each([{ largestComponent: true }, { skip: ["status=closed"] }])("%j", async (options) => {
    const sites = { theirs: layer([point(150, 51, { name: "Shop" })]) };
    const reading = await readMap([...main, fragment], { ...options, nodes: layer(beside), sites });
    expect(demandsOf(reading)).toEqual({ H110: 1, H120: 1, H130: 1, H140: 1 });
    expect([placesOf(reading).H110, placesOf(reading).Shop]).toEqual([
      [110, 0],
      [150, 0],
    ]);
  });

  test("of two parts of one size, the one that got the points stays", async () => {
    const nodes = layer([0, 500].map((x) => point(x, 1, { name: `z${x}`, homes: 1 })));
    const reading = await readMap([main[0], fragment], { largestComponent: true, nodes });
    expect(demandsOf(reading)).toEqual({ z0: 1, z500: 1 });
  });

  test("a user of the same file takes its name along", async () => {
    const features = [...main, fragment, point(100, 50, { name: "Oak", homes: 2 })];
    expect(demandsOf(await readMap(features, { largestComponent: true }))).toEqual({ Oak: 2 });
  });

  test("with directions, a one-way dead end gets no users", async () => {
    const lines = [...main, line([500, 0, 500, 200], { oneway: "yes" })];
    const nodes = layer([point(520, 150, { name: "H", homes: 1 })]);
    const read = (directions) => readMap(lines, { nodes, directions, largestComponent: true });
    expect([placesOf(await read(true)).H, placesOf(await read(false)).H]).toEqual([
      [520, 0],
      [500, 150],
    ]);
  });
});

describe("levels", () => {
  const overpass = ([first, second], [low, high] = [0, 1]) =>
    [
      [low, high, 0, 100, 100, 100],
      [high, low, 100, 100, 200, 100],
      [low, low, 100, 0, 100, 100, 100, 200],
      [low, low, 200, 100, 200, 200, 100, 200],
    ].map(([from, to, ...xy]) => line(xy, { [first]: from, [second]: to }));
  const ZLEV = ["F_ZLEV", "T_ZLEV"];

  test.each([
    [ZLEV],
    [ZLEV, [null, -1]],
    [["F_ELEV", "T_ELEV"]],
    [["from_level", "to_level"]],
    [
      ["NodeLevelF", "NodeLevelT"],
      ["M", "Q"],
    ],
    [["startGradeSeparation", "endGradeSeparation"]],
  ])("%j keep a bridge apart", async (columns, levels) => {
    const reading = await readMap(overpass(columns, levels));
    expect([reading.tree?.diameter, reading.notes.join()]).toEqual([
      600,
      expect.stringMatching(/meet only on the same level/),
    ]);
  });

  test("the heights of a pipe's ends are no levels", async () => {
    expect((await readMap(overpass(["from_elev", "to_elev"], [41, 42.5]))).tree).toBeUndefined();
  });

  test("the inside of a ramp meets nothing, and lines on one level meet at inner vertices", async () => {
    const cross = (to) => [
      line([0, 5, 5, 5, 9, 5], { F_ZLEV: 1, T_ZLEV: to }),
      line([5, 0, 5, 5, 5, 9], { F_ZLEV: 1, T_ZLEV: 1 }),
      line([5, 9, 0, 9], { F_ZLEV: 1, T_ZLEV: 0 }),
    ];
    expect(edgesOf(await readMap(cross(1)))).toHaveLength(5);
    expect(await messageOf(readMap(cross(0)))).toMatch(/2 components/);
  });

  test("the parts of one ramp meet each other", async () => {
    const parts = [0, 5].map((x) => line([x, 0, x + 5, 0]).geometry.coordinates);
    const ramp = feature("MultiLineString", parts, { F_ZLEV: 0, T_ZLEV: 1 });
    expect((await readMap([ramp])).tree.diameter).toBe(10);
  });

  test("no gap leads to another level", async () => {
    expect((await readMap(overpass(ZLEV), { join: 5 })).tree?.diameter).toBe(600);
    expect(await messageOf(readMap(overpass(ZLEV).slice(0, 3)))).toMatch(
      /touch at x 100, y 100, but on different levels/,
    );
  });
});

describe("the names of nodes", () => {
  const road = [line([0, 0, 100, 0]), line([100, 0, 200, 0])];
  const nodes = csv("name,x,y,homes\n,150,1,1\n,50,1,1\nMill,60,1,1\nMill,160,1,1\nOak,0,1,1\n");
  const shops = (...features) => layer(features, undefined, "shops.geojson");

  test("stay what they are with the users alone, whatever sites are added", async () => {
    const alone = placesOf(await readMap(road, { nodes }));
    const theirs = shops(
      point(10, 1),
      point(50, 1, { name: "On a home" }),
      point(100, 1, { name: "On a corner" }),
      point(20, 1, { name: "p1" }),
      point(30, 1, { name: "Oak" }),
    );
    const reading = await readMap(road, { nodes, sites: { theirs } });
    expect(Object.keys(alone)).toEqual(["Oak", "n2", "n3", "p1", "Mill~5", "p3", "Mill~7"]);
    expect(placesOf(reading)).toMatchObject(alone);
    expect(reading.sites.theirs).toEqual(["p5", "p1", "n2", "p1~9", "Oak~10"]);
    expect([reading.network.ids.indexOf("On a corner"), reading.labels[1]]).toEqual([
      1,
      "On a corner",
    ]);
    expect(reading.network.ids.indexOf("Mill")).toBe(-1);
  });

  test("those of candidates stay when the rival's sites are added", async () => {
    const sites = { candidates: shops(point(90, 1)), rivalCandidates: shops(point(80, 1)) };
    const reading = await readMap(road, { nodes, sites: { ...sites, theirs: shops(point(5, 1)) } });
    expect(reading.sites).toEqual({ candidates: ["p5"], rivalCandidates: ["p6"], theirs: ["p7"] });
  });

  test("without users, a site still names the corner that it stands on", async () => {
    const sites = { candidates: shops(point(100, 1, { name: "Shop" })) };
    expect((await readMap(road, { sites })).sites.candidates).toEqual(["Shop"]);
  });

  test("a new node does not take an id that the network has", async () => {
    const content = {
      nodes: [
        { id: "p1", x: 0, y: 0 },
        { id: "b", x: 400, y: 0 },
      ],
      edges: [{ from: "p1", to: "b" }],
    };
    const reading = await readNetwork(
      { name: "roads", content },
      { nodes: csv("x,y,homes\n50,1,1\n") },
    );
    expect(demandsOf(reading)).toEqual({ p2: 1 });
  });

  test("a list of sites may give them", async () => {
    const sites = { yours: csv("p3\nOak\n", "yours.txt") };
    expect((await readMap(road, { nodes, sites })).sites.yours).toEqual(["p3", "Oak"]);
  });

  test("sites that are numbered like the users are still placed by their coordinates", async () => {
    const reading = await readMap(road, {
      nodes: csv("id,x,y,homes\n1,10,1,1\n2,20,1,1\n"),
      sites: { theirs: csv("id,x,y\n1,170,1\n", "shops.csv") },
    });
    expect(placesOf(reading)[reading.sites.theirs[0]]).toEqual([170, 0]);
  });

  test("a polygon is a site at its centre", async () => {
    const ring = [10, 1, 50, 1, 50, 9, 10, 9, 10, 1];
    const mall = feature("Polygon", [line(ring).geometry.coordinates], { name: "Mall" });
    const table = csv('name,wkt\nHall,"POLYGON ((110 1, 130 1, 130 9, 110 9, 110 1))"', "a.csv");
    const reading = await readMap(road, { sites: { yours: shops(mall), theirs: table } });
    expect(placesOf(reading)).toMatchObject({ Mall: [30, 0], Hall: [120, 0] });
  });
});

describe("street names", () => {
  const namesOf = (reading) =>
    Object.fromEntries(Array.from(reading.network.length, (own, i) => [own, reading.edgeNames[i]]));

  test.each(["name", "FULLNAME", "st_name", "Straße"])(
    "in %s follow each piece",
    async (column) => {
      const lines = [
        line([0, 900, 1, 900], { [column]: "Stray Lane" }),
        line([0, 0, 100, 0, 400, 0], { [column]: "High Street" }),
        line([100, 0, 100, 50], {}),
        line([400, 0, 400, 70], { [column]: "Quay" }),
      ];
      const nodes = csv("x,y,homes\n10,1,1\n");
      expect(namesOf(await readMap(lines, { nodes, largestComponent: true }))).toEqual({
        10: "High Street",
        90: "High Street",
        300: "High Street",
        50: "",
        70: "Quay",
      });
    },
  );

  test("a list of edges has them too, and of OSMnx's several the first counts", async () => {
    const edges = csv("from,to,length,name\na,b,1,Quay\nb,c,2,\"['Elm Way', 'Ash Way']\"\n");
    const nodes = csv("id,x,y,homes\na,0,0,1\nb,1,0,1\nc,3,0,1\n");
    expect(namesOf(await readNetwork(edges, { nodes }))).toEqual({ 1: "Quay", 2: "Elm Way" });
  });

  test("serial numbers are none, nor are the names in a table of parents", async () => {
    expect((await readMap([line([0, 0, 5, 0], { name: "P-1" })])).edgeNames).toBeUndefined();
    const parents = csv("id,parent,name,x,y\na,,Ash,0,0\nb,a,Elm,5,0\n");
    expect((await readNetwork(parents)).edgeNames).toBeUndefined();
  });
});

test("OpenStreetMap's ways meet by their nodes, which keep their ids, in minutes", async () => {
  const node = (id, lon, lat) => `<node id="${id}" lon="${lon}" lat="${lat}"/>`;
  const way = (id, refs, speed) =>
    `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join("")}<tag k="highway" v="residential"/><tag k="maxspeed" v="${speed}"/></way>`;
  const content = `<osm version="0.6">${node(11, 0, 0)}${node(12, 0.01, 0)}${node(13, 0.02, 0)}${node(14, 0.01, 0.01)}${node(21, 0.02, 0)}${node(22, 0.03, 0)}${way(1, [11, 12, 13], 60)}${way(2, [12, 14], 30)}${way(3, [21, 22], 30)}</osm>`;
  const options = {
    nodes: csv("name,lon,lat,homes\nEnd,0.021,0,4\n"),
    sites: { yours: csv("End") },
  };
  const reading = await readNetwork({ name: "town.osm", content }, options);
  expect(waysOf(reading).filter((own) => own.startsWith("12"))).toEqual([
    "12>11:1.11",
    "12>13:1.11",
    "12>14:2.22",
  ]);
  expect([demandsOf(reading), reading.sites.yours, reading.units.length]).toEqual([
    { 13: 4 },
    ["13"],
    "min",
  ]);
  const measured = await readNetwork({ name: "town.osm", content }, { measure: true });
  expect([waysOf(measured)[0], measured.units.length]).toEqual(["11>12:1110", "m"]);
});

test("reading a large map shows progress, for the lines and for the points", async () => {
  const lines = Array.from({ length: 20_000 }, (_, x) => line([x, 0, x + 1, 0]));
  const homes = lines.map((_, x) => point(x, 1, { homes: 1 }));
  const parts = { lines: [], homes: [] };
  const onProgress = (name, part) => parts[name].push(part);
  const nodes = { name: "homes", content: homes };
  expect(
    await notesOf(readNetwork({ name: "lines", content: lines }, { nodes, onProgress })),
  ).toMatch(/Snapped 20000/);
  expect(parts.lines.length).toBeGreaterThan(2);
  expect([parts.lines, parts.homes.at(-1)]).toEqual([parts.lines.toSorted(), 1]);
});
