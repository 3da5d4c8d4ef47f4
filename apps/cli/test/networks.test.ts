import { assessNetworkDuel, assessNetworkSite, networkFromEdges } from "@tree/network";
import { rankNetwork, solveNetwork, sweepNetwork } from "@tree/network";
import { expect, test } from "vitest";
import { workspace } from "./support.ts";

// An invented town of nine crossings in three rows.
const crossing = (x, y) => `c${x}${y}`;
const cells = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => [x, y]));
const town = {
  units: { length: "m" },
  nodes: cells.map(([x, y]) => ({ id: crossing(x, y), demand: 1 + ((x + 2 * y) % 4), x, y })),
  edges: cells.flatMap(([x, y]) => [
    ...(x < 2 ? [{ from: crossing(x, y), to: crossing(x + 1, y), length: 3 + y }] : []),
    ...(y < 2 ? [{ from: crossing(x, y), to: crossing(x, y + 1), length: 5 - x }] : []),
  ]),
};
town.nodes[4].label = "Square";
const files = {
  "town.json": JSON.stringify(town),
  "yours.txt": "c00",
  "theirs.txt": "c22\nc20",
  "market.txt": "Market",
};
const network = networkFromEdges(town);
const sites = { yours: ["c00"], theirs: ["c22", "c20"] };
const beside = "--yours yours.txt --theirs theirs.txt";
const leader = { node: "c11" };

test.each([
  ["solve --alpha 1", solveNetwork(network, { alpha: 1 })],
  [
    "solve --discrete --candidates theirs.txt",
    solveNetwork(network, { discrete: true, candidates: sites.theirs }),
  ],
  [`score ${beside} --leader Square`, assessNetworkSite(network, { ...sites, leader })],
  [
    "score --leader c11 --follower c00 c01 2",
    assessNetworkDuel(network, { leader, follower: { from: "c00", to: "c01", offset: 2 } }),
  ],
  [`rank ${beside} --no-reply --top 3`, rankNetwork(network, { ...sites, reply: false, top: 3 })],
  [`sweep ${beside} --steps 2`, sweepNetwork(network, { ...sites, steps: 2 })],
])("with cycles, %s prints what the library returns", (line, result) => {
  expect(workspace(files).json(line.replace(" ", " town.json --keep-cycles "))).toEqual(result);
});

test("a tree goes to the linear solver, unless sites stand on it", () => {
  const { run } = workspace(files);
  expect(run("solve valley.json --keep-cycles --all --apart").stdout).toMatch(/All optima/);
  expect(run("solve valley.json --yours market.txt --gain security").stdout).not.toMatch(/flat/);
  expect(run("solve valley.json --theirs market.txt --no-reply").stdout).toMatch(
    /Demand today: +0 \(0%\) yours, 1100 \(100%\) the rival's.*\nChange: .*the rival's down 1100[^]*adds nothing to your demand/,
  );
});

test("the files show the existing sites, and the labels", () => {
  const { json, read } = workspace(files);
  const { demand } = json(
    `solve town.json --keep-cycles ${beside} --plot a.svg --title Shops --allocation a.csv --geojson a.geojson`,
  );
  expect(read("a.svg")).toMatch(/>Shops<[^]*your sites today: 1[^]*sites today: 2/);
  expect(read("a.csv")).toMatch(/choice,label,existingSite\nc00,1,0,.*,,yours\n[^]*,Square,\n/);
  const features = JSON.parse(read("a.geojson")).features.map(({ properties }) => properties);
  expect(features.filter(({ role }) => role === "theirs").map(({ node }) => node)).toEqual(
    sites.theirs,
  );
  expect(features.reduce((sum, user) => sum + (user.choice === "follower" && user.demand), 0)).toBe(
    demand.follower,
  );
});

test("a search that is stopped says so", () => {
  const { stdout } = workspace(files).run("solve town.json --keep-cycles --time-limit 0");
  expect(stdout).toMatch(/^Best so far:[^]*not looked for[^]*may not be optimal.*at least 0/);
});

test("a converted network keeps its cycles, labels and units, and what is rounded is told", () => {
  const { run, json, read } = workspace({
    ...files,
    "thirds.csv": `from,to,length\na,b,${1 / 3}\nb,c,1\nc,a,1`,
  });
  run("convert town.json --keep-cycles --output again.json");
  expect(JSON.parse(read("again.json"))).toMatchObject({ version: 1, ...town });
  expect(json("check thirds.csv --keep-cycles")).toMatchObject({
    cycles: 1,
    diameter: 1,
    notes: expect.arrayContaining([expect.stringMatching(/^Lengths were rounded/)]),
  });
});

test.each([
  ["solve town.json --keep-cycles --all", /--all needs a tree.*With cycles.*scattered/],
  ["rank valley.json --theirs market.txt --apart", /--apart needs a tree.*Beside existing sites/],
  ["sweep town.json --keep-cycles --target 3", /--target needs a tree.*can also rise/],
  ["solve town.json --keep-cycles --spanning-tree", /cannot be used with/],
  ["solve valley.json --no-reply", /--theirs/],
  ["solve valley.json --yours market.txt --allocation market.txt", /also an input/],
])("%s is refused with the reason", (line, reason) => {
  expect(workspace(files).run(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(reason),
  });
});
