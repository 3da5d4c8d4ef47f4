import { describe, expect, test } from "vitest";
import { contentOf, read, refusal, workbook } from "./support.ts";

// All of the files in these tests are invented.
const lengths = (cells, name = "length", separator = ";") =>
  [["from", "to", name], ...cells.map((cell, i) => [`n${i}`, `n${i + 1}`, cell])]
    .map((row) => row.join(separator))
    .join("\n");
const lengthsIn = (reading) => contentOf(reading).edges.map((edge) => Number(edge.split(":")[1]));
const notesOf = ({ notes }) => notes.join("\n");

describe("grouped digits", () => {
  test.each([
    [
      ["1 200", "3"],
      [1200, 3],
    ],
    [
      ["1\u00a0200,5", "12\u202f000", "1\u2009000"],
      [1200.5, 12000, 1000],
    ],
    [
      ["1'200.5", "1’000’000"],
      [1200.5, 1e6],
    ],
    [
      ["1.250,5", "1.200"],
      [1250.5, 1200],
    ],
    [
      ["1,200", "12,450.5"],
      [1200, 12450.5],
    ],
    [
      ["1.200", "1.000.000"],
      [1200, 1e6],
    ],
    [
      ["12,34,567", "1,200"],
      [1234567, 1200],
    ],
    [
      ["1.200", "0.5"],
      [1.2, 0.5],
    ],
    [
      ["1,200", "1234,567"],
      [1.2, 1234.567],
    ],
  ])("%j", async (cells, values) => {
    expect(lengthsIn(await read("a.csv", lengths(cells)))).toEqual(values);
  });

  test.each(["1 20", "1.20.000,5", "1 200'000", "1,2,3", "0 200", "12a", "3M", "1-2"])(
    "%j is no number",
    async (cell) => {
      expect((await refusal(read("a.csv", lengths([cell])))).code).toBe("non-finite-number");
    },
  );

  test.each([[["1.200", "1,200"]], [["1.250,5", "3.5"]], [["1,000,000", "2,5"]]])(
    "%j cannot have one decimal mark",
    async (cells) => {
      expect((await refusal(read("a.csv", lengths(cells)))).message).toMatch(/one decimal mark/);
    },
  );
});

describe("1.200", () => {
  const table = (length, demand, more = "") =>
    `id;parent;length;demand;other\na;;;${demand};${more}\nb;a;${length};850;`;

  test.each([
    ["a length with a decimal comma", table("12,5", "1.200"), 1200, /1200, because "12,5"/],
    ["a length with a decimal point", table("12.5", "1,200"), 1200, /1200, because "12.5"/],
    ["a number without a role", table("12", "1.200", "0,4"), 1200, /because "0,4"/],
    ["the length, not a coordinate", table("12,5", "1.200", "52.1234"), 1200, /because "12,5"/],
    ["nothing", table("12", "1.200"), 1.2, /line 2: "1.200" .* means 1200, give --decimal-comma/],
    ["no date", table("12", "1.200", "1.10.2024"), 1.2, /If it means 1200/],
    ["no list", table("12", "1.200", "1,2").replace("other", "phases"), 1.2, /If it means 1200/],
    ["the semicolons, with a note", table("12", "1,200"), 1.2, /If it means 1200, remove/],
  ])("is settled by %s", async (_, content, demand, note) => {
    const reading = await read("a.csv", content);
    expect(contentOf(reading).nodes[0]).toBe(`a=${demand}`);
    expect(notesOf(reading)).toMatch(note);
  });

  test("needs no note among decimal points, and follows the option", async () => {
    expect(notesOf(await read("a.csv", table("12.5", "1.200")))).not.toMatch(/1\.200/);
    const reading = await read("a.csv", table("12", "1.200"), { decimalComma: true });
    expect(contentOf(reading).nodes[0]).toBe("a=1200");
  });

  test("is settled by a row far below", async () => {
    const cells = ["1.200", ...Array(3000).fill("7"), "0,5"];
    expect(lengthsIn(await read("a.csv", lengths(cells)))[0]).toBe(1200);
  });

  test("is settled by the file's other table, but not by a stored number", async () => {
    const book = (length) =>
      workbook({
        Lines: [
          ["from", "to", "length"],
          ["a", "b", length],
        ],
        Loads: [
          ["id", "demand"],
          ["a", "1.200"],
          ["b", 1.125],
        ],
      });
    expect(contentOf(await read("a.xlsx", book("2,5"))).nodes).toEqual(["a=1200", "b=1.125"]);
    expect(notesOf(await read("a.xlsx", book(2.5)))).toMatch(/"1.200" .* If it means 1200/);
  });

  test("is read alike in x and y, but never as thousands of degrees", async () => {
    const content = "id;parent;length;x;y\na;;;1.200;-2.400\nb;a;2,5;300;1.000";
    const { geometry } = await read("a.csv", content);
    expect([...geometry.x, ...geometry.y]).toEqual([1200, 300, -2400, 1000]);
    expect((await read("a.csv", content.replace("x;y", "lon;lat"))).geometry.x[0]).toBe(1.2);
  });

  test("two columns with different marks are pointed out", async () => {
    const reading = await read("a.csv", table("12,5", "3.5"));
    expect(contentOf(reading)).toEqual({ nodes: ["a=3.5", "b=850"], edges: ["a-b:12.5"] });
    expect(notesOf(reading)).toMatch(/"demand" has decimal points/);
  });
});

