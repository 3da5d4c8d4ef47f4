import { readNetwork, readTree } from "@tree/formats";
import { describe, expect, test } from "vitest";
import {
  demandsOf,
  edgesOf,
  feature,
  idsOf,
  layer,
  lengthOf,
  line,
  readMap,
} from "./map-support.ts";
import { messageOf, notesOf, refusal } from "./support.ts";

describe("splitting", () => {
  test("lines meet at a shared inner vertex, and share a given length", async () => {
    const reading = await readMap([
      line([0, 0, 100, 0, 400, 0], { length: 800 }),
      line([100, 0, 100, 50], { length: 7 }),
    ]);
    expect(edgesOf(reading)).toEqual(["n1-n2:200", "n2-n3:7", "n2-n4:600"]);
  });

  test("a shortcut at an inner vertex is a cycle", async () => {
    const ring = layer([line([0, 0, 5, 0, 9, 0]), line([9, 0, 9, 3, 5, 0])]);
    expect((await refusal(readTree(ring))).code).toBe("cycle");
  });

  test("lines that only cross stay apart", async () => {
    const message = await messageOf(readMap([line([0, 5, 10, 5]), line([5, 0, 5, 10])]));
    expect(message).toMatch(/2 components.*only cross/);
  });

  test("a street that is listed in both directions gains no nodes", async () => {
    const reading = await readMap([line([0, 0, 3, 0, 3, 4]), line([3, 4, 3, 0, 0, 0])]);
    expect(edgesOf(reading)).toEqual(["n1-n2:7"]);
  });

  test("a skipped line splits nothing", async () => {
    const lines = [
      line([0, 0, 5, 0, 9, 0], { status: "on" }),
      line([9, 0, 9, 3, 5, 0], { status: "OFF" }),
    ];
    expect(edgesOf(await readMap(lines, { skip: ["status=off"] }))).toEqual(["n1-n2:9"]);
  });

  test("a bad length is one problem, however many pieces its line has", async () => {
    const lines = [line([0, 0, 1, 0, 2, 0], { length: -1 }), line([1, 0, 1, 1], { length: 1 })];
    expect((await refusal(readMap(lines))).problemCount).toBe(1);
  });

  test("a table of geometries is a map", async () => {
    const content =
      'WKT,name\n"LINESTRING (200 0, 300 0, 400 0)",a\n"MULTILINESTRING Z ((300 0 1, 300 50 1))",b\n';
    expect(edgesOf(await readNetwork({ name: "export.csv", content }))).toEqual([
      "n1-n2:100",
      "n2-n3:50",
      "n2-n4:100",
    ]);
  });
});

describe("joining", () => {
  const tee = [line([0, 0, 200, 0]), line([50, 0.25, 50, 80])];

  test("a refusal gives the narrowest gap, its place, and a distance that closes it", async () => {
    const { message, remedies } = await refusal(readMap(tee.concat(line([200, 9, 300, 9]))));
    expect(message).toMatch(
      /3 components.*narrowest gap between two parts is 0.25 m, at x 50, y 0.25/,
    );
    const join = remedies.find(({ option }) => option === "join").value;
    expect(edgesOf(await readMap(tee, { join }))).toEqual(["n1-n2:50", "n2-n3:80", "n2-n4:150"]);
  });

  test("no distance is offered for a gap as wide as an edge", async () => {
    const { remedies } = await refusal(readMap([line([0, 0, 100, 0]), line([0, 70, 100, 70])]));
    expect(remedies[0]).toEqual({ option: "join" });
  });

  test("a distance that reaches every line from every end is refused", async () => {
    const comb = Array.from({ length: 600 }, (_, x) => line([x, 0, x, 1]));
    expect(await messageOf(readMap(comb, { join: 1000 }))).toMatch(/reaches too many lines/);
  });

  test("a gap that is wider than the distance stays open", async () => {
    expect((await refusal(readMap(tee, { join: 0.2 }))).code).toBe("disconnected");
  });

  test("two pairs of ends near one place all meet, and make no cycle", async () => {
    const lines = [
      line([-50, 0, 0, 0]),
      line([0, 50, 0, 0.01]),
      line([50, 0, 0.3, 0]),
      line([0.3, -50, 0.3, -0.01]),
    ];
    const { tree } = await readMap(lines, { join: 0.5 });
    expect(tree.ids.count).toBe(5);
  });

  test("a stub that is shorter than the distance is not joined to its own line", async () => {
    const lines = [line([0, 0, 50, 0, 100, 0]), line([50, 0, 50.1, 0.2])];
    expect(edgesOf(await readMap(lines, { join: 1 }))).toEqual(edgesOf(await readMap(lines)));
  });

  test("a near miss is pointed out where the network holds together without it", async () => {
    const lines = [line([0, 0, 100, 0]), line([0, 0, 0, 90, 60, 90, 60, 0.1])];
    expect(await notesOf(readMap(lines))).toMatch(
      /ends very near another.*0.1 m, at x 60, y 0.1.*join: 0.11/,
    );
  });

  test("in degrees the distance is in metres", async () => {
    const lines = [line([9, 60, 9.01, 60]), line([9.0101, 60, 9.02, 60])];
    expect((await refusal(readMap(lines, { join: 5 }, null))).message).toMatch(/is 5.56 m/);
    expect(idsOf(await readMap(lines, { join: 6 }, null))).toHaveLength(3);
  });

  test("properties may name the ends, whichever way the lines were drawn", async () => {
    const lines = [
      line([0, 0, 100, 0], { a: "x", b: "y" }),
      line([200, 0, 100, 0], { a: "y", b: "z" }),
    ];
    const reading = await readMap(lines, { from: "a", to: "b" });
    expect([edgesOf(reading), [...reading.geometry.x]]).toEqual([
      ["x-y:100", "y-z:100"],
      [0, 100, 200],
    ]);
  });

  test("a file without a map refuses it", async () => {
    const file = { name: "a.csv", content: "from,to\na,b\n" };
    expect((await refusal(readNetwork(file, { join: 1 }))).code).toBe("invalid-option");
  });
});

