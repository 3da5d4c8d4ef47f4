import { generateParents, shapes, treeFromParents } from "@tree/graph";
import { solve } from "@tree/solver";
import { assertAgree, digits, markdownTable, MILLION, race, type Findings } from "../measure.js";
import { medianDescent } from "../median-descent.js";
import { sumUpTheTree } from "../sum-up.js";

export function solveSuite(): Findings {
  const runs = shapes.flatMap((shape) => {
    const tree = treeFromParents(generateParents({ shape, size: MILLION }));
    const demands = Float64Array.from(tree.nodeAt, (node) => tree.demand.leader.ofNode[node]);
    assertAgree(`the sweep of ${shape}`, [sumUpTheTree(tree, demands), tree.demand.leader.total]);
    return [0.1, 0.3, 0.45].map((fraction) => {
      const alpha = fraction * tree.height;
      const methods = {
        sphere: () => solve(tree, { alpha }).score,
        boundary: () => solve(tree, { alpha, criterion: "boundary" }).score,
        descent: () => medianDescent(tree, alpha),
      };
      assertAgree(
        `${shape} at ${fraction}`,
        Object.values(methods).map((method) => method()),
      );
      return { shape, fraction, ...race({ ...methods, sweep: () => sumUpTheTree(tree, demands) }) };
    });
  });

  const speedUps = runs.map(({ descent, sphere }) => descent / sphere);
  const least = speedUps.reduce((a, b) => Math.min(a, b));
  const mean = Math.exp(speedUps.reduce((sum, value) => sum + Math.log(value), 0) / runs.length);
  const sweeps = runs.reduce((most, { sphere, sweep }) => Math.max(most, sphere / sweep), 0);
  return {
    verdicts: [
      {
        work: "`solve` against median descent, worst case",
        target: "3× faster",
        measured: `${digits(least)}×`,
        met: least >= 3,
      },
      {
        work: "the same, geometric mean",
        target: "20× faster",
        measured: `${digits(mean)}×`,
        met: mean >= 20,
      },
      {
        work: "`solve` in sweeps, worst case",
        target: "at most 10",
        measured: digits(sweeps),
        met: sweeps <= 10,
      },
    ],
    details: `### Solving a million nodes\n\n${markdownTable(
      [
        "shape",
        "α / height",
        "sphere test, ms",
        "boundary test, ms",
        "descent, ms",
        "speed-up",
        "sweeps",
      ],
      runs.map(({ shape, fraction, sphere, boundary, descent, sweep }) =>
        [shape, String(fraction)].concat(
          [sphere, boundary, descent, descent / sphere, sphere / sweep].map(digits),
        ),
      ),
    )}`,
  };
}
