import { readNetwork, readTree } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { edgesOf, feature, layer, lengthOf, line, point, readMap } from "./map-support.ts";
import { notesOf, refusal } from "./support.ts";

const warningsOf = async (reading) => ((await reading).warnings ?? []).join("\n");
const csv = (content, name = "roads.csv") => ({ name, content });

describe("given lengths are compared with drawn ones", () => {
  const DRAWN = [300, 400, 250, 900, 120];
  /** Lines along the x axis, one after the other. */
  const road = (column, lengths, drawn = DRAWN) => {
    let x = 1000;
    return drawn.map((own, i) =>
      line([x, 0, (x += own), 0], { name: `${"ABCDE"[i]} Road`, [column]: lengths[i] }),
    );
  };

  test.each([
    ["a length of 0", "length_m", [300, 0, 250, 900, 120], /1 of 5 lines.*"B Road".* 0 m.* 400 m/],
    ["stale lengths", "Shape_Leng", [390, 400, 250, 1730, 120], /2 of 5 lines.*"D Road"/],
    ["the worst first", "length", [900, 400, 250, 1000, 120], /2 of 5 lines.*"A Road"/],
    ["a tenth too long", "length", [300, 440, 250, 900, 120], /1 of 5 lines.*"B Road"/],
    ["another order", "length", [120, 250, 300, 400, 900], /5 of 5.*"E Road".*another order/],
    ["another order in km", "length", [0.12, 0.25, 0.3, 0.4, 0.9], /5 of 5.*another order/],
    ["a stale length in km", "length", [0.3, 0.4, 0.25, 1.7, 0.12], /900 m, which would be 0.9\./],
    ["0 among rounded km", "length_km", [0.3, 0.4, 0.3, 0.9, 0], /1 of 5 lines.*"E Road"/],
    ["km that are called metres", "length_m", [0.3, 0.4, 0.25, 0.9, 0.12], /5 of 5 lines/],
    ["all twice as long", "length", [600, 800, 500, 1800, 240], /5 of 5 lines/],
    ["degrees", "length", [0.004, 0.005, 0.003, 0.012, 0.002], /seems to be in degrees/],
  ])("%s", async (_, column, lengths, message) => {
    const reading = await readMap(road(column, lengths));
    expect(await warningsOf(reading)).toMatch(message);
    expect(await warningsOf(reading)).toMatch(/given lengths are used. Give `measure: true`/);
    expect(lengthOf(reading)).toBeCloseTo(
      lengths.reduce((a, b) => a + b),
      9,
    );
  });

  test.each([
    ["slopes", "length", [309, 412, 250, 930, 121]],
    ["feet", "length", [984, 1312, 820, 2953, 394]],
    ["rounded km", "length_km", [0.3, 0.4, 0.3, 0.9, 0.1]],
    ["minutes", "minutes", [0.6, 4.8, 0.3, 1.1, 0]],
    ["minutes by their unit", "Length (min)", [300, 4.8, 250, 900, 120]],
    ["minutes under the name of a length", "length", [3.6, 4.8, 1.3, 11, 1.5]],
    ["a cost with a toll", "cost", [300, 400, 250, 2900, 120]],
    ["a column that says nothing", "effort", [900, 400, 500, 1000, 700]],
  ])("%s are no fault", async (_, length, lengths) => {
    expect(await warningsOf(readMap(road(length, lengths), { length }))).toBe("");
  });

  test("nor is a trifle on a stub, or a drawing that is not to scale", async () => {
    expect(await warningsOf(readMap(road("length", [300, 400, 3], [300, 400, 1])))).toBe("");
    expect(await warningsOf(readMap(road("length", [7, 90, 33, 5, 61]), {}, "sketch"))).toBe("");
  });

  test("a length of 0 is no rounding, even where the others are whole kilometres", async () => {
    const lines = road("length_km", [3, 4, 0], [3000, 4000, 400]);
    expect(await warningsOf(readMap(lines))).toMatch(/1 of 3 lines.*"C Road"/);
  });

  test("nothing is said where the lengths are not used", async () => {
    const lines = road("length", [300, 0, 250, 900, 120]);
    for (const options of [{ measure: true }, { unitLengths: true }])
      expect(await warningsOf(readMap(lines, options))).toBe("");
  });

  test("a line that is split counts once", async () => {
    const lines = [
      line([0, 0, 100, 0, 400, 0], { length: 800 }),
      line([100, 0, 100, 50], { length: 50 }),
    ];
    expect(await warningsOf(readMap(lines))).toMatch(/1 of 2 lines.*as 800 and drawn as 400 m/);
  });

  test.each([
    [45, 1113.19, /stretched metres of a Mercator/],
    [12, 1113.19, /stretched metres of a Mercator/],
    [45, 788, /^$/],
    [0, 1113.19, /^$/],
  ])("on a map in degrees at latitude %d, %d metres", async (y, length, message) => {
    const lines = [line([7, y, 7.01, y], { length })];
    expect(await warningsOf(readMap(lines, {}, null))).toMatch(message);
  });

  test("long lines in degrees keep their lengths", async () => {
    const reading = await readMap([line([20, 60, 21.5, 60], { LENGTH: 1.5 })], {}, null);
    expect(await warningsOf(reading)).toMatch(/"LENGTH".*seems to be in degrees/);
    expect(lengthOf(reading)).toBe(1.5);
  });

  test("in a list of edges with geometries too", async () => {
    const rows = ["a,b,300,0 0;300 0", "b,c,400,300 0;700 0", "c,d,950,700 0;900 0"].map((row) =>
      row.replace(/([^,]*);(.*)/, '"LINESTRING ($1, $2)"'),
    );
    expect(await warningsOf(readNetwork(csv(`from,to,length,wkt\n${rows.join("\n")}`)))).toMatch(
      /1 of 3 lines. The worst is roads.csv, line 4/,
    );
  });

  test.each([
    [1000, "m"],
    [1015, "m"],
    [985, "m"],
    [1030, undefined],
    [970, undefined],
    [1, undefined],
  ])("a length of %d on a line of 1000 m has the unit %s", async (length, unit) => {
    expect((await readMap([line([0, 0, 1000, 0], { length })])).units?.length).toBe(unit);
  });

  test("a Mercator map's own metres are told from true ones", async () => {
    const read = (length) =>
      readMap([line([0, 8399738, 2000, 8399738], { length })], {}, "EPSG:3857");
    expect(Math.round(lengthOf(await read(2000)))).toBe(999);
    expect([lengthOf(await read(1000)), lengthOf(await read(1950))]).toEqual([1000, 1950]);
  });
});

