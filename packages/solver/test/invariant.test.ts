import { forAll, gains, oracle, problems } from "#oracle";
import { solve } from "@tree/solver";
import { describe, expect, test } from "vitest";
import { criteria, prepare, smallCases } from "./support.ts";

function stepsOf(problem, criterion) {
  const steps = [];
  solve(...prepare(problem, { criterion, observer: (step) => steps.push(step) }));
  return steps;
}

/** How far each point that the leader may take is from each node. */
function distancesIn({ tree }, truth) {
  const points = truth.leaderPoints;
  const atNode = new Map(tree.nodes.map(({ id }, index) => [id, points[index]]));
  const rowOf = (point) =>
    new Map(Array.from(atNode, ([id, node]) => [id, truth.distance(point, node)]));
  const table = new Map(points.map((point) => [point, rowOf(point)]));
  return { atNode, far: (point, id) => table.get(point).get(id) };
}

/** The open points of a step's leader tree, each with its score in that step's terminal tree. */
function workingScores(problem, truth, { far, atNode }, step) {
  const { nodes } = problem.tree;
  const terminals = [step.top, step.bottom].filter(Boolean);
  const kept = [...step.openNodes, ...terminals.map(({ node }) => node)];
  const isOnWay = (point, via, node) =>
    far(point, via) + far(atNode.get(via), node) === far(point, node);
  const weightBehind = (point, via, field) =>
    nodes.reduce(
      (sum, node) => sum + (isOnWay(point, via, node.id) ? (node[field] ?? node.demand) : 0),
      0,
    );
  const leaderTotal = nodes.reduce((sum, node) => sum + (node.leaderDemand ?? node.demand), 0);
  const gain = gains[problem.gain];

  const workingScore = (point) => {
    const subtrees = [
      ...kept.map((node) => ({
        node,
        distance: 0,
        weight: weightBehind(point, node, "followerDemand"),
      })),
      ...terminals.flatMap(({ node, followers }) => followers.map((entry) => ({ node, ...entry }))),
    ];
    const offers = subtrees
      .filter(({ node, distance }) => far(point, node) + distance > problem.alpha)
      .map(({ node, weight }) => {
        const [first] = kept
          .filter((via) => far(point, via) > 0 && isOnWay(point, via, node))
          .sort((a, b) => far(point, a) - far(point, b));
        return gain(weight, leaderTotal - weightBehind(point, first, "leaderDemand"));
      });
    return Math.max(gain(0, problem.apart ? leaderTotal : 0), ...offers);
  };
  return truth.leaderPoints
    .filter((point) =>
      "node" in point
        ? step.openNodes.includes(point.node)
        : kept.includes(point.from) && kept.includes(point.to),
    )
    .map((point) => ({ point, score: workingScore(point) }));
}

function expectInvariant(problem, criterion) {
  const truth = oracle(problem);
  const distances = distancesIn(problem, truth);
  for (const step of stepsOf(problem, criterion)) {
    const scored = [step.incumbent, ...workingScores(problem, truth, distances, step)];
    expect(scored.filter(({ point, score }) => score < truth.score(point))).toEqual([]);
    expect(Math.min(...scored.map(({ score }) => score))).toBe(truth.optimum());
  }
}

describe.each(criteria)("with the %s test", (criterion) => {
  test("every step keeps the terminal tree Φ-equivalent (Definition 2.2)", () => {
    const withPlainGains = problems({ maxSize: 22, maxLength: 3, zeroLengths: false }).filter(
      ({ gain }) => gain in gains,
    );
    forAll(withPlainGains, 80, (problem) => expectInvariant(problem, criterion));
  });

  test("also on the cases that need a particular discard", () => {
    const hard = smallCases.filter(({ name, gain }) => /^(near|far)/.test(name) && gain in gains);
    for (const problem of hard.slice(0, 25)) expectInvariant(problem, criterion);
  });

  test("each step halves its part (Lemmas 2.6 and 2.8)", () => {
    const met = new Set();
    forAll(problems({ maxSize: 200, maxLength: 9 }), 300, (problem) => {
      const steps = stepsOf(problem, criterion);
      steps.forEach((step, i) => {
        met.add(step.discarded ?? step.kind);
        const before = steps[i - 1];
        if (step.kind === "halveFollower") {
          const count = (state) =>
            state[step.terminal].followers.filter(({ distance }) => distance < Infinity).length;
          expect(count(step)).toBeLessThanOrEqual(count(before) / 2 + 1);
          expect(step.openNodes).toEqual(before.openNodes);
        }
        // The last step may stop at a point that is its own witness, before it cuts.
        if (step.kind === "halveLeader" && i < steps.length - 1) {
          expect(step.openNodes.length).toBeLessThanOrEqual(
            (before?.openNodes ?? problem.tree.nodes).length / 2,
          );
        }
      });
    });
    expect([...met].sort()).toEqual([
      "far",
      "halveLeader",
      "lastStep",
      "median",
      "near",
      "unreachable",
    ]);
  });
});
