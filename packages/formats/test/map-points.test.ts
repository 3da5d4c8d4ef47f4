import { readIdList, readNetwork } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { demandsOf, edgesOf, feature, idsOf, layer, line, point, readMap } from "./map-support.ts";
import { messageOf, notesOf, refusal, workbook } from "./support.ts";

const road = [line([0, 0, 100, 0], { length: 200 })];
const homes = (features, crs) => ({ nodes: layer(features, crs, "homes.geojson") });
const csv = (content, name = "homes.csv") => ({ name, content });
const numbered = {
  name: "roads.json",
  content: {
    nodes: [
      { id: 1, x: 0, y: 0, name: "West" },
      { id: 2, x: 400, y: 0, name: "East" },
    ],
    edges: [
      { from: 1, to: 2, length: 8 },
      { from: 2, to: 1, length: 8 },
    ],
  },
};

describe("users as points", () => {
  test("each becomes a node with its name, and the note gives the distances", async () => {
    const reading = await readMap(
      road,
      homes([
        point(30, 4, { Name: "Mill", homes: 5 }),
        point(30, -1, { homes: 1 }),
        point(103, 4, { NAME: "Quay", homes: 2 }),
      ]),
    );
    expect([edgesOf(reading), demandsOf(reading)]).toEqual([
      ["Mill-Quay:140", "Mill-n1:60"],
      { Mill: 6, Quay: 2 },
    ]);
    expect(reading.notes.join()).toMatch(
      /Snapped 3 points.*median distance is 4 m, and the greatest is 5 m, for "Quay"/,
    );
  });

  test("the nearest line is the nearest on the ground", async () => {
    // At 60°, 0.015° to the east is nearer than 0.01° to the north.
    const lines = [line([8, 60.01, 9.015, 60.01, 9.015, 59])];
    const { geometry, network } = await readMap(
      lines,
      homes([point(9, 60, { id: "h", demand: 1 })], null),
      null,
    );
    const node = network.ids.indexOf("h");
    expect([geometry.x[node], geometry.y[node]]).toEqual([9.015, expect.closeTo(60, 9)]);
  });

  test("a point finds a line across the antimeridian", async () => {
    const lines = [line([179, 1, 179.9, 0, -179.9, 0])];
    const { geometry } = await readMap(
      lines,
      homes([point(-179.95, 0.01, { demand: 1 })], null),
      null,
    );
    expect(geometry.x[2]).toBeCloseTo(-179.95, 9);
  });

  test("one that is too far is refused by name", async () => {
    const options = {
      ...homes([point(5, 1, { demand: 1 }), point(9, 7, { id: "far", demand: 1 })]),
      maxSnap: 1,
    };
    const { problems } = await refusal(readMap(road, options));
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/features\[1\]: "far" is 7 m from/),
    ]);
  });

  test("a polygon counts at its centre, and a MultiPoint shares its demand", async () => {
    const square = (west, east) => [
      [west, 1],
      [east, 1],
      [east, 9],
      [west, 9],
      [west, 1],
    ];
    const features = [
      feature("Polygon", [square(0, 40), square(20, 40)], { id: "block", demand: 7 }),
      feature(
        "MultiPoint",
        [
          [50, 1],
          [100, 1],
        ],
        { demand: 6 },
      ),
    ];
    const reading = await readMap(road, homes(features));
    expect(edgesOf(reading)).toContain("block-n1:20");
    expect(demandsOf(reading)).toEqual({ block: 7, p2: 3, n2: 3 });
  });

  test("without a demand they are refused, or count 1 each and the other nodes 0", async () => {
    const options = homes([point(50, 1), point(50, 2)]);
    expect(await messageOf(readMap(road, options))).toMatch(/count each point as 1/);
    expect(demandsOf(await readMap(road, { ...options, unitDemands: true }))).toEqual({ p1: 2 });
  });

  test("a demand without a place is not lost unseen", async () => {
    const nowhere = { type: "Feature", properties: { demand: 4 }, geometry: null };
    expect(await messageOf(readMap(road, homes([point(1, 1, { demand: 1 }), nowhere])))).toMatch(
      /features\[1\]: the coordinates are missing/,
    );
    expect(await messageOf(readMap(road, { nodes: csv("x,y,demand\n1,1,1\n,,4\n") }))).toMatch(
      /line 3: the coordinates/,
    );
  });

  test("names come from the option, an id or a name, and stay distinct", async () => {
    const features = [
      { ...point(10, 0, { code: "A", label: "Ash", demand: 1 }), id: 7 },
      point(20, 0, { code: "A", name: "n1", demand: 1 }),
    ];
    const reading = await readMap(road, homes(features));
    expect([idsOf(reading), reading.labels[2]]).toEqual([["n1", "n2", "7", "n1~4"], "Ash"]);
    expect(idsOf(await readMap(road, { ...homes(features), id: "code" })).slice(2)).toEqual([
      "A~3",
      "A~4",
    ]);
    expect(await messageOf(readMap(road, { ...homes(features), id: "key" }))).toMatch(
      /no column "key"/,
    );
  });

  test("in the network's own file, a point without demand names its node or is left out", async () => {
    const reading = await readMap(
      road.concat(point(0, 0, { name: "Mill" }), point(50, 3, { name: "Oak" })),
    );
    expect([idsOf(reading), reading.notes.join()]).toEqual([
      ["Mill", "n2"],
      expect.stringMatching(/1 point with no demand/),
    ]);
  });

  test("an edge that is listed in both directions stays one, in any format", async () => {
    const reading = await readNetwork(numbered, {
      nodes: csv("address,x,y,homes\nOak 1,100,5,3\n"),
    });
    expect([edgesOf(reading), reading.tree.diameter]).toEqual([["1-Oak 1:2", "2-Oak 1:6"], 8]);
  });

  test("a table with the network's ids is joined by them, with a warning if it lies elsewhere", async () => {
    const near = await readNetwork(numbered, { nodes: csv("id,x,y,homes\n2,399,1,3\n") });
    expect([demandsOf(near), near.notes.join()]).toEqual([
      { 2: 3 },
      expect.stringMatching(/joined to the nodes by the ids in "id", not by their coordinates.,/),
    ]);
    expect(await notesOf(readNetwork(numbered, { nodes: csv("id,x,y,homes\n2,1,1,3\n") }))).toMatch(
      /1 row are far from/,
    );
  });

  test("a network without coordinates cannot take them", async () => {
    const edges = csv("from,to\na,b\n", "edges.csv");
    expect(await messageOf(readNetwork(edges, homes([point(1, 1, { demand: 1 })])))).toMatch(
      /to place the points of homes.geojson, but "a" has none/,
    );
  });
});

