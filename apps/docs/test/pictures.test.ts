import { readTree } from "@tree/formats";
import { plotOutcome, plotRanking, plotStep, plotSweep } from "@tree/plot";
import { rank, solve, sweep } from "@tree/solver";
import { scoreSite, simpson } from "@tree/voting";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example } from "../../cli/test/support.ts";

const { tree, ...valley } = await readTree({ name: example, content: readFileSync(example) });
const alpha = 7;
const steps = [];
solve(tree, { alpha, observer: (step) => steps.push(step) });

const pictures = {
  "no-tolerance": (options) => plotOutcome(tree, solve(tree), { ...options, best: true }),
  "at-the-median": (options) =>
    plotOutcome(tree, scoreSite(tree, { alpha, leader: { node: "Market" } }), options),
  ranking: (options) => plotRanking(tree, rank(tree, { alpha }), { ...options, alpha }),
  sweep: (options) => plotSweep(sweep(tree), options),
  step: (options) => plotStep(tree, steps[1], options),
};

// Each picture is drawn twice: for a page, and for a phone.
test.each(
  Object.entries(pictures).flatMap(([name, draw]) => [
    [name, 800, draw],
    [`${name}-narrow`, 350, draw],
  ]),
)("images/%s.svg is what the product draws", async (name, width, draw) => {
  const svg = draw({ ...valley, gain: simpson, width, theme: "auto", titleAbove: true });
  await expect(svg).toMatchFileSnapshot(`../images/${name}.svg`);
});
