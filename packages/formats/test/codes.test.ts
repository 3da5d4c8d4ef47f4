// Numbers that stand for something else.
import { readDistanceTable, readNetwork } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { demandsOf } from "./map-support.ts";
import { messageOf, notesOf, spellRemedy, workbook } from "./support.ts";

const warningsOf = async (reading) => ((await reading).warnings ?? []).join("\n");
const repeated = (value, count) => Array(count).fill(value);
const distances = (content, options?) =>
  readDistanceTable({ name: "d", content }, { spellRemedy, ...options });

describe("in a table of distances", () => {
  const ofOneSite = (values) =>
    distances(["from,to,time", ...values.map((value, user) => `u${user},s,${value}`)].join("\n"));

  test.each([
    [[400, 900, 4294967.295, 4294967.295], "4294967.295, for 2 pairs, and no other is above 900"],
    [[65535, 3600, 65535, 12], "65535, for 2 pairs, and no other is above 3600"],
    [[4000, 3999, ...repeated(8888, 12)], "8888, for 12 pairs"],
    [[120, 999, 7, 999], "999, for 2 pairs"],
    [[3, 5, 2 ** 31 - 1], "2147483647, for 1 pair,"],
  ])("the greatest of %j is doubted", async (values, words) => {
    expect(await warningsOf(ofOneSite(values))).toContain(words);
  });

  test.each([
    [[998, 999, 999, 999]],
    [[10, 12, 700]],
    [[50, 50, 400, 400]],
    [[1, 40, 40]],
    [[...repeated(100, 30), ...repeated(500, 30)]],
    [[500, ...repeated(600, 99)]],
  ])("the greatest of %j is believed", async (values) => {
    expect(await warningsOf(ofOneSite(values))).toBe("");
  });

  test("a site or a user whose distances are all 0 is named, and a user at a door is not", async () => {
    expect(await warningsOf(distances(",A,B,C\nann,4,0,0\nbob,0,3,0\nisle,0,0,0"))).toMatch(
      /^d has 1 site whose distances are all 0: "C".*\nd has 1 user .*: "isle"\. [^\n]*$/,
    );
    expect(await warningsOf(distances(",A,B\nann,0,\nbob,2,0"))).toBe("");
  });

  test.each(['{"durations":[[0,0],[0,0]]}', ",A,B\nann,0,0\nbob,,0"])(
    "%s is refused",
    async (text) => {
      expect(await messageOf(distances(text))).toMatch(/every distance is 0.*swapped/);
    },
  );
});

describe("in the demand", () => {
  const line = { name: "line.csv", content: "from,to,length\na,b,1\nb,c,1\nc,d,1" };
  const rowsWith = (code) => Object.entries({ a: 30, b: code, c: 12, d: code });
  const csv = (code) =>
    `id;demand\n${rowsWith(code)
      .map((row) => row.join(";"))
      .join("\n")}`;
  const records = rowsWith(65535).map(([id, demand]) => ({ id, demand }));
  const nodes = (content) => ({ name: "users", content });
  const edges = ["ab", "bc", "cd"].map(([from, to]) => ({ from, to, length: 1 }));

  test.each([
    ["a table", line, nodes(csv(65535))],
    ["a table with groups of digits", line, nodes(csv("65 535,0"))],
    ["a workbook", line, nodes(workbook({ Users: [["id", "demand"], ...rowsWith(65535)] }))],
    ["the network's own file", { name: "users", content: { nodes: records, edges } }, undefined],
  ])("a code in %s is doubted, and can be left out", async (_, source, nodes) => {
    expect(await warningsOf(readNetwork(source, { nodes, spellRemedy }))).toMatch(
      /the demand 65535 in 2 rows, and no other above 30\..* --skip-demand 65535\./,
    );
    const reading = await readNetwork(source, { nodes, skipDemand: ["65535"] });
    expect([demandsOf(reading), reading.warnings]).toEqual([{ a: 30, c: 12 }, undefined]);
    expect(reading.notes.join()).toContain("2 rows of users");
  });

  test.each(["-9999", "NA"])("%s is refused with the way out", async (code) => {
    const options = { nodes: nodes(csv(code)), spellRemedy };
    expect(await messageOf(readNetwork(line, options))).toContain(`--skip-demand ${code}.`);
    const reading = await readNetwork(line, { ...options, skipDemand: [code] });
    expect(demandsOf(reading)).toEqual({ a: 30, c: 12 });
  });

  test("the users of a table of distances have theirs too", async () => {
    const text = "user,demand,A,B\nann,3,1,2\nbob,-1,2,1";
    const { table } = await distances(text, { skipDemand: ["-1"] });
    expect(Array.from(table.demand)).toEqual([3, 0]);
  });

  test("a point that is left out needs no street", async () => {
    const street = { name: "street.csv", content: 'name,WKT\nHigh,"LINESTRING (0 500, 900 500)"' };
    const cells = nodes("X,Y,Z\n0,500,7\n400,9000,65535\n500,9000,65535");
    const options = { nodes: cells, demand: "Z", maxSnap: 10, skipDemand: ["65535"] };
    const reading = await readNetwork(street, options);
    expect([reading.network.ids.count, Object.values(demandsOf(reading))]).toEqual([2, [7]]);
  });

  test("one large town is no code, also where it is shared among nodes", async () => {
    const streets = 'people,WKT\n9000,"LINESTRING (0 500, 9 500)"\n3,"LINESTRING (9 500, 20 500)"';
    const reading = readNetwork({ name: "a.csv", content: streets }, { demand: "people" });
    expect(await warningsOf(reading)).toBe("");
  });

  test("a code that leaves out nothing, or everything, is pointed out", async () => {
    const skipping = (...skipDemand) => readNetwork(line, { nodes: nodes(csv(5)), skipDemand });
    expect(await notesOf(skipping("9"))).toContain('No row of users has "9" in "demand"');
    expect(await messageOf(skipping("5", "12", "30"))).toContain("leaves no row");
  });
});
