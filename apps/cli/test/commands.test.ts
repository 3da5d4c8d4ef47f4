import { treeFromEdges } from "@tree/graph";
import { assessSite, leastAlpha, rank, solve, solveAll, solveDiscrete, sweep } from "@tree/solver";
import { assessDuel, security } from "@tree/voting";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example, workspace } from "./support.ts";

const tree = treeFromEdges(JSON.parse(readFileSync(example, "utf8")));
const leader = { from: "Mill", to: "Bridge", offset: 1.5 };

test.each([
  ["solve valley.json --alpha 7", solve(tree, { alpha: 7 })],
  [
    "solve valley.json --alpha 7 --gain security --apart --all",
    solveAll(tree, { alpha: 7, gain: security, apart: true }),
  ],
  ["solve valley.json --alpha 7 --discrete", solveDiscrete(tree, { alpha: 7 })],
  ["score valley.json --alpha 7 --leader Mill Bridge 1.5", assessSite(tree, { alpha: 7, leader })],
  [
    "score valley.json --leader Mill Bridge 1.5 --follower Market",
    assessDuel(tree, { leader, follower: { node: "Market" } }),
  ],
  ["rank valley.json --alpha 7 --top 3", rank(tree, { alpha: 7, top: 3 })],
  [
    "sweep valley.json --min-alpha 1 --max-alpha 4 --steps 3",
    sweep(tree, { minAlpha: 1, maxAlpha: 4, steps: 3 }),
  ],
  ["sweep valley.json --target 250", leastAlpha(tree, { target: 250 })],
])("%s prints what the library returns", (line, result) => {
  expect(workspace().json(line)).toEqual(result);
});

test("the example's best site is inside an edge, away from the median", () => {
  expect(solve(tree).leader).toEqual({ node: "Market" });
  expect(solveAll(tree, { alpha: 7 }).optimal).toEqual({
    nodes: [],
    segments: [{ from: "Bridge", to: "Mill", start: 2.1, end: 2.9 }],
  });
});

test("candidates limit the leader", () => {
  const { json, run } = workspace({ "sites.txt": "Falls\nFerry\n", "typo.txt": "Fery" });
  expect(json("rank valley.json --candidates sites.txt").sites.map(({ node }) => node)).toEqual([
    "Falls",
    "Ferry",
  ]);
  expect(json("solve valley.json --candidates sites.txt")).toMatchObject({
    leader: { node: "Falls" },
    score: 1020,
  });
  expect(json("solve valley.json --candidates sites.txt --discrete").leader).toEqual({
    node: "Falls",
  });
  expect(run("solve valley.json --candidates typo.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/line 1: .*"Fery"/),
  });
});

test("a flat score says so, and points to --apart", () => {
  const { run } = workspace();
  expect(run("solve valley.json --gain stackelberg").stdout).toMatch(
    /flat by definition.*550.*--apart/,
  );
  expect(run("solve valley.json --gain security --json").stderr).toMatch(/flat by definition/);
  expect(run("solve valley.json --gain security --apart").stdout).not.toMatch(/flat/);
});

test("standard input is read, and notes go to standard error", () => {
  const { stdout, stderr } = workspace().run("solve - --json", "source;target\na;b\nb;c");
  expect(JSON.parse(stdout).leader).toEqual({ node: "b" });
  expect(stderr).toMatch(/length 1[^]*from = "source"[^]*each node counts 1/);
});

test("check lists all problems with their lines", () => {
  const { run, json } = workspace({ "bad.csv": "from,to,length\na,b,x\nb,c,-1\n" });
  expect(json("check valley.json")).toMatchObject({ ok: true, nodes: 12, problems: [] });
  expect(run("check bad.csv")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/line 2.*\n.*line 3/),
  });
});

test("a converted file gives the same answer", () => {
  const { run, json } = workspace({ "a.nwk": "((a:1,b:2):0.5,c:4);" });
  expect(run("convert a.nwk --output a.json").status).toBe(0);
  expect(json("solve a.json --alpha 1")).toEqual(json("solve a.nwk --alpha 1"));
});

test("a module's default export is a gain", () => {
  const { json } = workspace({
    "plain.mjs": "export default (f, l) => f - 2 * l;",
    "named.mjs": 'export default { name: "heads", evaluate: (f) => f, followerWeight: () => 1 };',
    "endless.mjs": "export default (f) => (f > 0 ? Infinity : 0);",
  });
  expect(json("solve valley.json --gain ./plain.mjs --apart")).toEqual(
    solve(tree, { gain: (f, l) => f - 2 * l, apart: true }),
  );
  expect(json("solve valley.json --gain ./named.mjs").score).toBe(5);
  expect(json("solve valley.json --gain ./endless.mjs").score).toBe("Infinity");
});
