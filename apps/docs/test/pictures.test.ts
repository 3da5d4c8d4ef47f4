import { readTree } from "@tree/formats";
import { plotOutcome, plotRanking, plotStep, plotSweep } from "@tree/plot";
import { rank, solve, solveAll, sweep } from "@tree/solver";
import { scoreSite } from "@tree/voting";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example } from "../../cli/test/support.ts";

const { tree, geometry } = await readTree({ name: example, content: readFileSync(example) });
const options = { geometry, width: 800 };
const alpha = 7;
const steps = [];
const optimum = solveAll(tree, { alpha, observer: (step) => steps.push(step) });

test.each(
  Object.entries({
    valley: plotOutcome(tree, optimum, { ...options, alpha }),
    "no-tolerance": plotOutcome(tree, solve(tree), options),
    "at-the-median": plotOutcome(tree, scoreSite(tree, { alpha, leader: { node: "Market" } }), {
      ...options,
      alpha,
    }),
    ranking: plotRanking(tree, rank(tree, { alpha }), options),
    sweep: plotSweep(sweep(tree), options),
    step: plotStep(tree, steps[1], options),
  }),
)("images/%s.svg is what the product draws", async (name, svg) => {
  await expect(svg).toMatchFileSnapshot(`../images/${name}.svg`);
});
