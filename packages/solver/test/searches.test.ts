import { forAll, oracle, problems } from "#oracle";
import { treeFromEdges } from "@tree/graph";
import {
  assessSite,
  leastAlpha,
  rank,
  solve,
  solveAll,
  solveAmong,
  solveDiscrete,
  solveWithTies,
  sweep,
} from "@tree/solver";
import { createContest, isFlat, parties, scoreSite, security } from "@tree/voting";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectTrueOutcome, prepare } from "./support.ts";

const withPick = (options) => fc.tuple(problems(options), fc.noBias(fc.nat(9999)));
const someNodes = ({ tree }, pick) =>
  tree.nodes.map(({ id }) => id).filter((_, i) => i === 0 || (pick >> (i % 13)) & 1);
const refusal = (code) => expect.objectContaining({ code });

test("solveAll gives exactly the optimal points", () => {
  forAll(problems({ maxSize: 18 }), 300, (problem) => {
    const truth = oracle(problem);
    const { optimal, score } = solveAll(...prepare(problem));
    const isListed = (point) =>
      "node" in point
        ? optimal.nodes.includes(point.node)
        : optimal.segments.some(({ from, to, start, end }) => {
            const offset = truth.distance({ node: from }, point);
            return (
              [point.from, point.to].sort().join() === [from, to].sort().join() &&
              start <= offset &&
              offset <= end
            );
          });
    expect(score).toBe(truth.optimum());
    expect(truth.leaderPoints.filter(isListed)).toEqual(
      truth.leaderPoints.filter((point) => truth.score(point) === score),
    );
  });
});

test("rank and solveAmong give the scores of the candidates", () => {
  forAll(withPick({ maxSize: 20 }), 300, ([problem, pick]) => {
    const truth = oracle(problem);
    const ranked = (ids) =>
      ids.map((node) => ({ node, score: truth.score({ node }) })).sort((a, b) => a.score - b.score);
    expect(rank(...prepare(problem)).sites).toEqual(ranked(problem.tree.nodes.map(({ id }) => id)));

    const candidates = someNodes(problem, pick);
    const expected = ranked(candidates);
    expect(rank(...prepare(problem, { candidates, top: 2 })).sites).toEqual(expected.slice(0, 2));
    const outcome = solveAmong(...prepare(problem, { candidates }));
    expect(outcome.optimal.nodes).toEqual(
      expected.filter(({ score }) => score === expected[0].score).map(({ node }) => node),
    );
    expectTrueOutcome(truth, outcome, problem);
  });
});

test("on larger trees, rank and solveAll agree with one evaluation for each node", () => {
  forAll(problems({ maxSize: 120, maxLength: 9 }), 300, (problem) => {
    const [tree, options] = prepare(problem);
    const { sites } = rank(tree, options);
    expect(sites).toEqual(
      sites.map(({ node }) => ({
        node,
        score: scoreSite(tree, { ...options, leader: { node } }).score,
      })),
    );
    const { score, optimal } = solveAll(tree, options);
    expect(optimal.nodes).toEqual(
      sites.filter((site) => site.score === score).map(({ node }) => node),
    );
  });
});

test("solveDiscrete keeps both on nodes, with and without candidates", () => {
  forAll(withPick({ maxSize: 24 }), 300, ([problem, pick]) => {
    const truth = oracle(problem);
    for (const candidates of [undefined, someNodes(problem, pick)]) {
      const ids = candidates ?? problem.tree.nodes.map(({ id }) => id);
      const outcome = solveDiscrete(...prepare(problem, { candidates }));
      expect(outcome.score).toBe(Math.min(...ids.map((node) => truth.discreteScore({ node }))));
      expect(ids).toContain(outcome.leader.node);
      expect(truth.discreteScore(outcome.leader)).toBe(outcome.score);
      expect(outcome.follower?.offset).toBeUndefined();
      expectTrueOutcome(truth, outcome, problem);
    }
  });
});

test("solveWithTies counts the sites that are as good", () => {
  forAll(withPick({ maxSize: 24 }), 200, ([problem, pick]) => {
    const truth = oracle(problem);
    const counted = ({ nodes, segments = [] }) => ({
      nodeCount: nodes.length,
      segmentCount: segments.length,
      nodes: nodes.slice(0, 10),
      segments: segments.slice(0, 10),
    });
    const candidates = someNodes(problem, pick);
    for (const [solver, more] of [[solveAll], [solveAmong, { candidates }]]) {
      const { optimal, ...outcome } = solver(...prepare(problem, more));
      expect(solveWithTies(...prepare(problem, more))).toEqual({
        ...outcome,
        ties: counted(optimal),
      });
    }

    const { ties, score } = solveWithTies(...prepare(problem, { candidates, discrete: true }));
    const nodes = candidates.filter((node) => truth.discreteScore({ node }) === score);
    if (ties || problem.gain === "simpson") expect(ties).toEqual(counted({ nodes }));
  });
});

