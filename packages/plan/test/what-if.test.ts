import { forAll, planOracle, whatIfProblems } from "#oracle";
import { planSites } from "@tree/plan";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { preparePlan } from "./plan-support.ts";

// Generated cases, answered by enumeration from the definitions, to twelve digits.
const cases = readFileSync(new URL("fixtures/what-if.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ rules }) => !rules.gravity);
const inDigits = ({ score }) => Number(score.toPrecision(12));

test.each(cases)("$name", (problem) => {
  const plan = planSites(...preparePlan(problem));
  expect([inDigits(plan), plan.bound, plan.proven]).toEqual([problem.score, plan.score, true]);
  expect(plan.alternatives?.map(inDigits)).toEqual(problem.alternativeScores);
});

/** What must hold of a result, whenever the search stopped. */
function expectTruePlan(truth, scores, plan) {
  for (const each of [plan, ...(plan.alternatives ?? [])]) {
    expect(truth.allows(each)).toBe(true);
    expect(each.score).toBe(truth.duel(each.leader, each.follower, each.closed).score);
    if (each.replyProven !== false) expect(each.score).toBe(truth.score(each.leader, each.closed));
  }
  expect(plan.bound).toBeLessThanOrEqual(scores[0]);
  if (!plan.proven) return;
  expect(plan.bound).toBe(plan.score);
  const all = [plan, ...(plan.alternatives ?? [])];
  expect(all.map(({ score }) => score)).toEqual(scores.filter((score) => score < Infinity));
}

function bestScores(truth, { rules }) {
  return truth.bestScores(1 + (rules.alternatives ?? 0));
}

test.each([
  ["few sites", 500, { maxUsers: 12, maxSites: 7, maxCount: 4 }],
  ["many users", 90, { maxUsers: 70, maxSites: 12, maxCount: 3, maxRivalCount: 2 }],
])("any combination of the rules gives the plans of enumeration: %s", (_, runs, sizes) => {
  forAll(whatIfProblems(sizes), runs, (problem) => {
    const truth = planOracle(problem);
    const scores = bestScores(truth, problem);
    // A small cache takes the ways of large problems: regions for sites, and sets that are forgotten.
    for (const cacheBytes of [undefined, 2000]) {
      const search = () => planSites(...preparePlan(problem, { cacheBytes }));
      if (scores[0] === Infinity) {
        expect(search).toThrow(/Every plan leaves some users with no way.*`reach`/);
        continue;
      }
      const plan = search();
      expect(plan.proven).toBe(true);
      expectTruePlan(truth, scores, plan);
    }
  });
});

test("under any rules, a search that is stopped at any moment says only what is true", () => {
  let stopped = 0;
  forAll(whatIfProblems({ maxUsers: 30, maxSites: 9, maxCount: 3 }), 80, (problem) => {
    const truth = planOracle(problem);
    const scores = bestScores(truth, problem);
    for (let limit = 0, plan; !plan?.proven && scores[0] < Infinity; limit = 1 + 3 * limit) {
      let asked = 0;
      try {
        plan = planSites(...preparePlan(problem, { shouldStop: () => asked++ >= limit }));
      } catch (error) {
        expect(error.message).toMatch(/^Each plan so far leaves some users with no way/);
        continue;
      }
      expectTruePlan(truth, scores, plan);
      stopped += Number(!plan.proven);
    }
  });
  expect(stopped).toBeGreaterThan(100);
});
