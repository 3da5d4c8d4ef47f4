import { forAll, oracle, problems } from "#oracle";
import { generateParents, shapes, treeFromEdges, treeFromParents } from "@tree/graph";
import { solve } from "@tree/solver";
import { expect, test } from "vitest";
import { medianDescent } from "../src/median-descent.ts";

test("the baseline finds the oracle's Simpson score", () => {
  forAll(problems(), 100, ({ tree, alpha }) => {
    expect(medianDescent(treeFromEdges(tree), alpha)).toBe(
      oracle({ tree, alpha, gain: "simpson" }).optimum(),
    );
  });
});

test.each(shapes)("the solver agrees with it on %s trees too large to enumerate", (shape) => {
  for (let seed = 1; seed <= 150; seed++) {
    const tree = treeFromParents(generateParents({ shape, size: 20 * seed, seed }));
    const alpha = Math.round((tree.height * (seed % 10)) / 12);
    for (const criterion of ["sphere", "boundary"]) {
      expect(solve(tree, { alpha, criterion }).score).toBe(medianDescent(tree, alpha));
    }
  }
});