test("assessSite measures a site against the optimum and against a vote", () => {
  forAll(withPick(), 200, ([problem, pick]) => {
    const truth = oracle(problem);
    const leader = truth.leaderPoints[pick % truth.leaderPoints.length];
    const result = assessSite(...prepare(problem, { leader }));
    const optima = truth.leaderPoints.filter((point) => truth.score(point) === truth.optimum());
    const votes = truth.rivalsOf(leader).map((rival) => truth.demand(leader, rival));
    const total = truth.demand(leader, leader).undecided;
    expect(result).toMatchObject({
      score: truth.score(leader),
      optimum: {
        score: truth.optimum(),
        gap: truth.score(leader) - truth.optimum(),
        distance: Math.min(...optima.map((point) => truth.distance(leader, point))),
      },
      condorcet: votes.every(({ follower }) => follower <= total / 2),
      plurality: votes.every(({ follower, leader }) => follower <= leader),
    });
    expect(truth.score(result.optimum.nearest)).toBe(truth.optimum());
  });
});

describe("tolerance", () => {
  test("sweep gives the optimum at each α, and it never rises, whatever the gain", () => {
    forAll(problems({ maxSize: 9 }), 60, (problem) => {
      const { optima } = sweep(...prepare(problem, { maxAlpha: 6, steps: 6 }));
      const scores = [0, 1, 2, 3, 4, 5, 6].map((alpha) => oracle({ ...problem, alpha }).optimum());
      expect(optima.map(({ alpha, score }) => [alpha, score])).toEqual(
        scores.map((score, alpha) => [alpha, score]),
      );
      expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    });
  });

  test("leastAlpha reaches the target, and no lesser α does", () => {
    forAll(problems({ maxSize: 8, maxLength: 3 }), 100, (problem) => {
      const [tree, options] = prepare(problem);
      fc.pre(!isFlat(createContest(tree, options)));
      const target = solve(tree, options).score;
      const { alpha } = leastAlpha(tree, { ...options, target });
      // The answer is a multiple of one half, so the oracle gets all lengths four times as long.
      const edges = problem.tree.edges.map((edge) => ({ ...edge, length: 4 * edge.length }));
      const optimumAt = (alpha) =>
        oracle({ ...problem, tree: { ...problem.tree, edges }, alpha }).optimum();
      expect(Number.isInteger(2 * alpha)).toBe(true);
      expect(optimumAt(4 * alpha)).toBeLessThanOrEqual(target);
      if (alpha > 0) expect(optimumAt(4 * alpha - 1)).toBeGreaterThan(target);
    });
  });

  const tree = treeFromEdges({ edges: [{ from: "a", to: "b", length: 3.7 }] });

  test("the default range has round steps and ends at the floor", () => {
    const { optima } = sweep(tree);
    expect(optima.slice(0, 4).map(({ alpha }) => alpha)).toEqual([0, 0.1, 0.2, 0.3]);
    expect(optima.slice(-2)).toMatchObject([
      { alpha: 1.8, score: 1 },
      { alpha: 1.9, score: 0 },
    ]);
  });

  test("a target that has no answer is refused", () => {
    expect(() => leastAlpha(tree, { target: -1 })).toThrow(refusal("out-of-range"));
    expect(() => leastAlpha(tree, { target: 0, gain: security })).toThrow(/every alpha/);
    expect(() => leastAlpha(tree, { target: NaN })).toThrow(refusal("invalid-option"));
    expect(() => sweep(tree, { maxAlpha: 1e300 })).toThrow(refusal("invalid-option"));
    expect(() => sweep(tree, { minAlpha: 2, maxAlpha: 1 })).toThrow(refusal("invalid-option"));
  });
});

test("an unknown id, or a point off the tree, is named", () => {
  const tree = treeFromEdges({ edges: [{ from: "a", to: "b", length: 4 }] });
  expect(() => rank(tree, { candidates: ["zed"] })).toThrow(/"zed"/);
  expect(() => solveAmong(tree, { candidates: [] })).toThrow(refusal("invalid-option"));
  expect(() => assessSite(tree, { leader: { from: "a", to: "b", offset: 4.5 } })).toThrow(
    /4\.5.*"a" - "b"/,
  );
});

describe("an option that belongs to a sibling", () => {
  const tree = treeFromEdges({ edges: [{ from: "a", to: "b", length: 4 }] });
  const needed = { leader: { node: "a" }, target: 1 };
  const naming = (option) =>
    expect.objectContaining({ code: "invalid-option", remedies: [{ option }] });
  const anywhere = [solve, solveAll, sweep, leastAlpha, assessSite];

  test.each(anywhere)("is refused by %o", (search) => {
    expect(() => search(tree, { ...needed, candidates: ["b"] })).toThrow(naming("candidates"));
    expect(() => search(tree, { ...needed, discrete: true })).toThrow(naming("discrete"));
    const unset = { candidates: undefined, discrete: false, yours: [], reply: true };
    expect(search(tree, { ...needed, ...unset })).toEqual(search(tree, needed));
  });

  test("existing sites are refused by every function on trees", () => {
    for (const search of [
      ...anywhere,
      rank,
      solveAmong,
      solveDiscrete,
      solveWithTies,
      scoreSite,
      parties,
    ]) {
      for (const [option, value] of Object.entries({ yours: ["a"], theirs: ["b"], reply: false }))
        expect(() => search(tree, { ...needed, [option]: value })).toThrow(naming(option));
    }
  });

  test("rank takes discrete only where it changes nothing", () => {
    expect(rank(tree, { discrete: true })).toEqual({ ...rank(tree), alpha: 0 });
    const options = { discrete: true, gain: security, apart: true };
    expect(() => rank(tree, options)).toThrow(naming("discrete"));
    expect(() => solveAmong(tree, options)).toThrow(naming("discrete"));
  });
});