describe("named ends are compared with the drawing", () => {
  const named = (...lines) =>
    lines.map(([from_node, to_node, ...xy]) => line(xy, { from_node, to_node }));
  const main = ["a", "b", 0, 0, 200, 0, 400, 0];

  test.each([
    ["a bridge", ["b", "c", 400, 0, 200, 300, 200, 0, 200, -200], /x 200, y 0.*names no node/],
    ["two names at one place", ["x", "c", 400, 0, 900, 0], /x 400, y 0.*do not match/],
  ])("%s", async (_, other, message) => {
    const warning = await warningsOf(readMap(named(main, other)));
    expect(warning).toMatch(message);
    expect(warning).toMatch(/in 1 place.*`from: "from_node"` and `to: "to_node"`/);
  });

  test("one name at two places", async () => {
    const lines = named(main, ["b", "c", 400, 0, 900, 0], ["c", "a", 900, 0, 900, 500]);
    expect(await warningsOf(readMap(lines))).toMatch(/in 1 place, such as x 900/);
  });

  test("lines that agree pass, whichever way they are drawn and in how many parts", async () => {
    const parts = [0, 1].map((i) => [
      [900, 50 * i],
      [900, 50 * i + 50],
    ]);
    const lines = named(main, ["b", "c", 900, 0, 400, 0], ["", "", 0, 0, 0, 70]).concat(
      feature("MultiLineString", parts, { from_node: "c", to_node: "d" }),
    );
    expect(await warningsOf(readMap(lines))).toBe("");
  });

  test("where the names are followed, a line that is drawn elsewhere is named", async () => {
    const read = (x) =>
      readMap(named(main, ["b", "c", x, 0, 900, 0]), { from: "from_node", to: "to_node" });
    expect(await warningsOf(read(600))).toMatch(/1 node.*"b".*features\[1\].*end 200 m from/);
    expect(await warningsOf(read(401))).toBe("");
  });
});

