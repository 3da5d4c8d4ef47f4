import { forAll, planOracle, whatIfProblems } from "#oracle";
import { planSites } from "@tree/plan";
import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { preparePlan } from "./plan-support.ts";

// Generated cases, answered by enumeration from the definitions, to twelve digits.
const cases = ["gravity", "what-if"]
  .flatMap((name) =>
    readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), "utf8")
      .trim()
      .split("\n"),
  )
  .map((line) => JSON.parse(line))
  .filter(({ rules }) => rules.gravity);

afterEach(() => vi.unstubAllGlobals());

/** What must hold of a result, whenever the search stopped. `scores` are those of the best plans. */
function expectTruePlan(truth, scores, plan) {
  const { slack } = truth;
  const all = [plan, ...(plan.alternatives ?? [])];
  const trueScores = all.map((each) => truth.score(each.leader, each.closed));
  all.forEach((each, place) => {
    expect(truth.allows(each)).toBe(true);
    expect(each.score).toBeCloseTo(truth.duel(each.leader, each.follower, each.closed).score, 8);
    if (each.replyProven !== false)
      expect(trueScores[place] - each.score).toBeLessThanOrEqual(slack + 1e-9);
  });
  expect(plan.bound).toBeLessThanOrEqual(scores[0] + 1e-9);
  if (!plan.proven) return;
  expect(plan.score - plan.bound).toBeLessThanOrEqual(slack + 1e-9);
  expect(all.length).toBe(scores.length);
  trueScores.forEach((score, place) => {
    expect(Math.abs(score - scores[place])).toBeLessThanOrEqual(slack + 1e-9);
  });
}

test.each(cases)("$name", (problem) => {
  const plan = planSites(...preparePlan(problem));
  expect(plan.proven).toBe(true);
  expectTruePlan(planOracle(problem), [problem.score, ...(problem.alternativeScores ?? [])], plan);
});

function expectEnumeration(problem) {
  const truth = planOracle(problem);
  const plan = planSites(...preparePlan(problem));
  expect(plan.proven).toBe(true);
  expectTruePlan(truth, truth.bestScores(1 + (problem.rules.alternatives ?? 0)), plan);
}

const FEW = { maxUsers: 12, maxSites: 7, maxCount: 4 };
const MANY = { maxUsers: 80, maxSites: 13, maxCount: 4, maxRivalCount: 2 };

test.each([
  ["few sites", 200, { ...FEW, kinds: ["gravity"] }],
  ["many users and sites", 40, { ...MANY, kinds: ["gravity"] }],
  ["steep decays, and sizes far apart", 200, { ...FEW, kinds: ["steep"] }],
  ["many users and sites, with steep decays", 30, { ...MANY, kinds: ["steep"] }],
])("any combination of the rules gives the plans of enumeration: %s", (_, runs, sizes) => {
  forAll(whatIfProblems(sizes), runs, expectEnumeration);
});

test("the plans are those of enumeration without WebAssembly too", () => {
  vi.stubGlobal("WebAssembly", undefined);
  forAll(whatIfProblems({ ...FEW, maxSites: 9, kinds: ["gravity"] }), 80, expectEnumeration);
});

test("a search that is stopped at any moment says only what is true", () => {
  const kinds = new Set();
  const sizes = { maxUsers: 20, maxSites: 9, maxCount: 3, kinds: ["gravity", "steep"] };
  forAll(whatIfProblems(sizes), 50, (problem) => {
    const truth = planOracle(problem);
    const scores = truth.bestScores(1 + (problem.rules.alternatives ?? 0));
    for (let limit = 0, plan; !plan?.proven; limit = 1 + 2 * limit) {
      let asked = 0;
      plan = planSites(...preparePlan(problem, { shouldStop: () => asked++ >= limit }));
      expectTruePlan(truth, scores, plan);
      kinds.add(`${plan.proven} ${plan.replyProven}`);
    }
  });
  expect([...kinds].sort()).toEqual(["false false", "false undefined", "true undefined"]);
});
