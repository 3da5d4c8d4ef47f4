import { forAll, planOracle, whatIfProblems } from "#oracle";
import { Watch } from "@tree/distances/internal";
import { finish } from "@tree/graph/internal";
import { planSites } from "@tree/plan";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { gravityObjective } from "../src/gravity/objective.ts";
import { TABLE_SIZES } from "../src/gravity/search.ts";
import { rulesOf } from "../src/rules/plan-rules.ts";
import { runSearches } from "../src/run-searches.ts";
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
  ["few sites", 150, { ...FEW, kinds: ["gravity"] }],
  ["many users and sites", 40, { ...MANY, kinds: ["gravity"] }],
  ["steep decays, and sizes far apart", 150, { ...FEW, kinds: ["steep"] }],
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

/** Plans with tables that have room for only so many candidates, as those of a city have. */
function planInColumns(problem, { quick, most }) {
  const rules = rulesOf(...preparePlan(problem));
  const users = rules.model.source.users.demand.leader.ofNode.filter(Boolean).length;
  const sizes = { ...TABLE_SIZES, quick: quick * users, most: most * users };
  return finish(runSearches(rules, gravityObjective(rules.model, sizes), new Watch({}), {}));
}

/**
 * Invented: users and lots all over a square, and few existing sites. Many plans then come close to the
 * best, so that the search must branch.
 */
function problemWithNearTies(seed) {
  let state = seed;
  const upTo = (most) => (state = (state * 48271) % 2147483647) % (most + 1);
  const points = (count) => Array.from({ length: count }, () => [upTo(60), upTo(60)]);
  const [users, lots] = [points(24), points(14)];
  const sites = lots.map((_, lot) => `s${lot}`);
  const table = {
    users: users.map((_, id) => ({ id, demand: 5 + upTo(3) })),
    sites,
    distances: users.map(([x, y]) => lots.map(([a, b]) => Math.abs(x - a) + Math.abs(y - b))),
  };
  const record = (id, size = 4) => ({ id, size, cost: size + upTo(2) });
  const formats = upTo(3) === 0 ? [record("s3", 6), record("s4", 2)] : [];
  const candidates = [...sites.slice(3).map((id) => record(id)), ...formats];
  const rules = {
    ...{ sites: 3, rivalSites: upTo(2), candidates, rivalCandidates: candidates.slice(1) },
    ...{ yours: [record("s0"), record("s1")], theirs: [record("s2")], close: upTo(1) },
    ...{ exclusive: upTo(2) > 0, alternatives: 3 * upTo(1), budget: upTo(2) ? undefined : 14 },
    gravity: upTo(1) ? { power: 2, minDistance: 3 } : { halving: 3 + upTo(9) },
  };
  return { table, rules };
}

/** Drives a search whose jobs are tiny. Each is done on the search's own table, or as another thread would. */
function planInJobs(problem, isElsewhere, onProgress) {
  const rules = rulesOf(...preparePlan(problem));
  const objective = gravityObjective(rules.model, { ...TABLE_SIZES, job: 1000 });
  const work = runSearches(rules, objective, new Watch({}), { onProgress });
  let [step, batches] = [work.next(), 0];
  for (let other; !step.done; batches++) {
    const { job, context, state, inputs } = step.value;
    other ??= job.prepare(structuredClone(context()));
    const run = (input) =>
      isElsewhere ? job.run(other, structuredClone(input)) : job.run(state, input);
    step = work.next(isElsewhere ? inputs.toReversed().map(run).reverse() : inputs.map(run));
  }
  return { plan: step.value, batches };
}

test("where many plans come close, the best are those of enumeration, whichever thread searches the branches", () => {
  let allBatches = 0;
  forAll(
    fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })).map(problemWithNearTies),
    30,
    (problem) => {
      const truth = planOracle(problem);
      const scores = truth.bestScores(1 + problem.rules.alternatives);
      const here = planInJobs(problem, false, (soFar) => expectTruePlan(truth, scores, soFar));
      for (const plan of [here.plan, planSites(...preparePlan(problem))]) {
        expect(plan.proven).toBe(true);
        expectTruePlan(truth, scores, plan);
      }
      expect(planInJobs(problem, true)).toEqual(here);
      allBatches += here.batches;
    },
  );
  expect(allBatches).toBeGreaterThan(100);
});

test("a first plan from a sample of the candidates changes no proven result", () => {
  forAll(
    whatIfProblems({ ...FEW, maxSites: 10, maxCount: 3, kinds: ["gravity"] }),
    40,
    (problem) => {
      const truth = planOracle(problem);
      const plan = planInColumns(problem, { quick: 1, most: 100 });
      expect(plan.proven).toBe(true);
      expectTruePlan(truth, truth.bestScores(1 + (problem.rules.alternatives ?? 0)), plan);
    },
  );
});

test("where the candidates are thinned, a plan is allowed, and claims no more than is true", () => {
  const kinds = new Set();
  const sizes = { maxUsers: 10, maxSites: 24, maxCount: 2, kinds: ["gravity", "steep"] };
  forAll(whatIfProblems(sizes), 60, (problem) => {
    const truth = planOracle(problem);
    const plan = planInColumns(problem, { quick: 2, most: 12 });
    expectTruePlan(truth, truth.bestScores(1 + (problem.rules.alternatives ?? 0)), plan);
    if (!plan.thinned) return;
    expect(plan.proven).toBe(false);
    const [leader, follower] = Object.values(plan.thinned).map(({ searched, of }) => searched < of);
    if (follower) expect(plan.replyProven).toBe(false);
    kinds.add(`${leader} ${follower}`);
  });
  expect([...kinds]).toEqual(expect.arrayContaining(["true true", "true false", "false true"]));
});

test("a thinned search moves its sites to the best nodes, which were in no sample", () => {
  const nodes = Array.from({ length: 3000 }, (_, id) => ({ id, demand: 0 }));
  const edges = nodes.slice(1).map(({ id }) => ({ from: id - 1, to: id, length: 1 }));
  for (const town of [433, 1777, 2611]) nodes[town].demand = 100;
  const rules = { sites: 3, rivalSites: 0, theirs: [400, 1800, 2600], gravity: { halving: 40 } };
  const plan = planInColumns({ network: { nodes, edges }, rules }, { quick: 10, most: 400 });
  expect(plan.leader.map(({ node }) => node)).toEqual(["433", "1777", "2611"]);
  expect(plan.thinned.leader.of).toBe(3000);
  expect(plan.thinned.leader.searched).toBeLessThan(400);
});