describe("measuring", () => {
  // A hundredth of a degree of longitude at 60° is 556 m.
  const east = [9, 60, 9.01, 60];
  const esri =
    'GEOGCS["GCS_Tokyo",DATUM["D_Tokyo",SPHEROID["Bessel_1841",6377397.155,299.1528128]],UNIT["Degree",0.0174532925199433]]';

  test.each([
    "epsg:4326",
    "urn:ogc:def:crs:EPSG:6.6:4269",
    "EPSG:9057",
    "EPSG:10177",
    "http://www.opengis.net/def/crs/EPSG/0/6706",
    "http://www.opengis.net/def/crs/OGC/1.3/CRS84",
    "WGS 84",
    "+proj=longlat +datum=WGS84",
    "{'init': 'epsg:4283'}",
    "ESRI:104199",
    esri,
  ])("%s is in degrees", async (crs) => {
    const reading = await readMap([line(east)], {}, crs);
    expect([Math.round(lengthOf(reading)), reading.units.length]).toEqual([556, "m"]);
  });

  test.each([
    ["EPSG:2263", "ft"],
    ["EPSG:4414", "m"],
    ["site grid", undefined],
  ])("%s is a plane, although the coordinates fit degrees", async (crs, unit) => {
    const reading = await readMap([line([0, 0, 3, 4])], {}, crs);
    expect([lengthOf(reading), reading.units?.length]).toEqual([5, unit]);
  });

  test.each(["EPSG:3857", "EPSG:900913", "ESRI:102100"])(
    "%s is measured on the ground",
    async (crs) => {
      const lines = [line([0, 8399738, 2000, 8399738], { Shape_Leng: 2000 })];
      expect(Math.round(lengthOf(await readMap(lines, {}, crs)))).toBe(999);
    },
  );

  test.each(["Shape_Length", "length", "SHAPE_Leng"])(
    "degrees in %s are no lengths",
    async (name) => {
      const lines = [line(east, { [name]: 0.01 })];
      expect(Math.round(lengthOf(await readMap(lines, {}, null)))).toBe(556);
      expect(await messageOf(readMap(lines, { length: name }, null))).toMatch(
        /is in degrees.*measure/,
      );
    },
  );

  test("a Shape_Length in degrees is not used once the layer is projected", async () => {
    expect(lengthOf(await readMap([line([0, 0, 500, 0], { Shape_Length: 0.0065 })]))).toBe(500);
  });

  test("lengths in metres or kilometres are kept", async () => {
    for (const length of [560, 0.56])
      expect(lengthOf(await readMap([line(east, { length })], {}, null))).toBe(length);
  });

  test("a length on only some lines is refused, and measuring is offered", async () => {
    const lines = [line([0, 0, 3, 4], { length: 12 }), line([3, 4, 3, 6])];
    expect((await refusal(readMap(lines))).remedies).toEqual([{ option: "measure", value: true }]);
    expect(lengthOf(await readMap(lines, { measure: true }))).toBe(7);
  });

  test("any network with coordinates can be measured", async () => {
    const edges = { name: "e.csv", content: "from,to,length\na,b,?\n" };
    const nodes = { name: "n.csv", content: "id,lon,lat,demand\na,9,60,1\nb,9.01,60,2\n" };
    expect(Math.round(lengthOf(await readNetwork(edges, { nodes, measure: true })))).toBe(556);
    expect(await messageOf(readNetwork(edges, { measure: true }))).toMatch(
      /coordinates are needed/,
    );
  });

  test("heights are ignored, and a vertical line is no cycle", async () => {
    const parts = [
      [
        [0, 0, 0],
        [30, 0, 40],
      ],
      [
        [30, 0, 40],
        [30, 0, 90],
      ],
      [
        [30, 0, 90],
        [60, 0, 0],
      ],
    ];
    const { tree, notes } = await readTree(layer([feature("MultiLineString", parts)]));
    expect([tree.diameter, notes.join()]).toEqual([60, expect.stringMatching(/heights.*vertical/)]);
  });

  test("lines meet across the antimeridian, and may cross it", async () => {
    const cut = await readMap(
      [line([179.9, 0, 180, 0]), line([-180, 0, -179.95, 0, -179.9, 0])],
      {},
      null,
    );
    const whole = await readMap([line([179.9, 0, -179.9, 0])], {}, null);
    expect([cut, whole].map((reading) => Math.round(lengthOf(reading)))).toEqual([22_239, 22_239]);
    expect([...cut.geometry.bends.keys()]).toEqual(["2 0"]);
  });
});

test("demand on lines gets a note, and is shared between their ends if it is named", async () => {
  const lines = [
    line([0, 0, 10, 0, 40, 0], { people: 1, population: 80 }),
    line([10, 0, 10, 5], { population: 2 }),
  ];
  expect(await notesOf(readMap(lines))).toMatch(/have "p\w+", which is not used/);
  expect(demandsOf(await readMap(lines, { demand: "population" }))).toEqual({
    n1: 10,
    n2: 41,
    n3: 1,
    n4: 30,
  });
});
