import { forAll, oracle, problems } from "#oracle";
import { treeFromEdges } from "@tree/graph";
import { unweightedMedian, weightedMedian } from "@tree/select";
import fc from "fast-check";
import { expect, test } from "vitest";

/** A median is a node with the least sum of weighted distances. */
function expectMedian(problem, tree, place, weightOf) {
  const truth = oracle(problem);
  const { nodes } = problem.tree;
  const cost = (node) =>
    nodes.reduce(
      (sum, user, i) => sum + weightOf(user, i) * truth.distance({ node }, { node: user.id }),
      0,
    );
  expect(cost(tree.ids.idOf(tree.nodeAt[place]))).toBe(
    Math.min(...nodes.map(({ id }) => cost(id))),
  );
}

test("the weighted median", () => {
  forAll(problems(), 200, (problem) => {
    const tree = treeFromEdges(problem.tree);
    const median = weightedMedian(tree.places, tree.demand.leader.ofSubtree);
    expectMedian(problem, tree, median, (user) => user.leaderDemand ?? user.demand);
  });
});

test("the unweighted median, of a tree and of any part", () => {
  forAll(fc.tuple(problems({ zeroLengths: false }), fc.nat(), fc.nat()), 300, ([problem, i, j]) => {
    const tree = treeFromEdges(problem.tree);
    const { count, end } = tree.places;
    expectMedian(problem, tree, unweightedMedian(tree.places), () => 1);

    const root = i % count;
    const step = j % (end[root] - root);
    const bottom = step === 0 ? -1 : root + step;
    const isBelow = (top, place) => top >= 0 && top <= place && place < end[top];
    const isInPart = (_, node) =>
      Number(isBelow(root, tree.placeOf[node]) && !isBelow(bottom, tree.placeOf[node]));
    expectMedian(problem, tree, unweightedMedian(tree.places, { root, bottom }), isInPart);
  });
});
