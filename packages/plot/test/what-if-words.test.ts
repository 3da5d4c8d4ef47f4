import { forAll } from "#oracle";
import { spellOut } from "@tree/graph";
import { distanceTable } from "@tree/plan";
import { preparePlan } from "@tree/plan/internal";
import { planReport } from "@tree/plot";
import { planProgress, planWords } from "@tree/plot/words";
import fc from "fast-check";
import { expect, test } from "vitest";

// An invented street: users and sites at 0, 1, 2, 3 and 4.
const SITES = ["a", "b", "c", "d", "e"];
const streetOf = (demands, places = [0, 1, 2, 3, 4]) =>
  distanceTable({
    users: demands.map((demand, id) => ({ id, demand })),
    sites: SITES,
    distances: demands.map((_, user) => places.map((place) => Math.abs(user - place))),
  });
const street = streetOf([10, 20, 30, 15, 25]);

function told(rules, { source = street, changes, ...options } = {}) {
  const prepared = preparePlan(source, { ...rules, baseline: true });
  const plan = { ...prepared.search({}), ...changes };
  const assessment = prepared.assess(plan);
  const wording = { best: !rules.leader, ...options };
  const words = planWords(source, plan, assessment, wording);
  const [remarks, doubts] = [words.remarks, words.doubts].map((all) =>
    all.map((one) => spellOut(one)),
  );
  return {
    ...{ ...words, plan, remarks, doubts },
    text: words.lines.concat(remarks).join("\n"),
    fact: Object.fromEntries(words.facts),
    table: Object.fromEntries(words.tables.map(({ kind, rows }) => [kind, rows])),
    report: () => planReport(source, plan, assessment, wording),
  };
}

test("a plan that ends below today, but above doing nothing, reads as a gain", () => {
  const rules = { yours: ["c"], theirs: ["e"], candidates: ["a"], rivalCandidates: ["b"] };
  const { outcome, stages, fact } = told(rules);
  expect(outcome).toMatch(/at least 47.5% of the market, against 37.5% if you do nothing\.$/);
  expect(stages.map(({ parts }) => parts[0].fraction)).toEqual([0.675, 0.375, 0.675, 0.475]);
  expect(stages[1].title).toMatch(/do nothing/);
  expect(fact.Worth).toBe("10 (10 points) more than if you do nothing");
});

test("a given plan is badged as the best exactly if none is better, and its gap is the true one", () => {
  const problems = fc.record({
    demands: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 5, maxLength: 5 }),
    given: fc.nat(4),
    rival: fc.nat(4),
  });
  const seen = new Set();
  forAll(problems, 40, ({ demands, given, rival }) => {
    const marketAt = (site) =>
      demands.reduce(
        (sum, demand, user) =>
          sum + (demand * (1 + Math.sign(Math.abs(user - rival) - Math.abs(user - site)))) / 2,
        0,
      );
    const gap = Math.max(...SITES.map((_, site) => marketAt(site))) - marketAt(given);
    const rules = { leader: [SITES[given]], theirs: [SITES[rival]], rivalSites: 0 };
    const { status, decision, table, report, remarks } = told(rules, { source: streetOf(demands) });
    expect(decision).toMatch(/^Your plan/);
    expect([status.isProven, report().includes("Proven to be the best")]).toEqual([!gap, !gap]);
    expect(parseFloat(table.comparison?.[0][2] ?? 0)).toBe(gap);
    expect(remarks).toEqual([]);
    seen.add(gap > 0);
  });
  expect(seen.size).toBe(2);
});

