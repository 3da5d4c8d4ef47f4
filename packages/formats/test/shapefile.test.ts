import { limits, readNetwork } from "@tree/formats";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { demandsOf, edgesOf } from "./map-support.ts";
import { dbf, inFeet, shp, shapefile } from "./shapefile-support.ts";
import { bytes, messageOf, refusal } from "./support.ts";

const lines = shp(3, [
  [[0, 0, 300, 0, 400, 0]],
  [
    [300, 0, 300, 50],
    [300, 50, 300, 90],
  ],
]);
const lengths = dbf({ LENGTH: "N" }, [["8.000"], ["1.800"]]);
const streets = { shp: lines, dbf: lengths, prj: inFeet };
const expected = ["n1-n2:6", "n2-n3:1", "n2-n5:2", "n3-n4:0.8"];
const zipOf = (layers) => ({
  name: "town.zip",
  content: zipSync(
    Object.fromEntries(
      Object.entries(layers).flatMap(([stem, files]) =>
        Object.entries(files).map(([extension, content]) => [
          `${stem}.${extension.toUpperCase()}`,
          content,
        ]),
      ),
    ),
  ),
});

test("a shapefile is read with its side files, or from a zip", async () => {
  for (const source of [shapefile("streets", streets), zipOf({ "data/streets": streets })]) {
    const reading = await readNetwork(source);
    expect([reading.format, edgesOf(reading)]).toEqual(["shapefile", expected]);
  }
});

test("without a .dbf the lines are measured, in the unit of the .prj", async () => {
  const { tree, units, notes } = await readNetwork(
    shapefile("streets", { shp: lines, prj: inFeet }),
  );
  expect([tree.diameter, units.length, notes[0]]).toEqual([
    400,
    "ft",
    expect.stringMatching(/no .dbf/),
  ]);
});

test("points keep their long ids and their letters, and deleted rows are left out", async () => {
  const rows = [
    ["12345678901234567", "2"],
    ["\xc4\xe0", "3"],
    ["gone", "50"],
    ["", "******"],
  ];
  const points = shp(1, [[[0, 1]], [[400, 1]], [[9, 9]], [[300, 90]]]);
  const homes = {
    shp: points,
    dbf: dbf({ ID: "C", HOMES: "N" }, rows, [2]),
    cpg: bytes("ANSI 1251"),
    prj: inFeet,
  };
  const zip = zipOf({ streets, homes });
  const reading = await readNetwork(zip, { nodes: zip });
  expect(demandsOf(reading)).toEqual({ "12345678901234567": 2, Да: 3 });
  expect(reading.notes.join()).toMatch(/1 record marked as deleted/);
});

test("points with another .prj are refused", async () => {
  const prj = bytes(new TextDecoder().decode(inFeet).replace("-111", "-105"));
  const nodes = shapefile("homes", { shp: shp(1, [[[0, 1]]]), prj });
  expect(
    await messageOf(readNetwork(shapefile("streets", streets), { nodes, unitDemands: true })),
  ).toMatch(/one coordinate system/);
});

const edited = (content, at, value) => {
  const copy = content.slice();
  new DataView(copy.buffer).setInt32(at, value, true);
  return copy;
};

test.each([
  [{ shp: lines.slice(0, -9) }, /should have \d+ bytes/],
  [{ shp: bytes("from,to\na,b") }, /no header/],
  [{ shp: edited(lines, 148, 2 ** 30) }, /record 1 is broken/],
  [{ shp: edited(lines, 32, 31) }, /shape type 31/],
  [{ dbf: dbf({ LENGTH: "N" }, [["1"]]) }, /2 shapes, but streets.dbf has 1 row/],
  [{ dbf: edited(lengths, 4, 2 ** 30) }, /too short for its/],
])("a damaged shapefile is refused: %#", async (damage, message) => {
  expect(await messageOf(readNetwork(shapefile("streets", { ...streets, ...damage })))).toMatch(
    message,
  );
});

test("a byte that is changed anywhere raises only typed errors", async () => {
  for (const part of ["shp", "dbf"]) {
    for (let at = 0; at < streets[part].length; at++) {
      const source = shapefile("streets", { ...streets, [part]: streets[part].with(at, 255) });
      await readNetwork(source).catch((error) => expect(error.name).toBe("ReadError"));
    }
  }
});

test("a zip that unpacks past the limit is refused before it is unpacked", async () => {
  const { name, content } = zipOf({ streets });
  const directory = Buffer.from(content).indexOf("PK\x01\x02", 0, "latin1");
  expect(
    (
      await refusal(
        readNetwork({ name, content: edited(content, directory + 24, limits.otherBytes) }),
      )
    ).code,
  ).toBe("too-large");
});

test("a side file alone, and a zip of two networks, say what to give", async () => {
  expect(await messageOf(readNetwork({ name: "streets.dbf", content: lengths }))).toMatch(
    /Give streets.shp/,
  );
  expect(await messageOf(readNetwork(zipOf({ a: streets, b: streets })))).toMatch(
    /2 of them have lines/,
  );
});
