import { limits, readNetwork, ReadError } from "@tree/formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf, messageOf, notesOf, read, refusal } from "./support.ts";

// An invented network.
const village = `[TITLE]
A village; 3 pipes

[Junctions]
;ID  Elev  Demand  Pattern
 J1   10    5       day   ; the school
 "Old Mill" 12 1.250
 J3   9
[RESERVOIRS]
 R    40
[TANKS]
 T    30  2  0  5  10  0
[PIPES]
 P1   J1  "Old Mill"  100.5  200  130  0  Open
 P2   J1  J3          50     150  130  CV
[PUMPS]
 U    R   J1  HEAD 1
[VALVES]
 V    J3  T   150  PRV  30  0
[DEMANDS]
 J1   0.1  day  ;homes
[demands]
 J1   0.2
[OPTIONS]
 Units  lps
[COORDINATES]
 J1 0 0
 "Old Mill" 4 4
 J3 -3 0
 R 0 -1
 T -3 1
[VERTICES]
 P1 2 0
 P1 2 4
[END]
[PIPES]
 P9 J3 R 1`;
const before = (section, text) => village.replace(section, `${text}\n${section}`);
const loop = before("[PUMPS]", ' P3 J3 "Old Mill" 7 150 130 0 CLOSED');

test.each([
  ["a.inp", village],
  ["data", village.replaceAll("\n", "\r\n")],
  ["a.txt", Buffer.from(`\ufeff${village.replaceAll("  ", "\t")}`, "utf16le")],
])("reads %s", async (name, content) => {
  const reading = await read(name, content);
  expect(contentOf(reading)).toEqual({
    nodes: ["J1=0.3", "J3=0", "Old Mill=1.25", "R=0", "T=0"],
    edges: ["J1-J3:50", "J1-Old Mill:100.5", "J1-R:0", "J3-T:0"],
  });
  expect(reading.format).toBe("epanet");
  expect([...reading.geometry.bends.values()]).toEqual([[0, 0, 2, 0, 2, 4, 4, 4]]);
  expect(reading.notes.join()).toMatch(/measured in m\..*in LPS/);
});

test("the unit of flow decides the unit of length, and is GPM by default", async () => {
  const { units } = await read("a.inp", village.replace("lps", "MGD"));
  expect(units).toEqual({ length: "ft", demand: "MGD" });
  expect(await notesOf(read("a.inp", village.replace("Units  lps", "")))).toMatch(/default: GPM/);
});

test("closed links are kept, with a note", async () => {
  const { network, notes } = await readNetwork({ name: "a.inp", content: loop });
  expect(network.from).toHaveLength(5);
  expect(notes.join()).toMatch(/status=closed/i);
});

test.each([
  ["[PIPES]", loop],
  ["[STATUS]", loop.replace("CLOSED", "").replace("[END]", "[STATUS]\n P3 Closed\n V 12\n[END]")],
  ["a pump's speed", before("[VALVES]", " U2 R T POWER 5\n[STATUS]\n U 1.2\n U2 0")],
])("links that are closed by %s can be skipped", async (_, content) => {
  const reading = await read("a.inp", content, { skip: ["status=closed"] });
  expect(contentOf(reading)).toEqual(contentOf(await read("a.inp", village)));
});

test("an inflow counts as 0, with a note", async () => {
  const reading = await read("a.inp", before("[OPTIONS]", " J3 2\n J3 -9"));
  expect(contentOf(reading).nodes).toContain("J3=0");
  expect(reading.notes.join()).toMatch(/inflow.*-7 in all.*"J3"/);
});

test.each([
  [village.slice(0, village.indexOf("[DEMANDS]")), /no \[END\]/],
  [village.replace("[DEMANDS]", "[DEMNADS]"), /1 line in no section.*DEMNADS/],
  [before("[VERTICES]", " J9 1 1"), /1 point with an unknown id.*line 32/],
])("notes what may be lost %#", async (content, note) => {
  expect(await notesOf(read("a.inp", content))).toMatch(note);
});

test.each([
  [village.replace("100.5", "100,5"), /line 14: the length of "P1", "100,5", is not a number/],
  [village.replace("100.5", "-1"), /line 14: .*negative/],
  [village.replace(" J3   9", " New Well 9 2"), /line 8: .*quotes around an id/],
  [village.replace("P2   J1", "P2   j1"), /line 15: .*"j1"/],
  [village.replace("P2 ", "P1 "), /line 15: the id "P1" is used on line 14/],
  [village.replace(" T    30", " J1 30"), /line 12: the id "J1" is used on line 6/],
  [village.replace("CV", "0 Shut"), /line 15: .*"Shut"/],
  [village.replace("lps", "buckets"), /line 25: .*"BUCKETS"/],
  [village.slice(0, village.indexOf("  50")), /line 15: the length of "P2" is missing/],
  [before("[OPTIONS]", " J9 1"), /line 24: there is no junction "J9"/],
  [before("[OPTIONS]", "[STATUS]\n P7 Closed"), /line 25: there is no link "P7"/],
  ["[TITLE]\nNothing\n[END]", /no \[JUNCTIONS\]/],
])("refuses %#", async (content, message) => {
  expect(await messageOf(read("a.inp", content))).toMatch(message);
});

test("too many lines are refused before they are parsed", async () => {
  const content = `[JUNCTIONS]${"\n".repeat(limits.items + 1)}`;
  expect((await refusal(read("a.inp", content))).code).toBe("too-large");
});

test("a damaged file raises only typed errors", async () => {
  const splice = fc.tuple(
    fc.noBias(fc.nat(village.length)),
    fc.nat(12),
    fc.constantFrom("", '"', ";", "\n", "[", " ", "-", "1e999"),
  );
  let refused = 0;
  const property = fc.asyncProperty(fc.array(splice, { maxLength: 3 }), async (splices) => {
    const damaged = splices.reduce(
      (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
      village,
    );
    await read("a.inp", damaged).catch((error) => {
      expect(error).toBeInstanceOf(ReadError);
      refused++;
    });
  });
  await fc.assert(property, { seed: 2007, numRuns: 200 });
  expect(refused).toBeGreaterThan(50);
});
