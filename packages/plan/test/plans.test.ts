import { forAll, networkProblems, planOracle, planProblems } from "#oracle";
import { assessPlan, networkFromEdges, planSites } from "@tree/plan";
import { solveNetwork } from "@tree/network";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { idsOf, preparePlan } from "./plan-support.ts";

// Generated cases, answered by enumeration from the definitions.
const cases = readFileSync(new URL("fixtures/plans.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(cases)("$name", (problem) => {
  const { score } = problem;
  expect(planSites(...preparePlan(problem))).toMatchObject({ score, bound: score, proven: true });
});

/** What must hold of a result, whenever the search stopped. */
function expectTruePlan(problem, truth, optimum, plan) {
  const { sites, rivalSites, candidates, rivalCandidates } = problem.rules;
  const [leader, follower] = [plan.leader, plan.follower].map(idsOf);
  expect([new Set(leader).size, new Set(follower).size]).toEqual([sites, rivalSites]);
  expect(candidates ?? leader).toEqual(expect.arrayContaining(leader));
  expect(rivalCandidates ?? follower).toEqual(expect.arrayContaining(follower));
  const { score, demand } = truth.duel(leader, follower);
  expect([plan.score, plan.demand]).toEqual([score, demand]);
  expect(plan.bound).toBeLessThanOrEqual(optimum);
  if (plan.replyProven !== false) expect(plan.score).toBe(truth.score(leader));
  if (plan.proven)
    expect([plan.score, plan.bound, plan.replyProven]).toEqual([optimum, optimum, undefined]);
}

test.each([
  ["few sites", 300, { maxUsers: 12, maxSites: 8, maxCount: 4 }],
  ["several words of users", 60, { maxUsers: 80, maxSites: 16, maxCount: 3, maxRivalCount: 2 }],
  ["many sites against one", 40, { maxUsers: 50, maxSites: 16, maxCount: 6, maxRivalCount: 1 }],
  ["one site against many", 40, { maxUsers: 50, maxSites: 15, maxCount: 1, maxRivalCount: 6 }],
])("the plan is that of enumeration, and each report on the way is true: %s", (_, runs, sizes) => {
  forAll(planProblems(sizes), runs, (problem) => {
    const truth = planOracle(problem);
    const optimum = truth.optimum();
    const onProgress = (soFar) => expectTruePlan(problem, truth, optimum, soFar);
    // Small budgets take the ways of large problems: regions for sites, and sets that are forgotten.
    for (const cacheBytes of [undefined, 20_000, 2000]) {
      const plan = planSites(...preparePlan(problem, { onProgress, cacheBytes }));
      expect(plan.proven).toBe(true);
      onProgress(plan);
    }
  });
});

test("a search that is stopped at any moment says only what is true", () => {
  const kinds = new Set();
  forAll(planProblems({ maxUsers: 40, maxSites: 12, maxCount: 3 }), 50, (problem) => {
    const truth = planOracle(problem);
    const optimum = truth.optimum();
    for (let limit = 0, plan; !plan?.proven; limit = 1 + Math.floor(1.7 * limit)) {
      let asked = 0;
      plan = planSites(...preparePlan(problem, { shouldStop: () => asked++ >= limit }));
      expectTruePlan(problem, truth, optimum, plan);
      kinds.add(`${plan.proven} ${plan.replyProven}`);
    }
  });
  expect([...kinds].sort()).toEqual(["false false", "false undefined", "true undefined"]);
});

test("one site a side scores as the discrete search for one site does", () => {
  forAll(
    networkProblems({ maxSize: 25 }),
    100,
    ({ network, gain, alpha, yours, theirs, reply }) => {
      const rules = { alpha, yours, theirs, rivalSites: Number(reply) };
      const [input, options] = preparePlan({ network, gain, rules });
      const { score } = solveNetwork(input, { ...options, reply, discrete: true });
      expect(planSites(input, options).score).toBe(score);
    },
  );
});

test("a closed road to a user on a dead end does not blur the ways to the candidates", () => {
  const network = networkFromEdges({
    nodes: Object.entries({ a: 3, b: 0, c: 9, d: 2 }).map(([id, demand]) => ({ id, demand })),
    edges: [
      { from: "a", to: "b", length: 1.5 },
      { from: "b", to: "c", length: 1.5 },
      { from: "a", to: "d", length: 3e13, oneWay: true },
    ],
  });
  const plan = planSites(network, { rivalSites: 0, theirs: ["b"], candidates: ["a", "c"] });
  expect(plan).toMatchObject({
    leader: [{ node: "c" }],
    demand: { leader: 9, follower: 3, unreached: 2 },
    proven: true,
  });
  expect(assessPlan(network, plan).replied).toMatchObject({ leader: 9, follower: 3 });
});
