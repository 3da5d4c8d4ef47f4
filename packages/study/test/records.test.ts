import { openStudy, studyOf } from "@tree/study";
import { expect, test } from "vitest";
import { file, street } from "./support.ts";

// Invented shops and lots on the street a - b - c - d - e.
const existing = file(
  "shops.csv",
  "name,brand,x,y,area\nCorner,Ours,0,1,400\nKiosk,Ours,8,1,30\nHall,Blue,16,1,2500",
);
const candidates = file(
  "lots.csv",
  "name,x,y,area,rent\nSmall,4,1,100,5\nLarge,4,1,900,8\nQuay,12,1,300,2",
);
const reading = {
  sites: { existing, candidates },
  brand: "brand=Ours",
  size: "area",
  cost: "rent",
};
const study = await openStudy(street, reading);
const alone = { rivalSites: 0 };
const huff = { gravity: 2, minDistance: 1, ...alone };

test("a site is told under its own name, whatever its node is called", async () => {
  const answer = await study.plan(alone);
  expect(answer.result.leader).toEqual([{ node: "d", name: "Quay", size: 300, cost: 2 }]);
  expect((await answer.assessment()).sites.map(({ name, brand }) => [name, brand])).toEqual([
    ["Corner", "Ours"],
    ["Kiosk", "Ours"],
    ["Quay", undefined],
    ["Hall", "Blue"],
  ]);
});

test("so is a candidate of a question about one site", async () => {
  const labelled = await openStudy(street, { sites: { candidates } });
  expect(await (await labelled.solve()).text()).toMatch(/^Best site: +at Quay \(d;/);
});

test("a row that two files repeat counts once, and records that are alike all count", async () => {
  const today = async (options) =>
    (await study.plan({ ...huff, sites: 0, ...options })).result.demand.leader;
  expect(await today({ existing: [existing, existing] })).toBe(await today({}));
  const again = file("ours.csv", "name,x,y\nKiosk,8,1");
  expect(await today({ yours: again })).toBe(await today({}));
  const twin = { id: "e", size: 1250 };
  expect(await today({ theirs: [twin, twin] })).toBeCloseTo(await today({}), 9);
});

test("a question's files, a study's files, a packed study and records give one result", async () => {
  const { result } = await study.plan(alone);
  const bare = await openStudy(street);
  const { sites, ...columns } = reading;
  const { records } = study.outline;
  expect((await bare.plan({ ...sites, ...columns, ...alone })).result).toEqual(result);
  expect((await bare.plan({ ...records, ...alone })).result).toEqual(result);
  const packed = studyOf(structuredClone(await study.pack({ directions: true })));
  expect((await packed.plan(alone)).result).toEqual(result);
});

test.each([
  ["a name", ["Large"]],
  ["a node and a size", [{ id: "b", size: 900 }]],
  ["a file of names", file("plan.txt", "Large")],
  ["a file of points", file("plan.csv", "x,y,area\n4,1,900")],
  ["a point that is a little off", file("plan.csv", "name,x,y\nLarge,4.1,1")],
])("a given site takes the details of the candidate that it names by %s", async (_, leader) => {
  const { result } = await study.plan({ leader, ...alone });
  expect(result.leader).toEqual([{ node: "b", name: "Large", size: 900, cost: 8 }]);
});

test.each([[["Kiosk"]], [["c"]], [file("keep.txt", "Kiosk")], [file("keep.csv", "x,y\n8.01,1")]])(
  "the site that %j keeps does not close",
  async (keep) => {
    const { result } = await study.plan({ close: 1, keep, ...alone });
    expect(result.closed.map(({ name }) => name)).toEqual(["Corner"]);
  },
);

const gap = file("gap.csv", "name,node,area,rent\nOne,b,5,1\nTwo,d,,");
test.each([
  [{ leader: ["b"] }, /could be any of 2 candidates on one node: "Small", "Large"/],
  [{ close: 1, keep: ["Hall"] }, /`keep`: .*"Hall"/],
  [{ close: 1, keep: ["e"] }, /"e" is none of your existing sites.*"Corner"/],
  [{ keep: ["Kiosk"] }, /`keep` needs `close`/],
  [{ ...huff, candidates: gap }, /gap.csv, line 3: the size of "Two" in "area".*`newSize`/],
  [{ ...huff, theirs: file("ids.txt", "d") }, /ids.txt: .*no column "area"/],
  [{ budget: 9, candidates: gap }, /gap.csv, line 3: the cost of "Two" in "rent" is missing/],
  [{ ...huff, alpha: 1 }, /`gravity` cannot be used with `alpha`, since/],
  [{ halving: 3, gain: "simpson" }, /`halving` cannot be used with `gain`/],
  [{ gravity: 2, halving: 3 }, /`gravity` cannot be used with `halving`/],
  [{ gravity: { powre: 2 } }, /Did you mean `power`/],
  [{ gravity: -1 }, /Give a number above 0/],
  [{ minDistance: 1 }, /`minDistance` needs `gravity` or `halving`/],
  [{ goal: "share" }, /Give "market" or "distance"/],
])("%j is refused", async (options, message) => {
  await expect(study.plan(options)).rejects.toThrow(message);
});

test("gravity is a power with its options beside it, or one object", async () => {
  const { result } = await study.plan(huff);
  expect(result.gravity).toEqual({ power: 2, minDistance: 1 });
  expect((await study.plan({ gravity: result.gravity, ...alone })).result).toEqual(result);
});

const plain = await openStudy(street);
test.each([
  [plain, { candidates }, /"area" in lots.csv looks like a size, but users go to the nearest/],
  [plain, { ...huff, candidates, theirs: ["e"] }, /looks like a size, but all sites pull alike/],
  [plain, { candidates }, /"Small" and "Large" of lots.csv lie on one node/],
  [plain, { size: "area" }, /`size` names a column in the files of sites, but there are none/],
  [plain, { yours: ["a", "c"], theirs: ["c"] }, /"c" is among both your sites and the rival's/],
  [study, { ...huff, rivalSites: 1 }, /without a size of their own have the size 1.*`newSize`/],
])("note %#: $2", async (opened, options, note) => {
  expect((await opened.plan(options)).notes.join("\n")).toMatch(note);
  expect((await study.plan(huff)).notes.join("\n")).not.toMatch(note);
});

test("a question takes its options and files before it returns", async () => {
  const bytes = new TextEncoder().encode("e");
  const options = { yours: [{ id: "a" }], theirs: file("rival.txt", bytes), sites: 0, ...alone };
  const answer = plain.plan(options);
  [bytes[0], options.yours[0].id, options.sites] = ["b".charCodeAt(0), "c", 1];
  expect((await answer).result).toMatchObject({ yours: ["a"], theirs: ["e"], leader: [] });

  options.sites = 0;
  expect((await plain.plan(options)).result).toMatchObject({ yours: ["c"], theirs: ["b"] });
});
