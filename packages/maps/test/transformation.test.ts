// All expected coordinates are those of PROJ 9.1, by the way that it chooses itself.
import {
  areDifferent,
  canTransform,
  describeCrs,
  findTransformation,
  nameForGis,
  toWgs84,
} from "@tree/maps";
import { describe, expect, test } from "vitest";

const wayOf = (from, to) => findTransformation(describeCrs(from), describeCrs(to));
const gap = ({ x, y }, [east, north]) => Math.hypot(x - east, y - north);

const GRS_80 = 'SPHEROID["GRS_1980",6378137.0,298.257222101]';
const HAYFORD = 'SPHEROID["International_1924",6378388.0,297.0]';
const degrees = (datum, shape) =>
  `GEOGCS["GCS_${datum}",DATUM["D_${datum}",${shape}],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
const zone15 = (datum = "North_American_1983", shape = GRS_80, more = "") =>
  `PROJCS["Zone_15",${degrees(datum, shape)},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["Central_Meridian",-93.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]${more}]`;
const HEIGHTS =
  'VERTCS["NAVD_1988",VDATUM["NAVD_1988"],PARAMETER["Direction",1.0],UNIT["Foot_US",0.3048006096012192],AUTHORITY["EPSG",6360]]';

test.each([
  ["EPSG:4326", [-0.1276, 51.5072], "EPSG:27700", [530043.19, 180358.21], 2],
  ["EPSG:4326", [9.18, 48.78], "EPSG:31467", [3513304.18, 5404737.98], 3],
  ["EPSG:4326", [14.42, 50.08], "EPSG:5514", [-743011.72, -1043823.18], 1],
  ["EPSG:4326", [19.15, 48.73], "EPSG:5514", [-417513.46, -1229153.47], 1],
  ["EPSG:4326", [8.54, 47.37], "EPSG:2056", [2683186.29, 1247156.74], 1],
  ["EPSG:4326", [4.9, 52.37], "EPSG:28992", [121819.37, 487013.76], 1],
  ["EPSG:4326", [2.35, 48.85], "EPSG:27572", [600990.89, 2427961.51], 2],
  ["EPSG:4326", [-93.27, 44.98], "EPSG:26715", [478728.9, 4980549.12], 10],
  ["EPSG:4326", [-149.9, 61.2], "EPSG:26706", [344289.66, 6788375.29], 12],
  ["EPSG:23030", [440000, 4474000], "EPSG:25830", [439890.91, 4473792.6], 3],
])(
  "%s %s is shifted into %s, within the error that is given",
  async (from, place, to, expected, error) => {
    const way = await wayOf(from, to);
    const moved = way.apply(...place);
    expect([way.datums.shift, moved.error]).toEqual(["applied", error]);
    expect(gap(moved, expected)).toBeLessThan(error);
  },
);

describe("one system in two spellings needs no transformation", () => {
  test.each([
    "urn:ogc:def:crs:EPSG:6.6:26915",
    "http://www.opengis.net/def/crs/EPSG/0/26915",
    "{'init': 'epsg:26915'}",
    "26915",
    "EPSG:26915+5703",
    "urn:ogc:def:crs,crs:EPSG::26915,crs:EPSG::5703",
    "+proj=utm +zone=15 +datum=NAD83 +units=m +no_defs",
    zone15(),
    zone15().replaceAll("[", " (\n").replaceAll("]", ")"),
    `${zone15()},${HEIGHTS}`,
    `${zone15(undefined, undefined, ',AUTHORITY["EPSG",26915]')},${HEIGHTS}`,
    `COMPD_CS["With heights",${zone15()},${HEIGHTS.replace("VERTCS", "VERT_CS")},AUTHORITY["EPSG","9999"]]`,
  ])("%#", async (text) => {
    const { moves, datums } = await wayOf(text, "EPSG:26915");
    expect([moves, datums, describeCrs(text).unit]).toEqual([false, undefined, "m"]);
  });

  test.each([
    ["EPSG:7415", "EPSG:28992"],
    ["ESRI:102718", "EPSG:2263"],
    ["ESRI:102100", "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null"],
    ["CRS84", degrees("WGS_1984", 'SPHEROID["WGS 84",6378137,298.257223563],TOWGS84[0,0,0]')],
    [zone15("Island", HAYFORD), zone15("Island", HAYFORD).replace("Zone_15", "Island_Grid")],
  ])("%s", async (one, other) => {
    expect(await wayOf(one, other)).toMatchObject({ moves: false, datums: undefined });
  });
});

test.each([
  ["a false easting", "500000.0", "500001.0", [1, 0]],
  ["the unit", '"Meter",1.0', '"Half",0.5', [-20_000, 5_000_000]],
])("systems that differ only in %s are two", async (_, before, after, [east, north]) => {
  const way = await wayOf(zone15(), zone15().replace(before, after));
  expect(gap(way.apply(480_000, 5_000_000), [480_000 + east, 5_000_000 + north])).toBeLessThan(
    0.01,
  );
});

describe("two datums are never one in silence", () => {
  test.each([
    ["EPSG:25832", "EPSG:32632", "negligible", 1],
    ["EPSG:4269", "EPSG:4258", "negligible", 5],
    [degrees("CH1903+", 'SPHEROID["Bessel",6377397.155,299.1528128]'), "CH1903", "applied", 3],
    [zone15("Island"), "EPSG:32615", "unknown", 5],
    [zone15("Island", HAYFORD), zone15("Mainland", HAYFORD), "unknown", 1000],
    [degrees("Island", HAYFORD), "EPSG:4326", "unknown", 500],
    [degrees("Island", HAYFORD), "EPSG:4230", "unknown", 500],
    [degrees("WGS_1984", HAYFORD), "EPSG:4326", "unknown", 500],
    ["+proj=longlat +ellps=intl", degrees("Unknown", HAYFORD), "unknown", 1000],
  ])("%#", async (from, to, shift, error) => {
    const way = await wayOf(from, to);
    const place = way.apply(8, 47);
    expect([way.datums.shift, place.error]).toEqual([shift, error]);
    expect(gap(place, [8, 47])).toBeLessThan(1e-7);
  });

  test("a shift is doubted outside its region, which may span 180°", async () => {
    const errorAt = async (crs, ...place) => (await wayOf(crs, "EPSG:4326")).apply(...place).error;
    const places = [
      [-1, 52],
      [-30, 52],
      [20, 52],
      [-1, 40],
      [-1, 70],
    ];
    expect(await Promise.all(places.map((place) => errorAt("EPSG:4277", ...place)))).toEqual([
      2, 200, 200, 200, 200,
    ]);
    expect(await errorAt("EPSG:4284", -175, 66)).toBe(5);
  });

  const BESSEL = 'ELLIPSOID["Bessel 1841",6377397.155,299.1528128]';
  const conversion = 'PARAMETER["Longitude of natural origin",9],PARAMETER["False easting",500000]';
  const bound = (method, turns) =>
    `BOUNDCRS[SOURCECRS[PROJCRS["Own",BASEGEOGCRS["Own",DATUM["Own",${BESSEL}]],CONVERSION["Own",METHOD["Transverse Mercator"],${conversion}]]],TARGETCRS[${degrees("WGS_1984", GRS_80)}],ABRIDGEDTRANSFORMATION["Own",METHOD["${method}"],${[600, 70, 400, ...turns, 1.000007].map((value) => `PARAMETER["",${value}]`)}]]`;
  test.each([
    "+proj=tmerc +lon_0=9 +x_0=500000 +ellps=bessel +towgs84=600,70,400,1,2,-3,7",
    `PROJCS["Own",GEOGCS["Own",DATUM["Own",${BESSEL},TOWGS84[600,70,400,1,2,-3,7]]],PROJECTION["Transverse_Mercator"],${conversion}]`,
    bound("Position Vector transformation (geog2D domain)", [1, 2, -3]),
    bound("Coordinate Frame rotation", [-1, -2, 3]),
  ])("a file's own shift is applied: %#", async (crs) => {
    const place = (await toWgs84(crs))(510_000, 5_400_000);
    expect(place).toEqual([expect.closeTo(9.1343717, 6), expect.closeTo(48.7368423, 6)]);
  });
});

test("grads that count from Paris become degrees", async () => {
  const crs =
    'GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",SPHEROID["Clarke_1880_IGN",6378249.2,293.466021293627]],PRIMEM["Paris",2.33722917],UNIT["Grad",0.0157079632679489]]';
  const place = (await toWgs84(crs))(0.0149931, 54.2778547);
  expect(place).toEqual([expect.closeTo(2.35, 4), expect.closeTo(48.85, 4)]);
});

describe("what is not known has no way", () => {
  test.each([
    "EPSG:2000",
    "EPSG:99999",
    "site grid",
    'LOCAL_CS["Plant",UNIT["Meter",1]]',
    zone15().replace("Transverse_Mercator", "Winkel_Tripel"),
    zone15().replace("Transverse_Mercator", "Krovak"),
    zone15().replace("-93.0", "west"),
    zone15(undefined, undefined, ',AXIS["X",SOUTH],AXIS["Y",WEST]'),
    zone15().slice(0, 60),
    "+proj=wintri +datum=WGS84",
    "+proj=utm +datum=WGS84",
    `PROJCS["Deep",${"A[".repeat(100_000)}`,
  ])("%#", async (crs) => {
    expect([canTransform(describeCrs(crs)), await toWgs84(crs)]).toEqual([false, undefined]);
  });

  test.each([
    ["EPSG:2000", "EPSG:2001", true],
    ["EPSG:2000", "CRS84", true],
    ["EPSG:2136", zone15(), true],
    [zone15().replace("Transverse_Mercator", "Robinson"), zone15(), true],
    ["EPSG:2000", zone15(), false],
    ["site grid", "EPSG:25832", false],
  ])("but may be known to differ: %#", (one, other, expected) => {
    expect(areDifferent(describeCrs(one), describeCrs(other))).toBe(expected);
  });

  test("a place beyond a map is NaN", async () => {
    expect((await wayOf("EPSG:4326", "EPSG:3857")).apply(0, 90).y).toBeNaN();
    expect((await wayOf("EPSG:4326", "EPSG:25832")).apply(9, 100).y).toBeNaN();
  });
});

test.each([
  ["{'init': 'epsg:32632'}", "EPSG:32632"],
  ["32632", "EPSG:32632"],
  ["EPSG:102718", "ESRI:102718"],
  ["ED50", "EPSG:4230"],
  ["urn:ogc:def:crs:EPSG::32632"],
  ["EPSG:25832+7837"],
  ["site grid"],
  [zone15(undefined, undefined, ',AUTHORITY["EPSG",26915]')],
])("a GIS gets a name that it knows: %#", (text, name = text) => {
  expect(nameForGis(text)).toBe(name);
});

describe("the details of a definition", () => {
  test("a negative scale turns the map, as Esri writes the grids of South Africa", async () => {
    const way = await wayOf(
      zone15(),
      zone15().replace("0.9996", "-0.9996").replace("500000.0", "0"),
    );
    expect(gap(way.apply(480_000, 5_000_000), [20_000, -5_000_000])).toBeLessThan(0.01);
  });

  test("standard parallels come in either order", async () => {
    const cone = (one, other) => `+proj=lcc +lat_1=${one} +lat_2=${other} +datum=NAD83`;
    expect((await wayOf(cone(33, 45), cone(45, 33))).moves).toBe(false);
  });

  test("an ellipsoid may be in feet", async () => {
    const inFeet = 'ELLIPSOID["GRS 1980",20925646.325,298.257222101,LENGTHUNIT["foot",0.3048]]';
    expect(await wayOf(zone15(undefined, inFeet), "EPSG:26915")).toMatchObject({ moves: false });
  });

  test("a text's numbers go before its code, which names a datum that the text does not", async () => {
    const code = ',AUTHORITY["EPSG",26915]';
    const edited = zone15(undefined, undefined, code).replace("500000.0", "400000.0");
    expect((await wayOf(edited, zone15())).apply(380_000, 5e6).x).toBeCloseTo(480_000, 2);
    expect((await wayOf(zone15("Odd", GRS_80, code), "CRS84")).datums.from).toBe("NAD83");
  });

  test("a text's own shift serves outside the regions of the known ones", async () => {
    const way = await wayOf(
      degrees("European_1950", `${HAYFORD},TOWGS84[-103,-106,-141]`),
      "CRS84",
    );
    expect([way.apply(-3.7, 40.4).error, way.apply(44, 33).error]).toEqual([2, 10]);
  });

  test("datums without names are told apart by their shifts", async () => {
    const own = (dz) => `+proj=longlat +ellps=intl +towgs84=0,0,${dz}`;
    // At the equator, a shift along the Earth's axis is one to the north: 110,575 m are a degree.
    expect((await wayOf(own(150), own(50))).apply(0, 0).y).toBeCloseTo(100 / 110_575, 7);
    expect((await wayOf(own(50), `${own(50)} +no_defs`)).datums).toBeUndefined();
  });

  test("an unknown datum on GRS 80 is taken to lie near WGS 84", async () => {
    const [unknown, known] = [
      await wayOf(degrees("New", GRS_80), "EPSG:4121"),
      await wayOf("CRS84", "EPSG:4121"),
    ];
    expect(unknown.apply(23.7, 38)).toEqual({ ...known.apply(23.7, 38), error: 6 });
  });
});
