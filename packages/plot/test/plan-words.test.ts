import { forAll } from "#oracle";
import { spellOut } from "@tree/graph";
import { assessPlan, distanceTable, planSites } from "@tree/network";
import { planProgress, planWords } from "@tree/plot/words";
import { defineGain, nash, security, simpson, stackelberg } from "@tree/voting";
import fc from "fast-check";
import { expect, test } from "vitest";

// An invented street: users and sites at 0, 1, 2, 3 and 4 km.
const SITES = ["a", "b", "c", "d", "e"];
const streetWith = (weightsOf) =>
  distanceTable({
    users: [10, 20, 30, 15, 25].map((demand, id) => ({ id, ...weightsOf(demand) })),
    sites: SITES,
    distances: SITES.map((_, user) => SITES.map((_, site) => Math.abs(user - site))),
  });
const street = streetWith((demand) => ({ demand }));

function told(rules, changes = {}, source = street) {
  const plan = { ...planSites(source, rules), ...changes };
  const words = planWords(source, plan, assessPlan(source, plan), rules);
  const text = words.lines.concat(words.remarks.map((remark) => spellOut(remark))).join("\n");
  return { ...words, plan, text, fact: Object.fromEntries(words.facts) };
}

test("a plan gives the three markets, and what each new site takes from your old ones", () => {
  const rules = { yours: ["a"], theirs: ["e"], candidates: ["c"], rivalCandidates: ["d"] };
  const { lines } = told({ ...rules, siteLabels: ["", "", "Mill", "", ""] });
  expect(lines.map((line) => line.replace(/ {2,}/g, " | "))).toEqual([
    "Best plan: open 1 site, at Mill.",
    "Whichever of its candidates the rival takes, you keep at least 60% of the market, up from 45% today.",
    "",
    "Market | Yours | The rival's",
    "Today | 45 (45%) | 55 (55%)",
    "With your new site | 67.5 (67.5%) | 32.5 (32.5%)",
    "After the rival's reply | 60 (60%) | 40 (40%)",
    "",
    "The new sites:",
    "Site | Serves | From your old sites | Where",
    " | (after the reply) | (after the reply)",
    "Your site 1 | 30 (30%) | 15 | at Mill (c)",
    "Rival's site A | 15 (15%) | at d",
    "",
    "The existing sites that change most:",
    "Site | Whose | Today | Serves | Change",
    " | (after the reply)",
    "e | the rival's | 55 (55%) | 25 (25%) | -30",
    "a | yours | 45 (45%) | 30 (30%) | -15",
    "",
    "Worst case: | 60 (60%) is guaranteed, as long as the rival adds at most 1 site, among its 1 candidate",
    expect.stringMatching(/^Proven: \| yes: no other choice of 1 site among your candidates/),
    "Sites today: | 1 yours, 1 the rival's",
    expect.stringMatching(/^Alpha/),
  ]);
});

test("either side may add nothing", () => {
  const today = { yours: ["a"], theirs: ["e"] };
  const cases = [
    { ...today, sites: 0, rivalSites: 0 },
    { ...today, sites: 0 },
    { ...today, rivalSites: 0 },
    { rivalSites: 0, reach: 1 },
  ].map((rules) => told(rules));
  expect(cases.map(({ headline }) => headline)).toEqual([
    "The market today. You have 45% of it, and the rival 55%.",
    "The rival's best attack: 1 site, at b. Whichever of its candidates the rival takes, you keep at least 10% of the market, down from 45% today.",
    "Best plan: open 1 site, at d. If the rival adds no site, you then have 75% of the market, up from 45% today.",
    "Best plan: open 1 site, at d. You then reach 70 (70%) within a distance of 1. Their mean trip is then 0.7857, and the longest 1.",
  ]);
  expect(cases.map(({ stages }) => stages.length)).toEqual([1, 2, 2, 2]);
  expect(cases[0].text).toMatch(/Yours today +45 \(45%\) +at a/);
  expect(cases[3].stages[1].parts.at(-1)).toMatchObject({ name: "unreached", text: "30 (30%)" });
});

/** The leader's market, from the definitions. */
function marketOf({ distances, users, alpha, reach = Infinity }, leader, follower) {
  return users.reduce((sum, { demand, followerShare }, user) => {
    const [own, rival] = [leader, follower].map((sites) =>
      Math.min(...sites.map((site) => distances[user][site] ?? Infinity).filter((d) => d <= reach)),
    );
    if (own === Infinity) return sum;
    return sum + demand * (own < rival - alpha ? 1 : rival < own - alpha ? 0 : 1 - followerShare);
  }, 0);
}