test("costs, closures, given sites and alternatives are told by the names in the sites' rows", () => {
  const { decision, table, fact } = told({
    yours: [
      { id: "a", name: "Quay" },
      { id: "b", name: "Mill" },
    ],
    theirs: ["c"],
    open: [{ id: "c", name: "Signed", cost: 0.1 }],
    candidates: [
      { id: "d", name: "Barn", cost: 0.2 },
      { id: "e", name: "Dock", cost: 0.2 },
    ],
    ...{ budget: 0.4, close: 1, keep: ["b"], alternatives: 2, rivalSites: 0 },
  });
  expect(decision).toBe("Best plan: close Quay, and open 2 sites, at Signed and at Barn.");
  expect(table.new.map((row) => row.slice(1, 3).join())).toEqual(["given,0.1", "chosen,0.2"]);
  expect(table.closed).toEqual([["Quay", "10 (10%)", "10 (100% of it)"]]);
  expect(table.alternatives).toEqual([
    ["Alternative 1", "77.5 (77.5%)", "7.5 (7.5 points)", "opens Dock in place of Barn"],
    ["Alternative 2", "65 (65%)", "20 (20 points)", "leaves out Barn"],
  ]);
  expect(fact.Cost).toBe("0.3 of a budget of 0.4, which leaves 0.1");
  expect(fact["In common"]).toBe("these 3 plans all close Quay, and open Signed");
});

test("with no rival the words are of people and minutes, and never of a market", () => {
  const look = { units: { length: "min", demand: "people" }, travel: "walk" };
  const [travel, cover] = [{ goal: "distance" }, { reach: 1, rivalSites: 0 }].map((rules) =>
    told({ yours: ["a"], ...rules }, look),
  );
  expect(travel.outcome).toBe(
    "The mean trip is then 0.75 min on foot, down from 2.25 min today, and the longest 1 min.",
  );
  expect(travel.table.trips[0]).toEqual(["Today", "2.25 min", "4 min"]);
  expect(cover.outcome).toBe(
    "You then reach 100 people (100%) within 1 min on foot, up from 30% today.",
  );
  for (const { text, report } of [travel, cover])
    expect(text + report()).not.toMatch(/market|rival/i);
});

test("a plan for the lead says so, and one for the share does not", () => {
  const rules = { reach: 0, theirs: ["a"] };
  expect(told(rules).remarks.join()).toMatch(/your lead over the rival.*goal.*market/);
  expect(told({ ...rules, goal: "market" }).text).not.toMatch(/lead/);
});

test("no share rests on a placeholder for the reply", () => {
  const changes = { proven: false, replyProven: false, replyGuessed: true, bound: 0 };
  const { plan, headline, stages, sites, status, report } = told({}, { changes });
  expect(headline + planProgress(street)(plan)).not.toMatch(/%/);
  expect(stages.at(-1).title).toMatch(/before any reply$/);
  expect(sites.map(({ side }) => side)).toEqual(["leader"]);
  expect(status.isProven).toBe(false);
  expect(report()).not.toMatch(/After the rival|50%/);
});

test("only a stopped run's report says that its command may give another plan", () => {
  const [whole, stopped] = [{}, { proven: false, bound: 0 }].map((changes) =>
    told({}, { changes, command: "treeloc plan", title: "For the board" }).report(),
  );
  expect([whole, stopped].map((html) => html.includes("may give another plan"))).toEqual([
    false,
    true,
  ]);
  expect(whole).toMatch(/<h1>For the board<\/h1>\s*<p class="decision">Best plan/);
});

test("a rival at your door is told, with both remedies, and one down the street is not", () => {
  const rules = { yours: [{ id: "a", name: "Quay" }], rivalCandidates: ["b"], sites: 0 };
  const at = (place) =>
    told(rules, { source: streetOf([1, 20, 30, 15, 25], [0, place, 2, 3, 4]) }).remarks;
  expect(at(0.01).join()).toMatch(
    /door: it takes 90 from your site at Quay, .* 0.01 or less.*alpha.*gravity/,
  );
  expect(at(0.2).join()).toMatch(/rests on a narrow lead: it takes 90 .* 0.2 or less/);
  expect(at(1)).toEqual([]);
  expect(told({ ...rules, rivalCandidates: ["a"] }).remarks.join()).toMatch(/takes 50 .*same spot/);
});

