import { networkFromEdges, planSites } from "@tree/network";
import { openStudy } from "@tree/study";
import { simpson } from "@tree/voting";
import { expect, test } from "vitest";
import { block, grid, street } from "../../../packages/study/test/support.ts";
import { workspace } from "./support.ts";

const town = grid(4);
const files = {
  "grid.json": JSON.stringify(town.content),
  "block.json": JSON.stringify(block.content),
  "street.json": JSON.stringify(street.content),
  "corners.txt": "0_0\n0_3\n3_0",
  "middle.txt": "1_1\n2_2",
  "a.txt": "a",
  "b.txt": "b",
  "times.csv": "user,site,minutes\nu,s,1\nu,t,2\nv,t,3",
  "users.csv": "id,demand\nu,5\nv,7",
};
const [corners, middle] = [files["corners.txt"], files["middle.txt"]].map((ids) => ids.split("\n"));

test.each([
  ["", {}],
  [
    "--sites 2 --rival-sites 2 --alpha 3 --gain simpson",
    { sites: 2, rivalSites: 2, alpha: 3, gain: simpson },
  ],
  [
    "--candidates corners.txt --rival-candidates middle.txt",
    { candidates: corners, rivalCandidates: middle },
  ],
  ["--sites 0 --yours middle.txt", { sites: 0, yours: middle }],
  ["--theirs middle.txt --no-reply --reach 9", { theirs: middle, rivalSites: 0, reach: 9 }],
])("plan %s prints what the library returns", (flags, rules) => {
  expect(workspace(files).json(`plan grid.json ${flags}`)).toMatchObject(
    planSites(networkFromEdges(town.content), rules),
  );
});

test("the command prints and writes what a study gives", async () => {
  const { run, read } = workspace(files);
  const answer = await (await openStudy(town)).plan({ sites: 2 });
  const line =
    "plan grid.json --sites 2 --plot a.svg --allocation a.csv --geojson a.geojson --report a.html";
  expect([run(line).stdout, ...["a.svg", "a.csv", "a.geojson", "a.html"].map(read)]).toEqual([
    await answer.text(),
    await answer.svg(),
    await answer.allocation(),
    await answer.geojson(),
    await answer.report({ command: `treeloc ${line}` }),
  ]);
});

test("plan follows one-way streets unless it is told not to", () => {
  const line = "plan block.json --sites 0 --rival-sites 0 --yours a.txt --theirs b.txt";
  const { json } = workspace(files);
  expect([json(line), json(`${line} --both-ways`)].map(({ demand }) => demand.leader)).toEqual([
    0, 10,
  ]);
});

test("a distance table is planned on, and checked", () => {
  const { json, run } = workspace(files);
  const input = "times.csv --distances --nodes users.csv";
  expect(json(`plan ${input} --rival-sites 0 --reach 2.5`).demand).toMatchObject({
    leader: 5,
    unreached: 7,
  });
  expect(run(`check ${input}`).stdout).toMatch(/from 2 users to 2 sites\n.*3 of 4 pairs/);
  expect(run(`plan ${input} --geojson a.geojson`).stderr).toMatch(/a distance table has none/);
});

test("sites may be given by coordinates, negative ones too", () => {
  const { json, run } = workspace(files);
  expect(json("score street.json --leader -3,1 --follower 5, -2")).toMatchObject({
    leader: { node: "a" },
    follower: { from: "b", to: "c", offset: 1 },
  });
  expect(run("score block.json --keep-cycles --leader 1,2")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--leader: .*no coordinates/),
  });
});

test("rank writes its table", () => {
  const { json, read } = workspace(files);
  const { sites } = json("rank street.json --top 2 --csv a.csv");
  const [header, ...rows] = read("a.csv")
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  const cell = (row, name) => row[header.indexOf(name)];
  expect(
    rows.map((row) => ({ node: cell(row, "node"), score: Number(cell(row, "score")) })),
  ).toEqual(sites);
});
