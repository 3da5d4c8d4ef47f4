import { fileKinds } from "@tree/formats/internal";
import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { sample } from "./sample-support.ts";
import { bytes, workbook } from "./support.ts";

/** The kinds between spaces, and a question mark if they are in doubt. */
async function kindsOf(content, name = "file") {
  const { kinds, doubt } = await fileKinds({ name, content });
  return kinds.join(" ") + (doubt ? "?" : "");
}

const count = (length) => Array.from({ length }, (_, i) => i);
const pairs = (header, starts, ends, isListed = () => true) =>
  [
    header,
    ...starts.flatMap((a, i) =>
      ends.flatMap((b, j) => (isListed(i, j) ? `${a},${b},${i + j}` : [])),
    ),
  ].join("\n");
const [users, sites] = [count(9).map((i) => `u${i}`), count(4).map((i) => `s${i}`)];
const roads = "from,to,distance\na,b,4\nb,c,2\nc,d,3\nd,a,1\nd,e,2";
const features = (...types) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: types.map((type) => ({ type: "Feature", geometry: { type, coordinates: [] } })),
  });

test("a name does not decide", async () => {
  expect(await kindsOf(roads, "road_distances.csv")).toBe("network");
  expect(await kindsOf(pairs("from,to,length", users, sites), "roads.csv")).toBe("distances");
});

test.each([
  ["a b 4\nb c 2\nc d 1", "network"],
  ["id,parent,demand\na,,1\nb,a,2", "network"],
  ['name,WKT\nHigh Street,"LINESTRING (0 0, 1 1)"', "network"],
  ["((a:1,b:2):1,c:3);", "network"],
  ['{"nodes":[{"id":"a"},{"id":"b"}],"edges":[{"from":"a","to":"b"}]}', "network"],
  ['[{"name":"a","children":[{"name":"b"}]}]', "network"],
  [features("MultiLineString"), "network"],
  [features("Point", "LineString"), "network places"],
  [pairs("from_id,to_id,travel_time_p50", users, users), "distances"],
  [pairs("customer,store,minutes", users, sites, (i, j) => i % 4 === j), "distances"],
  [",Mill,Quay\nann,3,5\nbob,4,", "distances"],
  ["id,S1,S2\nann,3,5\nbob,4,1", "distances"],
  ['{"code":"Ok","durations":[[0,1],[1,0]]}', "distances"],
  ['{"sources_to_targets":[[{"time":1,"distance":2}]]}', "distances"],
  ["id,population\na,3\nb,4", "places"],
  ["name,brand,size\nMill,Azul,900\nQuay,Azul,400", "places"],
  ["lon,lat,a,b,c\n9,50,1,2,3", "places"],
  ["name,WKT\nMill,POINT (0 0)", "places"],
  ['[{"id":"a","demand":3}]', "places"],
  [features("Polygon"), "places"],
  ["a\nb\nc", "ids"],
  [pairs("from,to,time", users, sites, (i, j) => (i + j) % 3 === 0), "network distances?"],
  [pairs("from,to,km", count(5), count(5), (i, j) => i < j), "network distances?"],
  [pairs("from,to,km", count(99), count(99), (i, j) => Math.abs(i - j) < 4), "distances network?"],
  ["name,area,rent\nMill,900,12\nQuay,400,15", "distances places?"],
  ["1,5\n2,7\n3,1", "network places?"],
])("%j is: %s", async (content, kinds) => {
  expect(await kindsOf(content)).toBe(kinds);
});

test("packed files and files of several layers tell what they hold", async () => {
  const rowsOf = (text) => text.split("\n").map((line) => line.split(","));
  const loads = rowsOf("id,demand\na,1\nb,2");
  const town = sample("town.gpkg").content;
  expect(await kindsOf('["a", 7]', "a.json")).toBe("ids");
  expect(await kindsOf(gzipSync(bytes(roads)))).toBe("network");
  expect(await kindsOf(sample("town.osm.pbf").content)).toBe("network");
  expect(await kindsOf(town)).toBe("network places");
  expect(await kindsOf(zipSync({ "town.gpkg": town }))).toBe("network places");
  expect(await kindsOf(sample("shapefiles.shp.zip").content)).toBe("network places");
  expect(await kindsOf(workbook({ Notes: [["Invented"]], A: loads }))).toBe("places");
  expect(await kindsOf(workbook({ A: loads, B: rowsOf(roads) }))).toBe("network places");
  expect(await kindsOf(workbook({ A: rowsOf(pairs("from,to,km", users, sites)) }))).toBe(
    "distances",
  );
});

test("a file that cannot be read has no kind, and the reason", async () => {
  const content = sample("shapefiles.shp.zip").content.subarray(0, 500);
  expect(await fileKinds({ name: "a.zip", content })).toEqual({
    kinds: [],
    doubt: expect.stringContaining("a.zip: the file is damaged"),
  });
});
