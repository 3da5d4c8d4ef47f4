import { forAll, inDecimals, oracle, problems } from "#oracle";
import { generateParents, treeFromEdges, treeFromParents } from "@tree/graph";
import { solve } from "@tree/solver";
import { nash, security, stackelberg } from "@tree/voting";
import { describe, expect, test } from "vitest";
import { criteria, expectTrueOutcome, prepare } from "./support.ts";

describe.each(criteria)("with the %s test", (criterion) => {
  test("the optimum is the oracle's, and so are the printed sites", () => {
    forAll(problems({ maxSize: 20 }), 300, (problem) => {
      const truth = oracle(problem);
      const outcome = solve(...prepare(problem, { criterion }));
      expect(outcome.score).toBe(truth.optimum());
      expect(truth.score(outcome.leader)).toBe(outcome.score);
      expectTrueOutcome(truth, outcome, problem);
    });
  });

  test("decimal lengths change no score", () => {
    forAll(problems({ maxSize: 40, maxLength: 9 }), 300, (problem) => {
      const { score } = solve(...prepare(problem));
      for (const divisor of [10, 1000]) {
        expect(solve(...prepare(inDecimals(problem, divisor), { criterion })).score).toBe(score);
      }
    });
  });
});

describe("a million nodes", () => {
  const size = 1_000_001;
  const ones = new Float64Array(size).fill(1);
  const build = (shape) =>
    treeFromParents({ parent: generateParents({ shape, size }).parent, length: ones });

  test("on a path, the follower gets one end", () => {
    const { score, leader } = solve(build("path"), { alpha: 300_000 });
    expect({ score, leader }).toEqual({ score: 200_000, leader: { node: "500000" } });
  });

  test("on a star, the follower gets one leaf", () => {
    const { score, leader } = solve(build("star"), { alpha: 0.5 });
    expect({ score, leader }).toEqual({ score: 1, leader: { node: "0" } });
  });
});

describe("shortcuts", () => {
  const kindsOf = (tree, options) => {
    const kinds = [];
    return [solve(tree, { ...options, observer: (step) => kinds.push(step.kind) }), kinds];
  };
  const edges = [
    { from: "a", to: "b", length: 1 },
    { from: "b", to: "c", length: 1 },
  ];

  test("at α = 0 the weighted median is taken (Theorem 3.1)", () => {
    const tree = treeFromEdges({
      nodes: [{ id: "a" }, { id: "b", demand: 1 }, { id: "c", demand: 5 }],
      edges,
    });
    expect(kindsOf(tree, {})).toMatchObject([{ leader: { node: "c" }, score: 1 }, ["median"]]);
  });

  test("but not with two weights, where the leader's median is no optimum", () => {
    const nodes = [{ id: "a", leaderDemand: 9 }, { id: "b" }, { id: "c", followerDemand: 9 }];
    const [outcome, kinds] = kindsOf(treeFromEdges({ nodes, edges }), {});
    expect(outcome).toMatchObject({ leader: { node: "c" }, score: 0 });
    expect(kinds).not.toContain("median");
  });

  test("flat gains have their floor for every α", () => {
    const tree = treeFromEdges({ edges });
    const scores = [security, stackelberg, nash].map(
      (gain) => solve(tree, { gain, alpha: 0.5 }).score,
    );
    expect(scores).toEqual([0, 1.5, 0]);
  });
});

describe("options", () => {
  const tree = treeFromEdges({ edges: [{ from: "a", to: "b", length: 4 }] });

  test("undefined means the default", () => {
    const blank = { gain: undefined, alpha: undefined, apart: undefined, criterion: undefined };
    expect(solve(tree, blank)).toEqual(solve(tree));
  });

  test.each([
    [{ alpha: NaN }, "invalid-option"],
    [{ alpha: -1 }, "invalid-option"],
    [{ alpha: "1" }, "invalid-option"],
    [{ alpha: null }, "invalid-option"],
    [{ apart: "no" }, "invalid-option"],
    [{ criterion: "cube" }, "invalid-option"],
    [{ gain: "simpson" }, "invalid-gain"],
    [{ gain: (f, l) => f / l }, "invalid-gain"],
    [{ gain: () => undefined }, "invalid-gain"],
  ])("%o is refused", (options, code) => {
    expect(() => solve(tree, options)).toThrow(expect.objectContaining({ code }));
  });

  test("one node alone is its own optimum", () => {
    expect(solve(treeFromEdges({ nodes: [{ id: "a" }], edges: [] }), { alpha: 3 })).toEqual({
      score: 0,
      alpha: 3,
      leader: { node: "a" },
      follower: { node: "a" },
      demand: { leader: 0, follower: 0, undecided: 1 },
    });
  });
});