describe("units", () => {
  const withColumn = (name, units) =>
    `from,to,length,${name}\n${units.map((unit, i) => `n${i},n${i + 1},2,${unit}`).join("\n")}`;

  test.each([
    [lengths(["12 m", "7,5m", "1.200 Metres", "0"]), [12, 7.5, 1200, 0], "m"],
    [lengths(["12'", "3 feet", "4 ft."]), [12, 3, 4], "ft"],
    [lengths(["1 furlong", "2 furlongs"]), [1, 2], "furlong"],
    [lengths(["2 km", "3"], "Length [km]"), [2, 3], "km"],
    [lengths(["2"], "length_km"), [2], "km"],
    [lengths(["2"], "lengthkm"), [2], "km"],
    [lengths(["2"], "Länge in Metern"), [2], "m"],
    [lengths(["2"], "Pipe length (feet)"), [2], "ft"],
    [lengths(["2"], "distance"), [2], undefined],
    [withColumn("Units", ["m", "metres", "none", "M"]), [2, 2, 2, 2], "m"],
    [withColumn("unit", ["North", "South"]), [2, 2], undefined],
    [withColumn("diameter_unit", ["mm", "in"]), [2, 2], undefined],
  ])("%j", async (content, values, unit) => {
    const reading = await read("a.csv", content);
    expect([lengthsIn(reading), reading.units?.length]).toEqual([values, unit]);
  });

  test.each([
    [lengths(["400 m", "2 km"]), /line 3: the unit is "km", but earlier rows have "m"/],
    [lengths(["400", "2 km"]), /line 2: the length has no unit, but .*line 3 has "km"/],
    [lengths(["2 km"], "Length [m]"), /"km", but the column is called "Length \[m\]"/],
    [withColumn("unit", ["Meters", "feet"]), /"feet", but earlier rows have "Meters"/],
    [withColumn("UOM", ["m", "chains"]), /"chains"/],
    [withColumn("length_unit", ["rods", "chains"]), /"chains"/],
    ["id,parent,demand\na,,3 kW\nb,a,2 MW", /"MW", but earlier rows have "kW"/],
    ["id,parent,demand,unit\na,,3,kW\nb,a,2,megawatts", /Convert all demands/],
  ])("%j is refused", async (content, message) => {
    expect((await refusal(read("a.csv", content))).message).toMatch(message);
  });

  test.each([
    ["kW", "kW"],
    ["p_mw", "MW"],
    ["Demand (l/s)", "l/s"],
    ["demand_m3_h", "m³/h"],
    ["loadKw", "kW"],
    ["Households", "households"],
    ["Number of customers", "customers"],
    ["Population 2020", "people"],
    ["Population (thousands)", undefined],
    ["Einwohner", "Einwohner"],
    ["demand", undefined],
  ])("the demand in %s is in %s", async (name, unit) => {
    const { units } = await read("a.csv", "from,to\na,b", { nodes: `id,${name}\na,2` });
    expect(units).toEqual(unit && { demand: unit });
  });

  test("do not outlive their numbers", async () => {
    const options = { unitLengths: true, unitDemands: true };
    const { units } = await read("a.csv", "id,parent,length_m,kW\na,,,1\nb,a,2,3", options);
    expect(units).toBeUndefined();
  });
});
