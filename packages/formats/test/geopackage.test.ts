import { limits, readNetwork } from "@tree/formats";
import { checkSizeByStart } from "@tree/formats/internal";
import { gzipSync, zipSync } from "fflate";
import initSqlJs from "sql.js";
import { expect, test } from "vitest";
import { GeometryReader } from "../src/readers/geopackage/geometry.ts";
import { demandsOf, edgesOf, lengthOf } from "./map-support.ts";
import { sample } from "./sample-support.ts";
import { messageOf, notesOf, refusal } from "./support.ts";

const [town, kinds] = [sample("town.gpkg"), sample("kinds.gpkg")];
const streets = ["n1-n2:300", "n2-n3:90", "n2-n4:100"];
const { Database } = await initSqlJs();

/** The town after some SQL. */
function changed(sql) {
  const database = new Database(Uint8Array.from(town.content));
  database.run(sql);
  return { name: "town.gpkg", content: database.export() };
}

test("the one layer of lines is the network, in a file, in a zip and in gzip", async () => {
  const packed = [
    zipSync({ "data/town.gpkg": town.content, "data/._town.gpkg": Uint8Array.of(1) }),
    gzipSync(town.content),
  ];
  for (const content of [town.content, ...packed]) {
    const reading = await readNetwork({ name: "town", content });
    expect([reading.format, reading.units.length, edgesOf(reading)]).toEqual([
      "geopackage",
      "m",
      streets,
    ]);
    expect(reading.notes[0]).toMatch(/layer "streets".*not from "homes".*nodeLayer/);
  }
});

test("users come from a layer of the same file or of another", async () => {
  for (const options of [{ nodeLayer: "HOMES" }, { nodes: town }])
    expect(demandsOf(await readNetwork(town, options))).toEqual({ West: 2, Brücke: 3.5 });
});

test("where several layers fit, they are listed", async () => {
  expect(await messageOf(readNetwork(kinds))).toMatch(
    /4 of them have lines: "curves", "m", "nowhere", "zm".*layer/,
  );
  expect(await messageOf(readNetwork(town, { layer: "roads" }))).toMatch(
    /no layer "roads".*"homes", "streets"/,
  );
  const zip = {
    name: "a.zip",
    content: zipSync({ "a.gpkg": town.content, "b.gpkg": kinds.content }),
  };
  expect(await messageOf(readNetwork(town, { nodes: zip }))).toMatch(
    /"a.gpkg\/homes", "b.gpkg\/blocks".*nodeLayer/,
  );
  const { sites, network } = await readNetwork(zip, {
    layer: "streets",
    nodeLayer: "blocks",
    sites: { theirs: zip },
  });
  const nodesOf = (ids) => ids.map((id) => network.ids.indexOf(id));
  expect(nodesOf(sites.theirs)).toEqual(nodesOf(["n1", "n3"]));
});

test("an empty layer does not fit", async () => {
  expect(await messageOf(readNetwork(changed("DELETE FROM streets")))).toMatch(
    /none of the layers.*has lines/,
  );
});

test.each(["zm", "m", "nowhere"])("the layer %s has the same streets", async (layer) => {
  expect(edgesOf(await readNetwork(kinds, { layer }))).toEqual(streets);
});

test("arcs keep their length, and empty features are counted", async () => {
  const reading = await readNetwork(kinds, { layer: "curves" });
  const hookRadius = 100;
  expect(lengthOf(reading)).toBeCloseTo(100 * Math.PI + 100 + 1.5 * Math.PI * hookRadius + 100, 1);
  expect(reading.notes.join()).toMatch(/2 features with no geometry.*arcs in 3 features/);
});

test("polygons count at their centres, and collections are opened", async () => {
  const { network, geometry } = await readNetwork(kinds, { layer: "m", nodeLayer: "blocks" });
  const eastOf = (id) => Number((geometry.x[network.ids.indexOf(id)] - 500_000).toFixed(3));
  expect(["holed", "pair", "round", "nested"].map(eastOf)).toEqual([27, 120, 200, 250]);
});

test("a layer without geometry is a table", async () => {
  expect(edgesOf(await readNetwork(kinds, { layer: "pipes" }))).toEqual(["a-b:1.5", "b-c:2"]);
});

test("long numbers keep all their digits", async () => {
  expect(edgesOf(await readNetwork(town, { skip: ["osm_id=9007199254740992"] }))).toEqual([
    "n1-n2:400",
  ]);
});

test("names may have quotes, and a layer may be a view", async () => {
  const name = `it's "a"; view`;
  const source =
    changed(`CREATE VIEW "it's ""a""; view" AS SELECT geom, fid * 2 AS "length" FROM streets;
    UPDATE gpkg_contents SET table_name = 'it''s "a"; view' WHERE table_name = 'streets';
    UPDATE gpkg_geometry_columns SET table_name = 'it''s "a"; view' WHERE table_name = 'streets'`);
  expect(edgesOf(await readNetwork(source, { layer: name }))).toEqual([
    "n1-n2:1.5",
    "n2-n3:4",
    "n2-n4:0.5",
  ]);
});

