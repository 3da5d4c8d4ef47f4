import { forAll, problems } from "#oracle";
import { rank, solve } from "@tree/solver";
import { createContest, scoreSite } from "@tree/voting";
import { describe, expect, test } from "vitest";
import { findOptimum } from "../src/terminal-tree/main-loop.ts";
import { criteria, prepare, smallCases } from "./support.ts";

describe("the choice between the discards matters", () => {
  test.each(["near", "far"])("always discarding %s gives wrong scores", (discard) => {
    const wrong = smallCases.filter(
      (problem) =>
        findOptimum(createContest(...prepare(problem)), () => discard).score !== problem.score,
    );
    expect(wrong.length).toBeGreaterThan(0);
  });
});

// Wrong discards are rare on trees that are small enough to enumerate. On these, an optimum is
// known by the guide rule: its score is true, no node is better, and both tests agree.
test("both tests agree on larger trees, and no node beats them", () => {
  forAll(problems({ maxSize: 300, maxLength: 9 }), 300, (problem) => {
    const [tree, options] = prepare(problem);
    const [sphere, boundary] = criteria.map((criterion) => solve(tree, { ...options, criterion }));
    expect(boundary.score).toBe(sphere.score);
    const [best] = rank(tree, options).sites;
    expect(best.score).toBe(scoreSite(tree, { ...options, leader: { node: best.node } }).score);
    expect(sphere.score).toBeLessThanOrEqual(best.score);
  });
});
