import { readNetwork } from "@tree/formats";
import { expect, test } from "vitest";
import { idsOf } from "./map-support.ts";
import { speedsOn, STREET } from "./osm-support.ts";
import { sample } from "./sample-support.ts";
import { messageOf, refusal } from "./support.ts";

/** Tags from `key=value` words. A way is residential unless they say otherwise. */
const tagsOf = (text) => ({
  ...STREET,
  ...Object.fromEntries(text.split(/ (?=\S+=)/).map((tag) => tag.split("="))),
});

test("cars have a speed for each kind of way", async () => {
  const speeds = {
    motorway: 100,
    motorway_link: 60,
    trunk: 80,
    trunk_link: 50,
    primary: 50,
    primary_link: 40,
    secondary: 45,
    secondary_link: 35,
    tertiary: 40,
    tertiary_link: 30,
    unclassified: 30,
    residential: 25,
    road: 25,
    living_street: 10,
    service: 0,
    track: 0,
    construction: 0,
    constructor: 0,
  };
  for (const [highway, speed] of Object.entries(speeds))
    expect([highway, await speedsOn({ highway, oneway: "no" })]).toEqual([highway, [speed, speed]]);
});

test.each([
  ["drive", "maxspeed=70", 70, 70],
  ["drive", "maxspeed=30 mph", 48, 48],
  ["drive", "maxspeed=50; 40", 25, 25],
  ["drive", "maxspeed=DE:urban", 50, 50],
  ["drive", "maxspeed=0", 25, 25],
  ["drive", "maxspeed=90 km/h", 90, 90],
  ["drive", "maxspeed=none", 140, 140],
  ["drive", "maxspeed=walk", 5, 5],
  ["drive", "maxspeed=signals", 25, 25],
  ["drive", "maxspeed=DE:zone30", 30, 30],
  ["drive", "maxspeed=BE-VLG:zone:20", 20, 20],
  ["drive", "maxspeed=RU:rural", 90, 90],
  ["drive", "maxspeed=DE:rural", 100, 100],
  ["drive", "maxspeed=BE-VLG:rural", 70, 70],
  ["drive", "maxspeed=BE-WAL:rural", 90, 90],
  ["drive", "maxspeed:forward=100 maxspeed:backward=70", 100, 70],
  ["drive", "maxspeed=50 maxspeed:backward=30", 50, 30],
  ["drive", "maxspeed:forward=60", 60, 25],
  ["drive", "oneway=-1 maxspeed:forward=100 maxspeed:backward=70", 0, 70],
  ["drive", "motor_vehicle=agricultural; forestry", 0, 0],
  ["drive", "motor_vehicle=agricultural;destination", 25, 25],
  ["drive", "access=emergency", 0, 0],
  ["drive", "access=psv", 0, 0],
  ["drive", "vehicle=military", 0, 0],
  ["drive", "impassable=yes", 0, 0],
  ["drive", "motor_vehicle:backward=no", 25, 0],
  ["drive", "access:forward=psv", 0, 25],
  ["drive", "vehicle:forward=no motorcar:forward=yes", 25, 25],
  ["drive", "oneway=yes motorcar:forward=no", 0, 0],
  ["drive", "oneway:motor_vehicle=yes", 25, 0],
  ["drive", "oneway=yes oneway:motorcar=no", 25, 25],
  ["drive", "oneway=no oneway:vehicle=-1", 0, 25],
  ["drive", "area=yes", 0, 0],
  ["drive", "access=private", 0, 0],
  ["drive", "access=destination", 25, 25],
  ["drive", "access=no motorcar=yes", 25, 25],
  ["drive", "vehicle=yes motor_vehicle=no", 0, 0],
  ["drive", "highway=footway motorcar=yes", 0, 0],
  ["drive", "oneway=true", 25, 0],
  ["drive", "oneway=1", 25, 0],
  ["drive", "oneway=-1", 0, 25],
  ["drive", "oneway=reverse", 0, 25],
  ["drive", "oneway=reversible", 25, 25],
  ["drive", "highway=motorway", 100, 0],
  ["drive", "highway=motorway_link", 60, 60],
  ["drive", "junction=roundabout", 25, 0],
  ["drive", "junction=circular", 25, 0],
  ["drive", "junction=roundabout oneway=no", 25, 25],
  ["drive", "oneway=yes oneway:bicycle=no cycleway=opposite", 25, 0],
  ["walk", "oneway=yes maxspeed=70", 5, 5],
  ["walk", "highway=footway", 5, 5],
  ["walk", "highway=pedestrian area=yes", 5, 5],
  ["walk", "highway=motorway", 0, 0],
  ["walk", "highway=trunk motorroad=yes", 0, 0],
  ["walk", "foot=no", 0, 0],
  ["walk", "access=military", 0, 0],
  ["walk", "impassable=yes", 0, 0],
  ["walk", "foot:backward=no", 5, 0],
  ["walk", "vehicle:backward=no", 5, 5],
  ["walk", "access=private foot=permissive", 5, 5],
  ["walk", "highway=bridleway", 0, 0],
  ["walk", "highway=bridleway foot=yes", 5, 5],
  ["bike", "highway=cycleway", 15, 15],
  ["bike", "oneway=yes maxspeed=70", 15, 0],
  ["bike", "oneway=yes oneway:bicycle=no", 15, 15],
  ["bike", "oneway:bicycle=-1", 0, 15],
  ["bike", "oneway=yes cycleway=opposite_lane", 15, 15],
  ["bike", "oneway=yes cycleway:left:oneway=-1", 15, 15],
  ["bike", "oneway=yes oneway:bicycle=yes cycleway=opposite", 15, 0],
  ["bike", "junction=roundabout", 15, 0],
  ["bike", "highway=footway", 0, 0],
  ["bike", "highway=footway bicycle=designated", 10, 10],
  ["bike", "oneway=yes bicycle=dismount", 5, 5],
  ["bike", "highway=steps", 0, 0],
  ["bike", "oneway=-1 cycleway:left:oneway=-1", 0, 15],
  ["bike", "oneway=-1 cycleway:right:oneway=yes", 15, 15],
  ["bike", "oneway=-1 cycleway=opposite", 15, 15],
  ["bike", "oneway=yes cycleway:right:oneway=yes", 15, 0],
  ["bike", "oneway:motor_vehicle=yes", 15, 15],
  ["bike", "oneway:vehicle=yes", 15, 0],
  ["bike", "bicycle:forward=no", 0, 15],
  ["bike", "vehicle=forestry", 0, 0],
  ["bike", "vehicle=no", 0, 0],
  ["bike", "motor_vehicle=no", 15, 15],
])("to %s on %s is %d km/h, and %d back", async (travel, tags, there, back) => {
  expect(await speedsOn(tagsOf(tags), { travel })).toEqual([there, back]);
});

