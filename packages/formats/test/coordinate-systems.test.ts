// An invented street and two homes, each 11 m from it. PROJ gave their coordinates in each system.
import { readNetwork } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { layer, lengthOf, line, point, readMap } from "./map-support.ts";
import { messageOf } from "./support.ts";

const TOWN = {
  "EPSG:4326": [9.18, 48.78, 9.19, 48.78, 9.1815, 48.7801, 9.1885, 48.7799],
  "EPSG:25832": [
    513223.54, 5403015.52, 513958.18, 5403017.3, 513333.71, 5403026.9, 513848.01, 5403005.91,
  ],
  "EPSG:31467": [
    3513304.18, 5404737.98, 3514039.12, 5404739.76, 3513414.4, 5404749.36, 3513928.9, 5404728.37,
  ],
  "EPSG:3857": [
    1021912.93, 6237614.11, 1023026.12, 6237614.11, 1022079.9, 6237631, 1022859.14, 6237597.21,
  ],
};
const [DEGREES, UTM, GAUSS] = Object.keys(TOWN);

const homes = (system, crs = system) => {
  const [x0, y0, x1, y1] = TOWN[system].slice(4);
  const features = [
    point(x0, y0, { name: "Oak", demand: 3 }),
    point(x1, y1, { name: "Elm", demand: 4 }),
  ];
  return layer(features, crs, "homes.geojson");
};
const table = (header, system) => {
  const [x0, y0, x1, y1] = TOWN[system].slice(4);
  return {
    name: "homes.csv",
    content: `name,${header},demand\nOak,${x0},${y0},3\nElm,${x1},${y1},4\n`,
  };
};
const readTown = (system, options, crs = system) =>
  readMap([line(TOWN[system].slice(0, 4))], options, crs);

/** The street's pieces in hundredths of its length. The homes are at 15 and 85. */
function piecesOf({ network: { length } }) {
  const whole = length.reduce((a, b) => a + b);
  return Array.from(length, (piece) => Math.round((100 * piece) / whole)).sort();
}
const notesOf = ({ notes }) => notes.filter((note) => /system|datum|Transformed|known/.test(note));

describe("points are brought into the network's system", () => {
  const pairs = Object.keys(TOWN).flatMap((from) => Object.keys(TOWN).map((to) => [from, to]));
  test.each(pairs)("from %s to %s", async (from, to) => {
    const reading = await readTown(to, { nodes: homes(from), maxSnap: 14 });
    expect(piecesOf(reading)).toEqual([15, 15, 70]);
    expect(notesOf(reading)).toEqual(
      from === to ? [] : [expect.stringContaining(`from "${from}" to the network's "${to}"`)],
    );
  });

  test.each([
    ["GeoJSON that names none", homes(DEGREES, null), 1],
    ["lon and lat", table("lon,lat", DEGREES), 1],
    ["x and y that land on it as degrees", table("x,y", DEGREES), 1],
    ["x and y of its own", table("x,y", GAUSS), 0],
    ["lon and lat that can be no degrees", table("lon,lat", GAUSS), 0],
    ["GeoJSON that wrongly says degrees", homes(GAUSS, DEGREES), 1],
  ])("%s", async (_, nodes, notes) => {
    const reading = await readTown(GAUSS, { nodes, maxSnap: 14 });
    expect([piecesOf(reading), notesOf(reading).length]).toEqual([[15, 15, 70], notes]);
  });

  test("each layer from its own, and sites too", async () => {
    const sites = { yours: homes(UTM), theirs: table("lon,lat", DEGREES) };
    const reading = await readTown(GAUSS, { nodes: homes("EPSG:3857"), sites, maxSnap: 14 });
    expect([notesOf(reading).length, reading.sites.yours.length]).toEqual([3, 2]);
  });

  test("on a graph file that names its system", async () => {
    const [x0, y0, x1, y1] = TOWN[UTM];
    const data = {
      crs: "+proj=utm +zone=32 +datum=WGS84 +units=m",
      nodes: [
        { id: "a", x: x0, y: y0 },
        { id: "b", x: x1, y: y1 },
      ],
      edges: [{ from: "a", to: "b", length: 735 }],
    };
    const source = { name: "town.json", content: JSON.stringify(data) };
    expect(piecesOf(await readNetwork(source, { nodes: homes(DEGREES) }))).toEqual([15, 15, 70]);
  });
});

test.each([
  [
    [DEGREES, { nodes: homes(GAUSS) }, null],
    'Transformed the points of homes.geojson from "EPSG:31467" to the network\'s longitude and latitude (taken as WGS 84). The datum was shifted from "DHDN" to "WGS 84", with an error of up to about 3 m.',
  ],
  [
    [UTM, { nodes: homes(UTM, "EPSG:32632") }],
    /keep their coordinates.* datums "WGS 84" and "ETRS89" are taken as one, with an error of up to about 1 m/,
  ],
  [
    [UTM, { nodes: homes(UTM, "+proj=utm +zone=32 +ellps=intl") }],
    /No shift is known from the datum .* to "ETRS89", so the points may be off by up to about 500 m/,
  ],
  [
    [UTM, { nodes: homes(UTM, "site grid") }],
    /taken to be the same.*"site grid" is not known here/,
  ],
  [
    [DEGREES, { nodes: homes(DEGREES, null) }, "EPSG:4600"],
    /"EPSG:4600" is not known here. If their datums differ/,
  ],
  [[UTM, { nodes: homes(UTM) }, null], /The lines name no coordinate system/],
])("a note says what was done: %#", async (town, note) => {
  expect(notesOf(await readTown(...town)).join("\n")).toMatch(note);
});

