import { expect, test } from "vitest";
import { contentOf, read, refusal, workbook } from "./support.ts";

/** A workbook whose last sheet has merged cells. */
function merged(sheets, ranges, options?) {
  const path = `xl/worksheets/sheet${Object.keys(sheets).length}.xml`;
  const cells = ranges.map((range) => `<mergeCell ref="${range}"/>`).join("");
  const edit = (parts) => ({
    ...parts,
    [path]: parts[path].replace("</sheetData>", `$&<mergeCells>${cells}</mergeCells>`),
  });
  return read("a.xlsx", workbook(sheets, edit), options);
}
const HEADER = ["from", "to", "length"];

test("a merged id holds for all its rows, be it a text or a number", async () => {
  const Pipes = [HEADER, ["a", "b", 4], [], [null, 7, 6], [7, "d", 3], [null, "e", 5]];
  const reading = await merged({ Pipes }, ["A2:A4", "A5:A6"]);
  expect(contentOf(reading).edges).toEqual(["7-a:6", "7-d:3", "7-e:5", "a-b:4"]);
  expect(reading.notes.join()).toMatch(/2 ranges of merged cells, such as A2:A4/);
});

test("a merged parent or status does too", async () => {
  const Pipes = [
    ["id", "parent", "length", "state"],
    ["b", 1, 4, "on"],
    ["c", null, 6, "off"],
    ["d", null, 1],
  ];
  const { edges } = contentOf(
    await merged({ Pipes }, ["B2:B4", "D3:D4"], { skip: ["state=off"], largestComponent: true }),
  );
  expect(edges).toEqual(["1-b:4"]);
});

test("a merged demand is counted once, and the note says so", async () => {
  const Homes = [
    ["node", "demand"],
    ["a", 10],
    ["b", null],
  ];
  const reading = await merged({ Pipes: [HEADER, ["a", "b", 1]], Homes }, ["B2:B3"]);
  expect(contentOf(reading).nodes).toEqual(["a=10", "b=0"]);
  expect(reading.notes.join()).toMatch(/B2:B3. Each was read only in its first row/);
});

test("a merged length is not guessed at", async () => {
  const { message, notes } = await refusal(
    merged({ Pipes: [HEADER, ["a", "b", 4], ["b", "c", null]] }, ["C2:C3"]),
  );
  expect([message, notes.join()]).toEqual([
    expect.stringMatching(/row 3: the length/),
    expect.stringContaining("C2:C3"),
  ]);
});

test.each([
  [
    [
      ["from", "to", "Size"],
      [null, null, "length", "bore"],
    ],
    ["A1:A2", "B1:B2", "C1:D1"],
  ],
  [
    [
      ["from", "to", "length"],
      [null, null, "(m)"],
    ],
    ["A1:A2", "B1:B2"],
  ],
  [[["The pipes"], HEADER], ["A1:C1"]],
])("the header %j is read", async (head, ranges) => {
  const rows = [
    ["a", "b", 4],
    ["b", "c", 2],
  ];
  expect(contentOf(await merged({ Pipes: [...head, ...rows] }, ranges)).edges).toEqual([
    "a-b:4",
    "b-c:2",
  ]);
});