// The crossing is 1.112 km long, so 1 minute is 67 km/h.
test.each([
  ["drive", {}, 0],
  ["drive", { foot: "yes" }, 0],
  ["drive", { motor_vehicle: "private" }, 0],
  ["drive", { motor_vehicle: "yes", maxspeed: "30" }, 15],
  ["drive", { motorcar: "yes", duration: "soon" }, 15],
  ["drive", { motorcar: "yes", duration: "2" }, 33],
  ["drive", { motorcar: "yes", duration: "00:05" }, 13],
  ["drive", { motorcar: "yes", duration: "1:07" }, 1],
  ["drive", { motorcar: "yes", duration: "00:01:30" }, 44],
  ["drive", { motorcar: "yes", duration: "PT1M30S" }, 44],
  ["drive", { highway: "primary" }, 15],
  ["drive", { highway: "footway" }, 0],
  ["walk", { foot: "yes" }, 15],
  ["walk", { motorcar: "yes", foot: "no" }, 0],
  ["bike", { bicycle: "dismount" }, 15],
])("to %s, a ferry with %j goes at %d km/h", async (travel, tags, speed) => {
  expect(await speedsOn({ route: "ferry", ...tags }, { travel })).toEqual([speed, speed]);
});

test("a speed that the user gives beats the signposted one, for that kind alone", async () => {
  const speed = ["Primary = 12", "trunk=7.5"];
  expect(await speedsOn(tagsOf("highway=primary maxspeed=70"), { speed })).toEqual([12, 12]);
  const ferry = { route: "ferry", motorcar: "yes", duration: "1" };
  expect(await speedsOn(ferry, { speed: ["ferry=9"] })).toEqual([9, 9]);
  expect(await speedsOn(tagsOf("highway=primary_link"), { speed })).toEqual([40, 40]);
});

test("any tag can be skipped, and its junctions go with it", async () => {
  const reading = await readNetwork(sample("town.osm"), {
    travel: "walk",
    skip: ["surface=Gravel", "highway=tertiary"],
  });
  expect(idsOf(reading).sort()).toEqual(["1", "3", "4", "9000000005"]);
});

test.each([
  [{ travel: "car" }, /"car".*drive, walk, bike/],
  [{ speed: ["30"] }, /"30" is no kind of way with a speed/],
  [{ speed: ["primary=0"] }, /above 0.*skip/],
  [{ speed: ["primary=fast"] }, /above 0/],
  [{ speed: ["footway=4"] }, /"footway".*driving.*motorway/],
  [{ speed: ["road=4", "road=5"] }, /two speeds/],
  [{ length: "maxspeed" }, /length.*does not apply/],
  [{ layer: "lines" }, /layer.*does not apply/],
])("%j is refused", async (options, message) => {
  expect(await refusal(readNetwork(sample("town.osm.pbf"), options))).toMatchObject({
    code: "invalid-option",
    message: expect.stringMatching(message),
  });
});

test("other formats have no way to travel", async () => {
  for (const options of [{ travel: "walk" }, { speed: ["road=4"] }])
    expect(await messageOf(readNetwork({ name: "a.csv", content: "a,b,1" }, options))).toMatch(
      /does not apply/,
    );
});