test("only a large error is a warning", async () => {
  const warningsOf = async (nodes) => (await readTown(UTM, { nodes })).warnings ?? [];
  expect(await warningsOf(homes(GAUSS))).toEqual([]);
  expect(await warningsOf(homes(UTM, "+proj=utm +zone=32 +ellps=intl"))).toEqual([
    expect.stringContaining("No shift is known"),
  ]);
});

test("layers that share an unknown code need no transformation", async () => {
  const reading = await readTown(
    UTM,
    { nodes: homes(UTM, "urn:ogc:def:crs:EPSG::2000") },
    "EPSG:2000",
  );
  expect([piecesOf(reading), notesOf(reading)]).toEqual([
    [15, 15, 70],
    [expect.stringMatching(/its scale was not checked/)],
  ]);
});

const rows = (content) => ({ nodes: { name: "homes.csv", content } });
test.each([
  [[UTM, { nodes: homes(UTM, "EPSG:2000") }], /"EPSG:2000" is not among the systems.*ogr2ogr/],
  [[UTM, { nodes: table("lon,lat", DEGREES) }, "EPSG:2000"], /"EPSG:2000" is not among/],
  [[UTM, { nodes: homes(DEGREES, null), maxSnap: 1e9 }, "site grid"], /"site grid" is not among/],
  [[UTM, { nodes: homes(GAUSS, "site grid") }], /"site grid" is not among/],
  [[DEGREES, { nodes: homes(DEGREES, "EPSG:4600") }], /"EPSG:4600" is not among/],
  [
    [UTM, { nodes: homes(DEGREES), maxSnap: 1e9 }, null],
    /lines are in plane coordinates of no named system/,
  ],
  [
    [DEGREES, { nodes: table("x,y", UTM) }],
    /are in plane coordinates, but the lines are in longitude/,
  ],
  [[UTM, { nodes: homes(UTM, "EPSG:25833") }], /all lie far from the lines/],
  [[UTM, { nodes: table("x,y", GAUSS) }], /all lie far from the lines/],
  [[UTM, { nodes: table("lat,lon", DEGREES) }], /swapped/],
  [[UTM, { nodes: table("y,x", UTM) }], /swapped/],
  [[DEGREES, { nodes: table("lat,lon", DEGREES) }], /swapped/],
  [[DEGREES, rows("x,y,demand\n37.8,-122.4,1\n")], /swapped/],
  [["EPSG:3857", rows("lon,lat,demand\n9.18,48.78,1\n0,90,1\n")], /x 0, y 90 has no place/],
])("points that cannot be placed are refused: %#", async (town, message) => {
  expect(await messageOf(readTown(...town))).toMatch(message);
});

test("the error in a note is the greatest of any point", async () => {
  const reading = await readTown(GAUSS, {
    ...rows("lon,lat,demand\n3,48,1\n9.1815,48.7801,1\n"),
    maxSnap: 1e6,
  });
  expect(notesOf(reading)).toEqual([expect.stringContaining("up to about 200 m")]);
});

test("small x and y on a map near its origin are no degrees", async () => {
  const reading = await readMap([line([0, 0, 100, 0])], rows("x,y,demand\n15,2,1\n85,2,1\n"), UTM);
  expect([piecesOf(reading), notesOf(reading)]).toEqual([[15, 15, 70], []]);
});

test("points that all lack a place end in a clear error", async () => {
  const message = await messageOf(readTown(UTM, rows("name,lon,lat,demand\nOak,,,3\n")));
  expect(message).toMatch(/^homes\.csv.*(coordinates|place|geometry)/);
});

describe("in a projection that stretches the map", () => {
  // 0.02° east along 60° north, and 0.01° north from there: 2,230 m by geod.
  const xy = [964862.8, 6351420, 966792.53, 6351420, 966792.53, 6352064.22];
  const onMap = 1929.73 + 644.22;
  const expectOnGround = (reading) => {
    expect(Math.abs(lengthOf(reading) / 2230 - 1)).toBeLessThan(0.005);
    expect(reading.units.length).toBe("m");
  };

  test.each([{}, { Shape_Length: onMap }])(
    "lines with %j are measured on the ground",
    async (properties) => {
      const reading = await readMap([line(xy, properties)], {}, "EPSG:6933");
      expectOnGround(reading);
      expect(reading.notes.join()).toContain("scale is off by more than 1%");
      expect(reading.geometry.x[0]).toBe(xy[0]);
    },
  );

  test("so are the edges between nodes with coordinates", async () => {
    const nodes = [0, 1, 2].map((id) => ({ id, x: xy[2 * id], y: xy[2 * id + 1] }));
    const edges = [1, 2].map((to) => ({ from: to - 1, to }));
    const content = { format: "treeloc", version: 1, crs: "EPSG:6933", nodes, edges };
    expectOnGround(await readNetwork({ name: "a", content }, { measure: true }));
  });

  test("a point goes to the line that is nearest on the ground", async () => {
    // 200 west of one line is 116 m, and 100 north of the other is 173 m.
    const nodes = layer([point(xy[2] - 200, xy[3] + 100, { id: "home", demand: 1 })], "EPSG:6933");
    const { network, geometry } = await readMap([line(xy)], { nodes }, "EPSG:6933");
    expect(geometry.x[network.ids.indexOf("home")]).toBe(xy[2]);
  });
});
