import { assessPlan, distanceTable, networkFromEdges, planSites } from "@tree/plan";
import { solveNetwork } from "@tree/network";
import { linearGain, simpson } from "@tree/voting";
import { expect, test } from "vitest";
import { edgesOf, grid } from "../../network/test/support.ts";
import { idsOf } from "./plan-support.ts";

const users = [
  { id: "u", demand: 3 },
  { id: "v", demand: 2 },
];
const tableOf = (...distances) => distanceTable({ users, sites: ["s", "t"], distances });
const table = tableOf([3, 5], [null, 2]);
const today = { sites: 0, rivalSites: 0, yours: ["s"], theirs: ["t"] };

test.each([
  [{ sites: 3 }, /`sites` is 3, but there are only 2 places.*Ask for 2 at most/],
  [{ rivalSites: 2, rivalCandidates: ["s", "s"] }, /only 1 place.*`rivalCandidates`/],
  [{ sites: 1.5 }, /whole number/],
  [{ reach: -1 }, /`reach` is -1/],
  [{ alpha: "2" }, /`alpha` is "2"/],
  [{ theirs: "s" }, /list of ids/],
  [{ theirs: ["u"] }, /no site "u", only a user.*`theirs`/],
  [{ rivalSites: 0 }, /no rival.*`reach`/],
  [{ rivalSites: 0, reach: 4, gain: simpson }, /every plan scores the same.*stackelberg/],
  [{ reply: false }, /rivalSites: 0/],
  [{ apart: true }, /Drop that option/],
])("%j is refused with a remedy", (options, message) => {
  expect(() => planSites(table, options)).toThrow(message);
});

test.each([
  [() => tableOf([3, -1], [1, 2]), /from "u" to "t" is negative/],
  [() => tableOf([3, "5"], [1, 2]), /from "u" to "t" is "5"/],
  [() => tableOf([3, 5], [1]), /user "v" has 1 distances for 2 sites/],
  [() => tableOf([3, 5]), /1 rows for 2 users/],
  [
    () => distanceTable({ users, sites: [7, "7"], distances: [[]] }),
    /^sites\[1\] repeats the id "7"/,
  ],
  [() => distanceTable({ users, distances: [[]] }), /no `sites`/],
  [
    () => planSites({ ...table, distances: Float64Array.of(1, 2, NaN, 4) }),
    /from "v" to "s" is NaN/,
  ],
])("a bad table is refused: %#", (build, message) => {
  expect(build).toThrow(message);
});

test("a table's decimals tie exactly, also beside a huge mark for no way", () => {
  for (const mark of [null, 9999999999999, 1e300]) {
    const { demand } = planSites(tableOf([0.3, 0.1], [mark, 0.0001]), { ...today, alpha: 0.2 });
    expect(demand).toEqual({ leader: 0, follower: 2, undecided: 3, unreached: 0 });
    expect(
      planSites(tableOf([0.3001, 0.1], [mark, 1]), { ...today, alpha: 0.2 }).demand.follower,
    ).toBe(5);
  }
});

test("a site that can be reached beats one that cannot, for any α", () => {
  const plan = planSites(table, { ...today, alpha: Infinity });
  expect(plan.demand).toEqual({ leader: 0, follower: 2, undecided: 3, unreached: 0 });
  expect(JSON.parse(JSON.stringify(plan))).toEqual(plan);
});

test("a bad way back stops a plan, but not the search for one site", () => {
  for (const [more, message] of [
    [{ reverseLength: -1 }, /way back on the edge "a" - "b" is negative/],
    [{ oneWay: "yes" }, /true or false/],
  ]) {
    const network = networkFromEdges({ edges: [{ ...edgesOf("a b 4")[0], ...more }] });
    expect(() => planSites(network)).toThrow(message);
    expect(solveNetwork(network).score).toBe(1);
  }
});

test("a copy of a linear gain with another formula is not taken for linear", () => {
  const network = networkFromEdges(grid(4));
  const evaluate = (follower, leader) => Math.min(follower, 12) - leader ** 2;
  const scores = [
    { ...simpson, evaluate, scalesWithDemand: false },
    { ...simpson, evaluate: (f, l) => -l },
  ].map((gain) =>
    [gain, { name: "plain", evaluate: gain.evaluate }].map(
      (each) => planSites(network, { gain: each, sites: 2 }).score,
    ),
  );
  for (const [copied, plain] of scores) expect(copied).toBe(plain);
  expect(() => linearGain("half", { follower: 1, leader: 0.5 })).toThrow(/whole numbers/);
});

// These are too large to enumerate. The search for any gain, which the oracle vouches for, stands in.
test.each([
  [{ sites: 5, rivalSites: 0, reach: 14 }],
  [{ sites: 4, rivalSites: 0, theirs: ["10", "53"], alpha: 6 }],
  [{ sites: 0, rivalSites: 5, yours: ["9", "14", "35", "49", "54"], alpha: 2 }],
  [{ sites: 3, rivalSites: 2, yours: ["9"], theirs: ["30", "53"], alpha: 3 }],
  [{ sites: 4, rivalSites: 1, theirs: ["0", "27", "60"] }],
])("the bounds for linear gains cut off no optimum: %j", (rules) => {
  const network = networkFromEdges(grid(8));
  const { score } = planSites(network, { ...rules, gain: (f, l) => 2 * f - 3 * l });
  const gain = linearGain("cautious", { follower: 2, leader: 3 });
  for (const cacheBytes of [undefined, 200_000]) {
    const onProgress = ({ bound }) => expect(bound).toBeLessThanOrEqual(score);
    expect(planSites(network, { ...rules, gain, cacheBytes, onProgress })).toMatchObject({
      score,
      proven: true,
    });
  }
});