test("under gravity a reply on your own lot names the rule against it, and a proof its slack", () => {
  const rules = { gravity: { halving: 1 }, candidates: ["c"], theirs: ["e"] };
  const [open, exclusive] = [false, true].map((exclusive) => told({ ...rules, exclusive }));
  expect(open.doubts.join()).toMatch(/builds on your new site: c\. .*exclusive/);
  expect(exclusive.doubts).toEqual([]);
  expect(exclusive.fact.Proven).toMatch(/^yes: .*a millionth/);
  expect(exclusive.text).not.toMatch(/Alpha|undecided/);
});

test("a guarantee by gravity names the size of a rival who may build anywhere", () => {
  const rules = { gravity: { halving: 1 }, candidates: [{ id: "c", size: 900 }] };
  const { headline, fact } = told(rules);
  expect(headline).toMatch(/Whichever site of size 1 the rival adds/);
  expect(fact["Worst case"]).toMatch(/at most 1 site of size 1,/);
  expect(told({ ...rules, gravity: { halving: 1, newSize: 50 } }).headline).toMatch(/of size 50/);
  expect(told({ ...rules, candidates: ["c"] }).text).not.toMatch(/of size/);
});

test("a rival who has no lot left is not said to stay out by choice", () => {
  const lots = { candidates: ["c"], rivalCandidates: ["c"], exclusive: true };
  const { headline } = told({ ...lots, yours: ["a"], theirs: ["e"] });
  expect(headline).toMatch(/leaves the rival no place to build/);
});

test("beside a given plan, the alternatives are held against the best one", () => {
  const rules = { theirs: ["e"], rivalSites: 0, alternatives: 2 };
  const [free, given] = [told(rules), told({ ...rules, leader: ["a"] })];
  expect(given.table.alternatives).toEqual(free.table.alternatives);
  expect(given.table.alternatives).toHaveLength(2);
  expect(given.text).not.toMatch(/others may lie between/);
  expect(given.fact["In common"]).toMatch(/^the best 3 plans/);
});

test("the brands leave the rival's new sites a row of their own", () => {
  const theirs = [
    { id: "d", brand: "Heron" },
    { id: "e", brand: "Pike" },
  ];
  const { table } = told({ yours: [{ id: "a", brand: "Otter" }], theirs, candidates: ["b"] });
  expect(table.brands.at(-1)[0]).toBe("The rival's new sites");
});

test("thinned candidates are told, and nothing is then proven or guaranteed among all", () => {
  const thinned = { leader: { searched: 2, of: 5 }, follower: { searched: 3, of: 5 } };
  const { text, fact, status } = told(
    { gravity: { halving: 1 } },
    { changes: { thinned, proven: false, replyProven: false } },
  );
  expect(fact.Searched).toMatch(/^only 2 of your 5 candidates and 3 of the rival's 5/);
  expect(text).not.toMatch(/guaranteed|at least|stopped/);
  expect(status.isProven).toBe(false);
});

test("people are whole, and the two sides still sum to all of them", () => {
  const rules = { yours: ["a"], theirs: ["e"], sites: 0, rivalSites: 0 };
  const { stages } = told(rules, {
    source: streetOf([1, 2, 3, 4, 5]),
    units: { demand: "people" },
  });
  expect(stages[0].parts.map(({ text }) => text)).toEqual(["4 people (30%)", "11 people (70%)"]);
});

test("a given site that is no candidate may beat them all, and is not called the best for that", () => {
  const { status, outcome } = told({
    leader: ["d"],
    candidates: ["a"],
    theirs: ["e"],
    rivalSites: 0,
  });
  expect([status.text, outcome]).toEqual([
    expect.stringMatching(/beat every plan/),
    expect.stringMatching(/beats every plan/),
  ]);
});

test("the least travel counts who is reached whatever the rival takes, and claims only what it made least", () => {
  const { outcome, fact } = told({ goal: "distance", reach: 1, theirs: ["d"], candidates: ["c"] });
  expect(outcome).toMatch(/^You then reach 65 \(65%\) .* Their mean trip is then 0.5385/);
  expect([fact.Score.slice(0, 4), fact.Proven.slice(-11)]).toEqual(["0.7 ", "lower score"]);
});
