import { treeFromEdges } from "@tree/graph";
import { existingDemand, networkFromEdges, solveNetwork, tiedNodes } from "@tree/network";
import { wordsFor } from "@tree/plot";
import { solve, solveAll, solveAmong, solveWithTies } from "@tree/solver";
import { assessDuel, scoreSite, security, simpson } from "@tree/voting";
import { expect, test } from "vitest";
import { ring } from "./support.ts";

// An invented street: 1 -4- 2 -4- 3 -4- 4 -4- 5.
const street = treeFromEdges({
  nodes: [1, 2, 3, 4, 5].map((id) => ({ id, demand: 10 })),
  edges: [1, 2, 3, 4].map((from) => ({ from, to: from + 1, length: 4 })),
});
const named = { labels: ["", "", "Mill", "", ""], units: { length: "km", demand: "homes" } };

test("points have names and units, and say when they are rounded", () => {
  const { point, share } = wordsFor(street, named);
  const on = (offset) => point({ from: "3", to: "4", offset });
  expect([point({ node: "3" }), on(2.5), on(4 / 3), on(1e-9), on(4 - 1e-9)]).toEqual([
    "at Mill (3)",
    "between Mill (3) and 4, 2.5 km from Mill",
    "between Mill (3) and 4, about 1.333 km from Mill",
    "between Mill (3) and 4, right next to Mill",
    "between Mill (3) and 4, right next to 4",
  ]);
  expect([0, 0.001, 49.999].map((value) => share(value, "leader"))).toEqual([
    "0 homes (0%)",
    "0.001 homes (under 0.1%)",
    "50 homes (over 99.9%)",
  ]);
});

test("a headline claims no more than is known", () => {
  const headline = (answer, options) => wordsFor(street, options).headline(answer);
  const best = solve(street);
  const leader = { node: "2" };
  expect([
    headline(best, { ...named, gain: simpson, best: true }),
    headline(best),
    headline({ ...best, bound: 10 }, { gain: simpson, best: true, discrete: true }),
    headline(scoreSite(street, { leader, gain: security }), { gain: security }),
    headline(assessDuel(street, { leader, follower: { node: "1" } }), { gain: simpson }),
    headline(solve(street, { alpha: 16, apart: true }), { gain: simpson, best: true }),
  ]).toEqual([
    "Best site: Mill (3). A rival wins at most 20 of 50 homes.",
    "Your site: 3. The rival wins 20 of 50.",
    "Best so far: 3. A rival on a node wins at most 20 of 50.",
    "Your site: 2. The rival wins 30 of 50, for a score of 10 (security).",
    "Your site: 2. The rival wins 10 of 50.",
    expect.stringMatching(/The rival stays out\.$/),
  ]);
});

test("two sites that round to one offset are still told apart", () => {
  const [leader, follower] = [1.5, 1.4999999].map((offset) => ({ from: "1", to: "2", offset }));
  expect(wordsFor(street).facts(assessDuel(street, { leader, follower }))).toContainEqual([
    "Rival's site",
    "right next to your site, toward 1",
  ]);
});

test("ties are counted", () => {
  const text = (result, tied, options) => wordsFor(street, options).ties(result, tied)[1];
  const ties = (alpha) => {
    const [all, counted] = [solveAll(street, { alpha }), solveWithTies(street, { alpha })];
    expect(text(counted, counted.ties)).toBe(text(all, all.optimal));
    return text(all, all.optimal);
  };
  const candidates = ["2", "4", "5"];
  const among = solveAmong(street, { candidates });
  expect([
    ties(0),
    ties(5),
    ties(12),
    ties(16),
    text(among, among.optimal, { candidates }),
  ]).toEqual([
    "none: no other site is as good",
    "3 and the points near it on 2 edges are equally good",
    "3 nodes are equally good, as are the points between them: 2, 3, 4",
    "all 5 nodes are equally good, as are the points between them",
    "2 candidates are equally good: 2, 4",
  ]);
});

test("on a network only nodes are said to tie, and a list that was cut says so", () => {
  const circle = networkFromEdges({
    edges: Array.from({ length: 30 }, (_, i) => ({ from: i, to: (i + 1) % 30, length: 1 })),
  });
  const ties = (options, wording) => {
    const result = solveNetwork(circle, options);
    return wordsFor(circle, wording).ties(result, tiedNodes(circle, result, options))[1];
  };
  const candidates = ["3", "7"];
  expect(ties({ alpha: 99 })).toMatch(/^at least 2[45] other nodes are as good: .* more$/);
  expect(ties({ candidates }, { candidates })).toMatch(/^1 other candidate is as good: [37]$/);
  const inside = { leader: { from: "1", to: "2", offset: 0.5 } };
  expect(
    [{ nodes: [], isCut: false }, undefined].map((tied) => wordsFor(circle).ties(inside, tied)[1]),
  ).toEqual([
    "no node is as good; points inside edges were not compared",
    "not looked for: other sites may be as good",
  ]);
});

test("α is too wide from the network's size on, and on a cycle first for the nodes", () => {
  const { tooWide } = wordsFor(street, named);
  expect(tooWide(15.9, street)).toBeUndefined();
  expect(tooWide(16, street)).toMatch(/^Every site ties: alpha is 16 km, .* only 16 km across/);
  expect(tooWide(16, { diameter: 16, allTieFrom: 20 })).toMatch(/^Every node ties/);
});

test("beside existing sites, the change from today is told", () => {
  const network = networkFromEdges(ring);
  const rules = { yours: ["a"], theirs: ["c"], reply: false, discrete: true, gain: security };
  const facts = wordsFor(network, { ...rules, best: true }).facts(solveNetwork(network, rules), {
    before: existingDemand(network, rules),
  });
  expect(Object.fromEntries(facts)).toMatchObject({
    "Best site": "at d",
    "Rival's reply": "adds no site",
    "Sites today": "1 yours, 1 the rival's",
    "Demand today": "1 (10%) yours, 3 (30%) the rival's, 6 (60%) undecided",
    Change: "yours up 4, the rival's the same, undecided down 4",
  });
});