test("a stopped search has a bound near its score, from a mixture of replies", () => {
  const rules = { sites: 8, rivalSites: 3, yours: ["15"], theirs: ["40", "100", "130"] };
  let asked = 0;
  const plan = planSites(networkFromEdges(grid(12)), {
    ...rules,
    shouldStop: () => ++asked > 20_000,
  });
  expect(plan).toMatchObject({ proven: false });
  expect(plan.bound).toBeGreaterThan(0.8 * plan.score);
});

const lots = [
  { id: "s", name: "Small", size: 1, cost: 0.1 },
  { id: "s", name: "Large", size: 4, cost: 0.3 },
  { id: "t", cost: 0.2 },
];

test.each([
  [{ rivalsites: 2 }, /no option `rivalsites`. Did you mean `rivalSites`/],
  [{ canditates: ["s"] }, /Did you mean `candidates`/],
  [{ time_limit: 1 }, /Did you mean `timeLimit`/],
  [{ gravity: { power: 2, minDistanse: 1 } }, /Did you mean `minDistance`/],
  [{ gravity: { power: 2, halving: 1 } }, /needs one decay/],
  [{ gravity: { halving: 0 } }, /`halving` is 0. Give a distance above 0/],
  [{ gravity: { power: 2 }, alpha: 1 }, /`alpha` is for choice by nearness/],
  [{ gravity: { power: 2 }, gain: simpson }, /`gain` is for choice by nearness/],
  [{ goal: "profit" }, /Give "market" or "distance"/],
  [{ goal: "market", gain: simpson }, /how plans are scored.*Drop one/],
  [{ goal: "distance", rivalSites: 1 }, /there is no rival.*`rivalSites`/],
  [
    { theirs: [{ id: "s", name: "Mill", size: -1 }] },
    /`theirs` has the site "Mill", whose size is -1/,
  ],
  [{ theirs: [{ name: "Mill" }] }, /`theirs` has a site with no id/],
  [{ budget: 5 }, /needs the cost of each new site, but "s" has none/],
  [
    { budget: 0.2, candidates: lots, open: [{ id: "s", name: "Large" }] },
    /alone cost 0.3. Raise it/,
  ],
  [{ gravity: { power: 2 }, candidates: lots, open: ["s"] }, /in 2 formats. Give its size/],
  [{ open: [lots[0], lots[1]] }, /two sites in one place, "Small" and "Large"/],
  [{ sites: 1, open: ["s", "t"] }, /`open` lists 2 sites.*Ask for 2 or more/],
  [{ close: 1 }, /you have no site. List all your sites in `yours`/],
  [{ close: 2, yours: ["s", "t"], keep: ["s"] }, /only 1 site besides those of `keep`/],
  [{ close: 1, yours: ["s"], keep: ["t"] }, /"t", which is none of yours/],
])("the rules %j are refused with a remedy", (options, message) => {
  expect(() => planSites(table, options)).toThrow(message);
});

test("options that are near no name are ignored, and so are a result's fields", () => {
  const plan = planSites(table, { yours: ["s", "t"], close: 1 });
  expect(planSites(table, { ...plan, close: 1, note: "mine", seed: 7 })).toEqual(plan);
});

test("costs add up exactly, and a site that adds nothing is not bought", () => {
  const rules = { candidates: lots, rivalSites: 0, reach: 9 };
  const far = tableOf([3, null], [null, 2]);
  const plan = planSites(far, { ...rules, budget: 0.3 });
  expect(plan.leader).toEqual([
    { node: "s", name: "Small", size: 1, cost: 0.1 },
    { node: "t", cost: 0.2 },
  ]);
  expect(assessPlan(far, plan).cost).toEqual({ spent: 0.3, left: 0 });
  expect(idsOf(planSites(table, { ...rules, budget: 9 }).leader)).toEqual(["t"]);
});

test("the least travel is exact beside marks for no way that dwarf all distances", () => {
  for (const mark of [null, 999999999999999, 1e200]) {
    const marked = distanceTable({
      users,
      sites: ["q", "r", "s", "t"],
      distances: [
        [1.4, 1.2, mark, 0.1],
        [1.2, 1.4, mark, mark],
      ],
    });
    const plan = planSites(marked, { goal: "distance", alternatives: 1 });
    expect([plan, ...plan.alternatives].map(({ score }) => score)).toEqual([6.4, 6.6]);
    expect(plan.proven).toBe(true);
  }
});

test("a search that is stopped at once has sites all over, and says that its reply is a placeholder", () => {
  const network = networkFromEdges(grid(20));
  const plan = planSites(network, { sites: 20, rivalSites: 5, timeLimit: 0 });
  expect(plan).toMatchObject({ proven: false, replyProven: false, replyGuessed: true });
  const rows = new Set(plan.leader.map(({ node }) => Math.floor(network.ids.indexOf(node) / 20)));
  expect(rows.size).toBeGreaterThan(14);
  expect(assessPlan(network, plan).sites.map(({ side }) => side)).not.toContain("follower");
});
