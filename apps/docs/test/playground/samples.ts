// Invented files for the playground's tests.
import { readFileSync } from "node:fs";
import { gzipSync, zipSync } from "fflate";
import { dbf, inFeet, shp } from "../../../../packages/formats/test/shapefile-support.ts";
import { workbook } from "../../../../packages/formats/test/support.ts";

/** The files of the first example, as the command takes them. */
export const OTTERBY_SITES = [
  "otterby/streets.geojson --nodes otterby/homes.csv --candidates otterby/lots.csv",
  "--existing otterby/shops.csv --brand brand=Otter",
].join(" ");
export const OTTERBY = `${OTTERBY_SITES} --rival-candidates otterby/lots.csv --size sales_m2 --cost rent`;

export const otterbyFiles = (...names) =>
  Object.fromEntries(
    names.map((name) => [
      name,
      readFileSync(new URL(`../../../cli/examples/otterby/${name}`, import.meta.url)),
    ]),
  );

export const namesOf = (sites) => sites.map(({ name }) => name).sort();
export const percentages = (text) => text.match(/[\d.]+%/g);

export const MARKUP = "<img/src=x>";

/** A square of streets in feet, with three homes and a shop beside them. */
const square = [[[0, 0, 100, 0]], [[100, 0, 100, 100]], [[100, 100, 0, 100]], [[0, 100, 0, 0]]];
export const shapefile = (stem, type, shapes, names) => ({
  [`${stem}.shp`]: shp(type, shapes),
  [`${stem}.dbf`]: dbf(
    { NAME: "C" },
    names.map((name) => [name]),
  ),
  [`${stem}.prj`]: inFeet,
});
export const streets = shapefile("streets", 3, square, ["s", "e", "n", "w"]);
export const homes = shapefile(
  "homes",
  1,
  [[[20, -5]], [[105, 30]], [[60, 104]]],
  ["Ash", "Elm", "Oak"],
);
export const shops = shapefile("shops", 1, [[[-3, 50]]], ["Corner"]);

const ring = [
  ["a", "b", 1],
  ["b", "c", 2],
  ["c", "d", 3],
  ["d", "a", 5],
];
const rows = (line) => ring.map((edge) => line(...edge)).join("\n");
const table = `from,to,length\n${rows((from, to, length) => `"${from}","${to}",${length}`)}`;
export const sample = (name) => ({
  [name]: readFileSync(
    new URL(`../../../../packages/formats/test/samples/${name}`, import.meta.url),
  ),
});
const layer = (epsg, features) =>
  JSON.stringify({
    type: "FeatureCollection",
    crs: { type: "name", properties: { name: `EPSG:${epsg}` } },
    features: features.map(([type, coordinates, properties = {}]) => ({
      type: "Feature",
      properties,
      geometry: { type, coordinates },
    })),
  });

/** A set of files for each format and each library that is loaded on demand, by the command's arguments for it. */
export const FORMATS = {
  "ring.csv.gz": { "ring.csv.gz": gzipSync(Buffer.from(table)) },
  "ring.xlsx": { "ring.xlsx": workbook({ Edges: [["from", "to", "length"], ...ring] }) },
  "ring.graphml": {
    "ring.graphml": `<graphml><graph>${rows((from, to) => `<edge source="${from}" target="${to}"/>`)}</graph></graphml>`,
  },
  "ring.inp": {
    "ring.inp": `[JUNCTIONS]\n${rows((id) => `${id} 0 1`)}\n[PIPES]\n${rows((from, to, length) => `${length} ${from} ${to} ${length} 8 100`)}`,
  },
  "kin.nwk": { "kin.nwk": "((a:1,b:2):1,(c:3,d:1):2);" },
  "streets.zip": { "streets.zip": zipSync(streets) },
  "town.osm": sample("town.osm"),
  "town.osm.pbf": sample("town.osm.pbf"),
  "town.gpkg": sample("town.gpkg"),
  "road.geojson --nodes homes.geojson": {
    "road.geojson": layer(25832, [
      [
        "LineString",
        [
          [700000, 5400000],
          [701000, 5400000],
        ],
      ],
    ]),
    "homes.geojson": layer(25833, [
      ["Point", [258825, 5401628], { residents: 5 }],
      ["Point", [259623, 5401565], { residents: 50 }],
    ]),
  },
  "matrix.csv --distances --nodes users.csv": {
    "matrix.csv": ",Depot,Mill,Quay\nu1,3,5,9\nu2,,2,4\nu3,8,6,1",
    "users.csv": "id,population\nu1,10\nu2,20\nu3,40",
  },
};
