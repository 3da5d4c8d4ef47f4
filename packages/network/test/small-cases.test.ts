import { oracle } from "#oracle";
import { rankNetwork, solveNetwork } from "@tree/network";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { prepare } from "./support.ts";

// Generated cases, answered by enumeration from the definitions.
const cases = readFileSync(new URL("fixtures/networks.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

// The oracle wants whole lengths, and gets them in thousandths. It then scores duels only.
const whole = (value) => Number(`${value}e3`);
const scaled = (point) => (point?.offset ? { ...point, offset: whole(point.offset) } : point);

test.each(cases)("$name", (problem) => {
  const { nodes, edges } = problem.network;
  const network = { nodes, edges: edges.map((edge) => ({ ...edge, length: whole(edge.length) })) };
  const truth = oracle({ ...problem, network, alpha: whole(problem.alpha) });
  const expectOptimum = (score, more) => {
    const result = solveNetwork(...prepare(problem, more));
    expect(result).toMatchObject({ score, bound: score });
    const sites = [result.leader, result.follower].map(scaled);
    // The oracle's sums of decimal demands may be off in their last digit.
    expect(truth.duel(...sites)).toBeCloseTo(score, 10);
    for (const [party, demand] of Object.entries(truth.demand(...sites))) {
      expect(result.demand[party]).toBeCloseTo(demand, 10);
    }
  };
  expectOptimum(problem.score);
  expectOptimum(problem.discreteScore, { discrete: true });
  if ("noReplyScore" in problem) expectOptimum(problem.noReplyScore, { reply: false });

  const { sites } = rankNetwork(...prepare(problem));
  expect(Object.fromEntries(sites.map(({ node, score }) => [node, score]))).toEqual(
    problem.nodeScores,
  );
});
