import { describeCrs, findTransformation, groundIfStretched, groundOf } from "@tree/maps";
import { expect, test } from "vitest";

const expectNear = (length, metres) => expect(Math.abs(length / metres - 1)).toBeLessThan(0.005);

// A way of 0.01° east and then 0.01° north: its corners by PROJ, and its two lengths by geod.
test.each([
  [
    "EPSG:6933",
    [964862.803, 6351419.997, 965827.665, 6351419.997, 965827.665, 6352064.221],
    558.0,
    1114.1,
  ],
  [
    "ESRI:54009",
    [-4675724.398, -3643853.564, -4674807.589, -3643853.564, -4675100.409, -3642682.98],
    964.9,
    1108.5,
  ],
  [
    "ESRI:54008",
    [7884683.509, 4984944.378, 7885471.978, 4984944.378, 7884100.204, 4986055.697],
    788.5,
    1111.3,
  ],
  [
    "EPSG:4087",
    [2671667.779, 6679169.448, 2672780.974, 6679169.448, 2672780.974, 6680282.643],
    558.0,
    1114.1,
  ],
  [
    "EPSG:8857",
    [12179376.884, 4467702.045, 12180246.839, 4467702.045, 12179573.85, 4468852.004],
    901.6,
    1109.6,
  ],
  [
    "EPSG:3035",
    [1759253.327, 989737.758, 1760198.832, 989411.329, 1760487.098, 990464.678],
    983.6,
    1108.2,
  ],
  [
    "EPSG:3413",
    [-3098316.483, 830191.399, -3098461.331, 829650.629, -3097347.664, 829352.431],
    541.1,
    1114.3,
  ],
  [
    "EPSG:5070",
    [-3107892.679, 5061168.975, -3107380.444, 5060841.969, -3106846.686, 5061678.168],
    541.1,
    1114.3,
  ],
  [
    "EPSG:32632",
    [2101627.387, 4716492.147, 2102473.761, 4716683.444, 2102221.164, 4717800.606],
    841.4,
    1110.5,
  ],
  [
    "EPSG:2263",
    [-1048213.945, -5143278.219, -1044831.791, -5143510.05, -1044575.471, -5139767.496],
    1001.2,
    1107.9,
  ],
  [
    "+proj=aeqd +lat_0=50 +lon_0=8 +datum=WGS84",
    [6191807.403, 454985.38, 6192462.17, 455830.973, 6191633.547, 456721.022],
    983.6,
    1108.2,
  ],
  [
    "+proj=eqdc +lat_1=0 +lat_2=20 +lon_0=8 +datum=WGS84",
    [189215.906, 5541417.711, 190161.974, 5541423.432, 190155.232, 5542535.703],
    717.0,
    1112.3,
  ],
  [
    "+proj=robin +datum=WGS84",
    [1793543.051, 6433621.288, 1794290.361, 6433621.288, 1794116.805, 6434593.543],
    541.1,
    1114.3,
  ],
  [
    "+proj=mill +datum=WGS84",
    [2668681.247, 7792521.189, 2669793.198, 7792521.189, 2669793.198, 7794209.449],
    541.1,
    1114.3,
  ],
])("%s is measured on the ground where it is off", async (crs, xy, east, north) => {
  const ground = await groundIfStretched(describeCrs(crs), xy);
  expectNear(ground.length(xy, 0, 4), east);
  expectNear(ground.length(xy, 2, 6), north);
  // Snapping goes by these two.
  const [x, y] = xy;
  expectNear(ground.scale(y) * 10, ground.distance(x, y, x, y + 10));
  expectNear(ground.scale(y) * ground.narrowing(y) * 10, ground.distance(x, y, x + 10, y));
});

test.each([
  ["EPSG:25832", 500_000, 5_400_000],
  ["EPSG:25832", 1_300_000, 5_400_000],
  ["EPSG:2154", 650_000, 6_860_000],
  ["EPSG:2263", 980_000, 200_000],
  ["EPSG:6933", 0, 3_660_000],
  ["EPSG:3035", 1e9, 1e9],
])("%s stays a plane at %d, %d", async (crs, ...xy) => {
  expect(await groundIfStretched(describeCrs(crs), xy)).toBeUndefined();
});

test("one place where the scale is off is enough, however many others there are", async () => {
  const xy = Array.from({ length: 2000 }, (_, at) => (at % 2 ? 5_400_000 : 500_000 + at));
  xy[1002] = 1_500_000;
  expect((await groundIfStretched(describeCrs("EPSG:25832"), xy)).isStretched).toBe(true);
});

test.each([
  "EPSG:4807",
  'GEOGCS["Grads",DATUM["D",SPHEROID["S",6378249.2,293.466]],UNIT["grad",0.015707963267949]]',
])("grads are no degrees in %s", (crs) => {
  const ground = groundOf(describeCrs(crs), [0, 0.01], [54, 54.01]);
  // By geod, from 48.6° north.
  expectNear(ground.distance(0, 54, 0.01, 54), 663.8);
  expectNear(ground.distance(0, 54, 0, 54.01), 1000.8);
});

// PROJ's coordinates of 3° E 10° N.
test.each([
  ["lcc +lat_1=15 +lat_2=0 +lat_0=7", 108808.611, 329185.524],
  ["lcc +lat_1=0 +lat_2=-15 +lat_0=-7", 113888.114, 1893951.701],
  ["aea +lat_1=0 +lat_2=20 +lat_0=5", 107984.512, 560839.059],
  ["aea +lat_1=-20 +lat_2=0 +lat_0=5", 114557.102, 536183.379],
  ["eqdc +lat_1=20 +lat_2=0 +lat_0=5", 107984.115, 553132.22],
  ["cea +lat_ts=0", 111319.491, 1100285.57],
  ["eqc +lat_ts=0 +lat_0=20", 111319.491, -1113194.908],
])("the equator is a standard parallel in %s", async (projection, x, y) => {
  const system = describeCrs(`+proj=${projection} +lon_0=2 +datum=WGS84`);
  const place = (await findTransformation(describeCrs("EPSG:4326"), system)).apply(3, 10);
  expect(Math.hypot(place.x - x, place.y - y)).toBeLessThan(0.01);
});

test("degrees are brought into the grads of Paris, as PROJ does it", async () => {
  const way = await findTransformation(describeCrs("EPSG:4326"), describeCrs("EPSG:4807"));
  const { x, y } = way.apply(3, 48);
  expect([x, y]).toEqual([expect.closeTo(0.737173, 4), expect.closeTo(53.333399, 4)]);
});
