import { readNetwork } from "@tree/formats";
import { expect, test } from "vitest";
import { demandsOf, edgesOf, idsOf, lengthOf } from "./map-support.ts";
import { sample } from "./sample-support.ts";
import { dbf, shapefile, shp } from "./shapefile-support.ts";
import { bytes, messageOf, read } from "./support.ts";

const street = shp(3, [[[1000, 0, 1300, 0]]]);
const asBytes = (text) => Buffer.from(text).toString("latin1");

test.each([
  ["L\xe4nge", "Länge"],
  [asBytes("Länge"), "Länge"],
  [asBytes("Längenmaß").slice(0, 10), "Längenma\ufffd"],
  ["Proximit\xe9", "Proximité"],
])("the column %j is %s, though no cell has an accent", async (stored, length) => {
  const source = shapefile("a", { shp: street, dbf: dbf({ [stored]: "N" }, [["7"]]) });
  expect(lengthOf(await readNetwork(source, { length }))).toBe(7);
});

test.each([
  ["M\x81hle", 0x01, undefined, "Mühle"],
  ["K\x9bge", 0x02, undefined, "Køge"],
  ["\x9d\xa2d\xab", 0x64, undefined, "Łódź"],
  ["S\x84o", 0x24, undefined, "São"],
  ["\x84\xa0", 0x65, undefined, "Да"],
  ["K\xf8ge", 0x57, undefined, "Køge"],
  ["K\x9bge", 0x57, "850", "Køge"],
  ["K\x9bge", 0, "OEM 865\r\n", "Køge"],
  ["K\x9bge", 0, "OEM", "Køge"],
  ["For\x88t", 0, "IBM437", "Forêt"],
  [asBytes("Køge"), 0x02, undefined, "Køge"],
])(
  "the name %j with the language byte %d and the .cpg %j is %s",
  async (stored, language, cpg, name) => {
    const files = {
      shp: shp(1, [[[1000, 0]]]),
      dbf: dbf({ NAME: "C", HOMES: "N" }, [[stored, "2"]]).with(29, language),
    };
    const nodes = shapefile("homes", cpg ? { ...files, cpg: bytes(cpg) } : files);
    expect(demandsOf(await readNetwork(shapefile("a", { shp: street }), { nodes }))).toEqual({
      [name]: 2,
    });
  },
);

test("a text table may be in a code page of DOS too", async () => {
  const { tree } = await read("a.csv", Buffer.from("from,to\nK\x9bge,b", "latin1"), {
    encoding: "cp850",
  });
  expect(tree.ids.indexOf("Køge")).not.toBe(-1);
});

test("a number with an exponent is a plain id, and text that looks like one stays", async () => {
  const table = dbf({ A: "F", B: "C", LENGTH: "N" }, [
    ["1.23456789012e+011", "1e5", "2.50000E-001"],
  ]);
  const reading = await readNetwork(shapefile("a", { shp: street, dbf: table }), {
    from: "A",
    to: "B",
  });
  expect(edgesOf(reading)).toEqual(["123456789012-1e5:0.25"]);
});

/** A .shp of these pieces, and a .shx that lists some of them. */
function laidOut(pieces, listed) {
  const head = street.subarray(0, 100);
  const startOf = (piece) => 100 + Buffer.concat(pieces.slice(0, piece)).length;
  const entries = listed.map((piece) => {
    const entry = Buffer.alloc(8);
    entry.writeInt32BE(startOf(piece) / 2);
    entry.writeInt32BE(pieces[piece].length / 2 - 4, 4);
    return entry;
  });
  const [main, index] = [pieces, entries].map((body) => {
    const file = Buffer.concat([head, ...body]);
    file.writeInt32BE(file.length / 2, 24);
    return file;
  });
  return { shp: main, shx: index, dbf: dbf({ LENGTH: "N" }, [["1"], ["2"]]) };
}
const record = (...flat) => shp(3, [[flat]]).subarray(100);
const [west, east, old] = [record(1000, 0, 1001, 0), record(1001, 0, 1003, 0), record(5, 5, 6, 6)];

test.each([
  ["zeros between records", [west, Buffer.alloc(12), east, Buffer.alloc(4)], [0, 2]],
  ["the rest of a longer record", [west, Buffer.alloc(16, 0x41), east], [0, 2]],
  ["a record that was written anew at the end", [old, east, west], [2, 1]],
  ["records in another order", [east, west], [1, 0]],
  ["an index of another file", [west, east], [0]],
])("the .shx leads past %s", async (_, pieces, listed) => {
  expect(edgesOf(await readNetwork(shapefile("a", laidOut(pieces, listed))))).toEqual([
    "n1-n2:1",
    "n2-n3:2",
  ]);
});

test("padding without the .shx asks for it", async () => {
  const { shp: padded } = laidOut([west, Buffer.alloc(12), east], []);
  expect(await messageOf(readNetwork(shapefile("a", { shp: padded })))).toMatch(/Keep its .shx/);
});

test("GDAL's lines with heights and measures, multipoints, and polygons with holes are read", async () => {
  const zip = sample("shapefiles.shp.zip");
  expect(edgesOf(await readNetwork(zip))).toEqual(["n1-n2:300", "n2-n3:90", "n2-n4:100"]);
  expect(demandsOf(await readNetwork(zip, { nodeLayer: "homes" }))).toEqual({
    West: 2,
    Brücke: 3.5,
  });
  const blocks = await readNetwork(zip, { nodeLayer: "blocks.shp" });
  const eastOf = (id) => blocks.geometry.x[idsOf(blocks).indexOf(id)] - 500_000;
  expect(["holed", "pair"].map(eastOf)).toEqual([expect.closeTo(27), expect.closeTo(120)]);
});