describe("sites", () => {
  test("points become nodes that hold no users, and one place is one node for both sides", async () => {
    const [yours, theirs] = ["Ours", "Theirs"].map((name) => layer([point(100 / 3, 1, { name })]));
    const reading = await readMap(road, { sites: { yours, theirs } });
    expect([reading.sites, demandsOf(reading)]).toEqual([
      { yours: ["Ours"], theirs: ["Ours"] },
      { n1: 1, n2: 1 },
    ]);
  });

  test.each([
    ["one a line", "# chosen\nsite\n2\n"],
    ["between commas", "2,2"],
    ["a JSON list", "[2]"],
    ["with pandas' index", ",id\n1,2\n"],
    ["with R's row names", '"","node"\n"1","2"\n'],
    ["with other columns", "Shops of 2020\nnode;floors\n2;1\n"],
    ["by name", "East\n"],
    ["JSON rows", '[{"id": 2, "floors": 1}]'],
    [
      "a workbook",
      workbook({
        Shops: [
          ["node", "floors"],
          [2, 1],
        ],
      }),
    ],
    ["a workbook of one column", workbook({ Shops: [["node"], [2]] })],
    ["as a point", "shop,x,y\nOak,900,3\n"],
  ])("may be listed: %s", async (_, content) => {
    const { sites } = await readNetwork(numbered, {
      sites: { candidates: { name: "sites", content } },
    });
    expect(sites.candidates).toEqual(["2"]);
  });

  test("readIdList reads a table's column, and not its index", async () => {
    const { network } = await readNetwork(numbered);
    expect(readIdList(csv(",id\n1,2\n"), network.ids)).toEqual(["2"]);
  });

  test("one in a part that is left out is refused", async () => {
    const options = { largestComponent: true, sites: { theirs: csv("d\n") } };
    expect(await messageOf(readNetwork(csv("from,to\na,b\nb,c\nd,e\n"), options))).toMatch(
      /"d" lies in a part/,
    );
  });
});

test("a row of totals is no point, even with sums for coordinates, but a site called Total is", async () => {
  const withLast = (row) =>
    readMap(road, { nodes: csv(`name,x,y,homes\nOak,10,1,4\nElm,30,2,6\n${row}`) });
  const [summed, station] = [await withLast("Total,40,3,10"), await withLast("Total,70,3,10")];
  expect(idsOf(summed)).not.toContain("Total");
  expect(summed.notes).toContain("Left out the row of totals at homes.csv, line 4.");
  expect(idsOf(station)).toContain("Total");
});