test("no reply leaves less than a share that is called guaranteed", () => {
  const row = fc.array(fc.option(fc.nat(6), { freq: 12 }), { minLength: 5, maxLength: 5 });
  const problems = fc.record({
    rows: fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom(0, 0.5, 1), row), {
      minLength: 4,
      maxLength: 8,
    }),
    alpha: fc.nat(2),
    reach: fc.constantFrom(undefined, 3, 5),
    gain: fc.constantFrom(stackelberg, stackelberg, simpson, security, nash),
  });
  const seen = { guaranteed: 0, undercut: 0 };
  forAll(problems, 300, ({ rows, ...rules }) => {
    const users = rows.map(([demand, followerShare], id) => ({ id, demand, followerShare }));
    const table = { users, sites: SITES, distances: rows.map((user) => user[2]) };
    const { plan, text, fact } = told({ ...rules, sites: 2 }, {}, distanceTable(table));
    const [leader, reply] = [plan.leader, plan.follower].map((sites) =>
      sites.map(({ node }) => SITES.indexOf(node)),
    );
    const after = (follower) => marketOf({ ...table, ...rules }, leader, follower);
    const worst = Math.min(...SITES.map((_, site) => after([site])));
    if (/guarantee|at least/.test(text)) {
      expect(parseFloat(fact["Worst case"])).toBe(worst);
      seen.guaranteed++;
    } else if (worst < after(reply)) seen.undercut++;
    expect(text).not.toMatch(/gain|stackelberg|follower|leader|NaN|undefined|Infinity/i);
  });
  expect(Math.min(seen.guaranteed, seen.undercut)).toBeGreaterThan(0);
});

test("a gain of the user's own guarantees nothing, whatever its name", () => {
  const gain = defineGain({ name: "stackelberg", evaluate: (follower) => follower });
  const { text, fact } = told({ gain });
  expect(text).not.toMatch(/guarantee|at least/);
  expect(fact.Score).toMatch(/your own rule/);
});

test("a stopped search says how much better a plan could be, and how to go on", () => {
  const stoppedAt = (rules, gap, more) =>
    told(rules, { proven: false, bound: planSites(street, rules).score - gap, ...more });
  const open = stoppedAt({}, 4);
  expect(open.decision).toMatch(/^Best plan so far/);
  expect(open.fact.Proven).toBe(
    "the reply, but not your sites; no plan can give you more than 54 (54%), so none is better by more than 4, or 4% of all demand",
  );
  expect(open.remarks[0]).toContainEqual({ option: "timeLimit" });
  expect(planProgress(street)(open.plan)).toBe(
    "best so far: you have 50%, and no plan more than 54%",
  );

  // The score counts half of the unreached, so each unit of it stands for two of demand.
  const cover = stoppedAt({ rivalSites: 0, reach: 1 }, 4);
  expect(cover.fact.Proven).toMatch(/more than 78 \(78%\), so none is better by more than 8,/);
  expect(planProgress(street)(cover.plan)).toMatch(/70%.*78%/);
  expect(stoppedAt({ reach: 0 }, 4).fact.Proven).toMatch(
    /your lead over the rival by more than 8,/,
  );
  expect(stoppedAt({ gain: simpson }, 4).fact.Proven).toMatch(
    /scores less than 36,.* more than 4$/,
  );

  const early = stoppedAt({}, 4, { replyProven: false });
  expect(early.text).not.toMatch(/guarantee|at least|none is better/);
  expect(early.text).toMatch(/best reply found so far[^]*neither your sites nor the reply/);
});

test("sites that were chosen by hand are not called the best", () => {
  expect(told({ best: false }).text).toMatch(/^Your plan: (?![^]*(Best plan|no other choice))/);
});

test("with two weights each side has its own whole", () => {
  const table = streetWith((demand) => ({ leaderDemand: demand, followerDemand: 1 }));
  const rules = { gain: simpson, yours: ["a"], theirs: ["d"], sites: 0, rivalSites: 0 };
  const { stages, fact } = told(rules, {}, table);
  expect(stages[0].parts.map(({ text }) => text)).toEqual(["30 (30%)", "3 (60%)"]);
  expect(fact.Weights).toMatch(/need not sum/);
});

test("a stored plan that does not name its gain guarantees nothing, if the options name another", () => {
  const { text, fact } = told({ gain: simpson }, { gainName: undefined });
  expect(text).not.toMatch(/guarantee|at least|larger market/);
  expect(fact.Score).toMatch(/prefers the rival/);
});
