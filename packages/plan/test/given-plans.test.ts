import { forAll, planOracle, whatIfProblems } from "#oracle";
import { assessPlan, distanceTable, planSites } from "@tree/plan";
import { preparePlan as prepare } from "@tree/plan/internal";
import { simpson } from "@tree/voting";
import { expect, test } from "vitest";
import { preparePlan } from "./plan-support.ts";

const problems = whatIfProblems({
  kinds: ["nearness", "market"],
  maxUsers: 12,
  maxSites: 7,
  maxCount: 3,
});

test("a given plan is proven only if none is better, and doing nothing has its own best reply", () => {
  const verdicts = new Set();
  forAll(problems, 150, ({ rules, ...ground }) => {
    const problem = {
      ...ground,
      rules: {
        ...rules,
        budget: undefined,
        close: 0,
        sites: rules.sites ?? 1,
        alternatives: 3,
        open: [],
      },
    };
    const [input, options] = preparePlan(problem);
    const truth = planOracle(problem);
    const { leader } = planSites(input, options).alternatives.at(-1) ?? {};
    if (!leader) return;
    const given = leader.map(({ node, ...details }) => ({ id: node, ...details }));
    const plan = prepare(input, {
      ...options,
      sites: undefined,
      leader: given,
      baseline: true,
    }).search({});
    const [score, optimum] = [truth.score(leader), truth.optimum()];
    expect(plan).toMatchObject({ leader, score, bound: optimum, proven: score === optimum });
    expect(plan.optimum).toMatchObject({ score: optimum, proven: true });
    expect(plan.unchanged?.score).toBe(rules.rivalSites > 0 ? truth.score([]) : undefined);
    verdicts.add(plan.proven);
  });
  expect(verdicts.size).toBe(2);
});

const table = distanceTable({
  users: [
    { id: "near", demand: 100 },
    { id: "between", demand: 20 },
    { id: "far", demand: 7 },
  ],
  sites: ["old", "other", "rival", "lot"],
  distances: [
    [1, 2, 9, 8],
    [1, 6, 5, 8],
    [9, 3, 9, 1],
  ],
});

test("a closure says what the other sites keep, and the brands add up", () => {
  const plan = planSites(table, {
    yours: [
      { id: "old", name: "Mill", brand: "Ours" },
      { id: "other", brand: "Ours" },
    ],
    theirs: [{ id: "rival", brand: "Theirs" }],
    ...{ keep: ["other"], close: 1, open: ["lot"], rivalSites: 0 },
  });
  const { sites, brands, trips, allocation } = assessPlan(table, JSON.parse(JSON.stringify(plan)));
  expect(sites).toMatchObject([
    { name: "Mill", isClosed: true, today: 120, served: 0, kept: 100 },
    { node: "other", today: 7, served: 100 },
    { node: "lot", isGiven: true, today: 0, served: 7, fromOwnSites: 7 },
    { node: "rival", today: 0, served: 20 },
  ]);
  expect(brands).toEqual([
    { name: "Ours", today: 127, served: 107 },
    { name: "Theirs", today: 0, served: 20 },
  ]);
  expect(trips.built).toEqual({ reached: 127, mean: expect.closeTo(327 / 127, 12), longest: 6 });
  expect([0, 2].map(allocation.leaderSiteOf)).toEqual([1, 2]);
  expect([...allocation.sharesOfSite(3)]).toEqual([0, 1, 0]);
});

test.each([
  [{}, "market", "holds"],
  [{ rivalSites: 0 }, "market", "no-reply"],
  [{ follower: ["lot"] }, "market", "reply-given"],
  [{ gain: simpson }, "score", "other-score"],
  [{ reach: 2 }, "lead", "users-unreached"],
  [{ reach: 2, goal: "market" }, "market", "holds"],
  [{ reach: 2, rivalSites: 0, theirs: [] }, "cover", "no-reply"],
])("with %j the score measures the %s, and the guarantee is: %s", (rules, measure, guarantee) => {
  const prepared = prepare(table, { theirs: ["rival"], candidates: ["old"], ...rules });
  expect(prepared.assess(prepared.search({}))).toMatchObject({ measure, guarantee });
});
