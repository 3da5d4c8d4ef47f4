import { oracle } from "#oracle";
import { rank, solve, solveAll, solveDiscrete } from "@tree/solver";
import { describe, expect, test } from "vitest";
import { criteria, prepare, smallCases } from "./support.ts";

const whole = (value) => Math.round(value * 1000);

/** The oracle wants whole lengths, and gets them in thousandths. It then scores duels only. */
function duelOracle({ tree, alpha, ...rules }) {
  const edges = tree.edges.map((edge) => ({ ...edge, length: whole(edge.length) }));
  const truth = oracle({ ...rules, tree: { ...tree, edges }, alpha: whole(alpha) });
  const scaled = (point) =>
    point && "offset" in point ? { ...point, offset: whole(point.offset) } : point;
  return (leader, follower) => truth.duel(scaled(leader), scaled(follower));
}

function normalised({ tree }, { nodes, segments }) {
  const stretches = segments.map(({ from, to, start, end }) => {
    if (from < to) return [from, to, whole(start), whole(end)].join();
    const { length } = tree.edges.find(
      (edge) => [edge.from, edge.to].sort().join() === `${to},${from}`,
    );
    return [to, from, whole(length - end), whole(length - start)].join();
  });
  return { nodes: nodes.toSorted(), stretches: stretches.sort() };
}

describe.each(smallCases)("$name", (problem) => {
  test.each(criteria)("the %s test finds the score, and sites that have it", (criterion) => {
    const { score, leader, follower } = solve(...prepare(problem, { criterion }));
    expect(score).toBe(problem.score);
    // The sum of the oracle's decimal demands may be off in its last digit.
    expect(duelOracle(problem)(leader, follower)).toBeCloseTo(score, 10);
  });

  test("all optima, node scores and the discrete score", () => {
    const { sites } = rank(...prepare(problem));
    expect(Object.fromEntries(sites.map(({ node, score }) => [node, score]))).toEqual(
      problem.nodeScores,
    );
    expect(solveDiscrete(...prepare(problem)).score).toBe(problem.discreteScore);
    if (!problem.optimal) return;
    const { optimal } = solveAll(...prepare(problem));
    expect(normalised(problem, optimal)).toEqual(normalised(problem, problem.optimal));
  });
});
