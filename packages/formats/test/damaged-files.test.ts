import { ReadError, readNetwork } from "@tree/formats";
import fc from "fast-check";
import { gzipSync, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { sample } from "./sample-support.ts";
import { workbook } from "./support.ts";

/** A few changes of bytes, and perhaps a cut. Places are shares of the length, times 2^20. */
const place = fc.noBias(fc.nat(2 ** 20 - 1));
const damage = fc.record({
  changes: fc.array(
    fc.tuple(
      place,
      fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)),
      fc.constantFrom(1, 1, 1, 4),
    ),
    { minLength: 1, maxLength: 3 },
  ),
  cut: fc.oneof({ arbitrary: fc.constant(2 ** 20), weight: 5 }, { arbitrary: place, weight: 1 }),
});

function damaged(content, { changes, cut }) {
  const at = (share) => Math.floor((share * content.length) / 2 ** 20);
  const copy = Uint8Array.from(content);
  for (const [share, byte, width] of changes) copy.fill(byte, at(share), at(share) + width);
  return copy.subarray(0, at(cut));
}

const whole = (content) => (harm) => damaged(content, harm);

/** A zip's checksums would stop the damage at the door, so it is done to a file within. */
function within(zip, path) {
  const files = unzipSync(zip);
  return (harm) => zipSync({ ...files, [path]: damaged(files[path], harm) }, { level: 0 });
}

/** Most of a GeoPackage is empty, so this damages the last bytes of the page that holds a text. */
function atRowsWith({ content }, text, length) {
  const end = 4096 * Math.ceil(content.indexOf(text) / 4096);
  return (harm) => {
    const copy = Uint8Array.from(content);
    copy.set(damaged(content.subarray(end - length, end), harm), end - length);
    return copy;
  };
}

const shapefiles = sample("shapefiles.shp.zip").content;
const kinds = sample("kinds.gpkg");
const book = workbook(
  {
    Pipes: [
      ["from", "to", "length"],
      ["a", "b", 1.5],
      [null, "c", 2],
    ],
  },
  (parts) => {
    const path = "xl/worksheets/sheet1.xml";
    return { ...parts, [path]: parts[path].replace("</sheetData>", '$&<mergeCell ref="A2:A3"/>') };
  },
);

test.each([
  ...["town.osm.pbf", "plain.osm.pbf", "unpacked.osm.pbf", "town.osm"].map((name) => [
    name,
    whole(sample(name).content),
    {},
  ]),
  ["a GeoPackage", whole(sample("town.gpkg").content), { nodeLayer: "homes" }],
  ["a GeoPackage's curves", atRowsWith(kinds, "hook", 600), { layer: "curves" }],
  ["a GeoPackage's polygons", atRowsWith(kinds, "holed", 800), { layer: "m", nodeLayer: "blocks" }],
  ["a zip", whole(shapefiles), {}],
  ["gzip", whole(gzipSync(sample("town.osm").content, { mtime: 0 })), {}],
  ...["streets.shp", "streets.shx", "streets.dbf", "blocks.shp", "blocks.dbf"].map((path) => [
    path,
    within(shapefiles, path),
    { nodeLayer: "blocks" },
  ]),
  ["a workbook", whole(book), {}],
  ...Object.keys(unzipSync(book)).map((path) => [path, within(book, path), {}]),
])("damage to %s ends in a reading or a clear error", async (name, spoil, options) => {
  let refused = 0;
  const ends = fc.asyncProperty(damage, async (harm) => {
    const outcome = await readNetwork({ name: "file", content: spoil(harm) }, options).catch(
      (error) => error,
    );
    if (outcome instanceof Error) {
      if (!(outcome instanceof ReadError)) throw outcome;
      refused++;
      expect(outcome.message).not.toMatch(/undefined|\[object|Cannot read/);
    } else
      expect(outcome.network.length.every((length) => length >= 0 && length < Infinity)).toBe(true);
  });
  await fc.assert(ends, { seed: 2007, numRuns: 60 * Number(process.env.RUNS ?? 1) });
  // A sound .shp is read without its index.
  expect(refused > 0).toBe(name !== "streets.shx");
});
