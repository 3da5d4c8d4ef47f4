import { forAll, networkProblems, oracle } from "#oracle";
import { rankNetwork, solveNetwork } from "@tree/network";
import fc from "fast-check";
import { expect, test } from "vitest";
import { edgesOf, prepare } from "./support.ts";

const pairOf = ({ from, to }) => [from, to].sort().join();

test("with edges on which nobody builds, the optimum is that of enumeration over the others", () => {
  forAll(fc.tuple(networkProblems({ maxSize: 6 }), fc.nat(255)), 50, ([given, pattern]) => {
    // An edge is named by its ends here, so each pair of nodes keeps one.
    const edges = given.network.edges.filter(
      (edge, i, all) =>
        edge.from !== edge.to && all.findIndex((other) => pairOf(other) === pairOf(edge)) === i,
    );
    const noStopping = edges.map((_, edge) => (pattern >> (edge % 8)) & 1);
    const streets = edges.filter((_, edge) => !noStopping[edge]);
    if (streets.length === 0) return;
    const problem = { ...given, network: { ...given.network, edges } };
    const truth = oracle(problem);
    const isOpen = (point) =>
      streets.some((street) =>
        "node" in point
          ? [street.from, street.to].includes(point.node)
          : pairOf(street) === pairOf(point),
      );
    const scoreOf = (leader, may) =>
      Math.max(
        truth.duel(leader, problem.reply ? leader : null),
        ...truth
          .rivalsOf(leader)
          .filter(may)
          .map((rival) => truth.duel(leader, rival)),
      );

    for (const discrete of [false, true]) {
      const may = (point) => isOpen(point) && (!discrete || "node" in point);
      const result = solveNetwork(...prepare(problem, { noStopping, discrete }));
      const scores = truth.leaderPoints.filter(may).map((leader) => scoreOf(leader, may));
      expect(result.score).toBe(Math.min(...scores));
      expect([result.leader, result.follower ?? result.leader].every(may)).toBe(true);
    }
    for (const { node, score } of rankNetwork(...prepare(problem, { noStopping })).sites)
      expect([isOpen({ node }), score]).toEqual([true, scoreOf({ node }, isOpen)]);
  });
});

test.each([[[1, 1]], [[0]]])("the marks %j for two edges are refused", (noStopping) => {
  const problem = { network: { edges: edgesOf("a b 1, b c 1") }, gain: "simpson", alpha: 0 };
  expect(() => solveNetwork(...prepare(problem, { noStopping }))).toThrow(/noStopping.*2 edges/);
});
