import { planOracle } from "#oracle";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test.each(["gravity", "what-if"])("the oracle of plans has the answers of %s.jsonl", (name) => {
  const path = new URL(`../packages/plan/test/fixtures/${name}.jsonl`, import.meta.url);
  for (const line of readFileSync(path, "utf8").trim().split("\n")) {
    const problem = JSON.parse(line);
    const expected = [problem.score, ...(problem.alternativeScores ?? [])];
    const scores = planOracle(problem).bestScores(1 + (problem.rules.alternatives ?? 0));
    expect(scores, problem.name).toEqual(expected.map((score) => expect.closeTo(score, 7)));
  }
});