test("a file that another program has open is read with a note, and not changed", async () => {
  const content = Buffer.from(town.content).fill(2, 18, 20);
  const before = Buffer.from(content);
  expect(await notesOf(readNetwork({ name: "a.gpkg", content }))).toContain(
    "open in another program",
  );
  expect(content.equals(before)).toBe(true);
});

test("a file without the mark of a GeoPackage is read too", async () => {
  expect(
    edgesOf(await readNetwork({ ...changed("PRAGMA application_id = 0"), name: "a.db" })),
  ).toEqual(streets);
});

test.each([
  [/cut short/, { name: "a.gpkg", content: town.content.subarray(0, 5000) }],
  [/no layer of features/, changed("UPDATE gpkg_contents SET data_type = 'tiles'")],
  [
    /feature 2: the geometry is damaged/,
    changed("UPDATE streets SET geom = substr(geom, 1, 60) WHERE fid = 2"),
  ],
])("it is refused with %s", async (message, source) => {
  expect(await messageOf(readNetwork(source))).toMatch(message);
});

test("a zip that unpacks past the limit is refused before it is unpacked", async () => {
  const content = Buffer.from(zipSync({ "a.gpkg": town.content }));
  content.writeUInt32LE(limits.cityBytes + 1, content.lastIndexOf("PK\x01\x02") + 24);
  expect((await refusal(readNetwork({ name: "a.zip", content }))).code).toBe("too-large");
});

const [ONE, TWO] = ["3ff0000000000000", "4000000000000000"];
const partsOf = (hex) =>
  new GeometryReader((_, text) => {
    throw new Error(text);
  }).read(Buffer.from(hex.replaceAll(" ", ""), "hex"));

test.each([
  ["no envelope", `4750 00 00 00000000 00 00000001 ${ONE}${TWO}`, [1, 2]],
  [
    "an envelope with measures",
    `4750 00 06 00000000 ${ONE.repeat(6)} 00 000007d1 ${ONE}${TWO}${ONE}`,
    [1, 2],
  ],
  ["the old mark of heights", `4750 00 00 00000000 00 80000001 ${ONE}${TWO}${TWO}`, [1, 2, 2]],
  [
    "another byte order outside",
    `4750 00 01 00000000 01 04000000 01000000 00 00000001 ${ONE}${TWO}`,
    [1, 2],
  ],
  [
    "very many collections around it",
    `4750 00 00 00000000 ${"00 00000007 00000001".repeat(50_000)} 00 00000001 ${ONE}${TWO}`,
    [1, 2],
  ],
])("a big-endian point with %s is read", (_, hex, point) => {
  expect(partsOf(hex).points).toEqual([point]);
});

test("the system -1 is a plane, though the coordinates would fit degrees", async () => {
  const wkb = Buffer.alloc(41);
  wkb.write("010200000002000000", "hex");
  [0, 0, 30, 40].forEach((value, i) => wkb.writeDoubleLE(value, 9 + 8 * i));
  const inSystem = (id) =>
    changed(`
      CREATE TABLE plan (geom);
      INSERT INTO plan VALUES (x'4750000100000000${wkb.toString("hex")}');
      INSERT INTO gpkg_contents (table_name, data_type) VALUES ('plan', 'features');
      INSERT INTO gpkg_geometry_columns VALUES ('plan', 'geom', 'LINESTRING', ${id}, 0, 0)`);
  expect(lengthOf(await readNetwork(inSystem(-1), { layer: "plan" }))).toBe(50);
  expect(lengthOf(await readNetwork(inSystem(0), { layer: "plan" }))).toBeGreaterThan(5e6);
});

test("a view that needs a GIS is in the way only if it is asked for", async () => {
  const source = changed(`
    CREATE VIEW west AS SELECT * FROM streets WHERE ST_MinX(geom) < 0;
    INSERT INTO gpkg_contents (table_name, data_type) VALUES ('west', 'features');
    INSERT INTO gpkg_geometry_columns VALUES ('west', 'geom', 'LINESTRING', 0, 0, 0)`);
  const [unasked, named] = [
    await readNetwork(source),
    await readNetwork(source, { layer: "streets" }),
  ];
  expect([edgesOf(unasked), edgesOf(named)]).toEqual([streets, streets]);
  expect(unasked.warnings.join()).toContain('the layer "west" cannot be read');
  expect(await messageOf(readNetwork(source, { layer: "west" }))).toMatch(/"west".*ST_MinX.*view/);
});

test("a file over the limit is known by its start", () => {
  const check = (size) => () => checkSizeByStart("a.gpkg", town.content.subarray(0, 100), size);
  expect(check(limits.cityBytes)).not.toThrow();
  expect(check(limits.cityBytes + 1)).toThrow(/a.gpkg: the file has 501 MB.*ogr2ogr/);
});