describe("points in degrees on a schematic drawing", () => {
  const sketch = csv(
    'from,to,wkt\na,b,"LINESTRING (0 50, 30 50)"\nb,c,"LINESTRING (30 50, 70 50)"',
  );
  const homes = (header, rows = "8.541,47.371,3\n8.548,47.374,4") => ({
    nodes: csv(`${header},homes\n${rows}`, "homes.csv"),
  });

  test.each(["lon,lat", "x,y"])("are pointed out in columns %s", async (header) => {
    expect(await warningsOf(readNetwork(sketch, homes(header)))).toMatch(/schematic drawing/);
  });

  test("also where the sketch is taken to be in degrees", async () => {
    expect(await warningsOf(readMap([line([0, 50, 30, 50])], homes("lon,lat"), null))).toMatch(
      /schematic drawing/,
    );
  });

  test("points of the drawing itself, and degrees on a real map, pass", async () => {
    expect(await warningsOf(readNetwork(sketch, homes("x,y", "10,49,3\n60,51,4")))).toBe("");
    const street = line([8.54, 47.371, 8.55, 47.374]);
    expect(await warningsOf(readMap([street], homes("lon,lat"), null))).toBe("");
  });
});

describe("points far from any line", () => {
  const road = [line([0, 0, 1000, 0])];
  const homes = [
    point(10, 290, { name: "Near", homes: 5 }),
    point(500, 310, { name: "Far", homes: 1 }),
    point(3000, 0, { name: "Beyond", homes: 2 }),
  ];

  test("are counted with their demand", async () => {
    expect(await warningsOf(readMap(road, { nodes: layer(homes) }))).toMatch(
      /^2 points .* more than 300 m, with a demand of 3 out of 8 \(38%\).*"Beyond", at 2000 m/,
    );
    expect(await warningsOf(readMap(road, { nodes: layer(homes), unitDemands: true }))).toMatch(
      /demand of 2 out of 3/,
    );
  });

  test("get only a note if they hold under a hundredth of the demand", async () => {
    const nodes = layer([point(10, 0, { homes: 1000 }), ...homes]);
    expect(await warningsOf(readMap(road, { nodes }))).toBe("");
    expect(await notesOf(await readMap(road, { nodes }))).toMatch(
      /far from any line.* 3 out of 1008/,
    );
  });

  test("are not told of again if their own line was dropped", async () => {
    const lines = [line([0, 0, 500, 0]), line([500, 0, 1000, 0]), line([0, 900, 50, 900])];
    const options = { nodes: layer([point(0, 905, { homes: 1 })]), largestComponent: true };
    const warnings = await warningsOf(readMap(lines, options));
    expect(warnings).toMatch(/part that was dropped.*moved by 905 m/);
    expect(warnings).not.toMatch(/far from any line/);
  });

  test("the limit is the same on a map in feet", async () => {
    const nodes = layer(homes, "EPSG:2263");
    expect(await warningsOf(readMap(road, { nodes }, "EPSG:2263"))).toMatch(/^1 point .* 984 ft/);
  });

  test("sites are counted too, and users without a demand are not", async () => {
    expect(await warningsOf(readMap(road, { sites: { theirs: layer(homes) } }))).toMatch(
      /^2 points .* more than 300 m\. /,
    );
    const nodes = layer([homes[0], point(0, 900, { homes: 0 })]);
    expect(await warningsOf(readMap(road, { nodes }))).toBe("");
  });
});

test("a line with a single vertex is left out and named, alone or as a part", async () => {
  const lines = [
    line([0, 0, 300, 0]),
    line([100, 0]),
    feature("MultiLineString", [
      [],
      [[9, 9]],
      [
        [300, 0],
        [300, 40],
      ],
    ]),
  ];
  const reading = await readMap(lines);
  expect(edgesOf(reading)).toEqual(["n1-n2:300", "n2-n3:40"]);
  expect(await notesOf(reading)).toMatch(/Left out .* 2 lines .*single vertex.*features\[1\]/);
  expect(await notesOf(reading)).not.toMatch(/cut/);
});

test("a near miss is found at the end of a street that is listed in both directions", async () => {
  const lines = [
    line([0, 0, 100, 0]),
    line([0, 0, 0, 90, 60, 90, 60, 0.1]),
    line([60, 0.1, 60, 90, 0, 90, 0, 0]),
  ];
  expect(await notesOf(readMap(lines))).toMatch(/ends very near another.*x 60, y 0.1/);
});

test("the halves of a closed line are not said to be listed twice", async () => {
  const lines = [line([0, 0, 100, 0, 100, 100, 0, 100, 0, 0]), line([100, 100, 300, 100])];
  const reading = await readMap(lines);
  expect(edgesOf(reading)).toEqual(["n1-n2:200", "n2-n3:200"]);
  expect(await notesOf(reading)).not.toMatch(/Merged|again/);
  expect((await refusal(readTree(layer([lines[0]])))).code).toBe("self-loop");
});
