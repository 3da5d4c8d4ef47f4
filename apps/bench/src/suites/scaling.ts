import { chartOf, type Series } from "../chart.js";
import { digits, markdownTable, type Findings } from "../measure.js";
import { child, peakMemory, runNode } from "../process.js";

const SHAPES = ["path", "caterpillar", "random"];
const EXPONENTS = [3, 4, 5, 6, 7];

export function scalingSuite(): Findings {
  const runs = SHAPES.map((shape) => {
    const args = (exponent: number): string[] => [child("scaling"), shape, String(10 ** exponent)];
    const times = EXPONENTS.map(
      (exponent) =>
        JSON.parse(runNode(["--expose-gc"].concat(args(exponent), "time"))) as {
          build: number;
          solve: number;
        },
    );
    const [small, large] = times.slice(-2);
    const memory = [6, 7].map((exponent) => peakMemory(args(exponent)));
    return {
      shape,
      times,
      memory,
      solve: large.solve / small.solve,
      whole: (large.build + large.solve) / (small.build + small.solve),
    };
  });
  const worst = (figure: (run: (typeof runs)[number]) => number): number =>
    runs.reduce((most, run) => Math.max(most, figure(run)), 0);
  const [solve, whole, memory] = [
    worst((run) => run.solve),
    worst((run) => run.whole),
    worst(({ memory }) => memory[1] / memory[0]),
  ];
  const perNode = (part: "build" | "solve"): Series[] =>
    runs.map(({ shape, times }) => ({
      name: shape,
      values: times.map((time, i) => (1e6 * time[part]) / 10 ** EXPONENTS[i]),
    }));
  return {
    verdicts: [
      {
        work: "10⁷ nodes against 10⁶: `solve`, worst shape",
        target: "at most 13× the time",
        measured: `${digits(solve)}×`,
        met: solve <= 13,
      },
      {
        work: "the same, with building the tree",
        target: "at most 13× the time",
        measured: `${digits(whole)}×`,
        met: whole <= 13,
      },
      {
        work: "the same, peak memory",
        target: "at most 11×",
        measured: `${digits(memory)}×`,
        met: memory <= 11,
      },
    ],
    details: `### From a thousand nodes to ten million\n\n![Nanoseconds per node, by the number of nodes](./images/scaling.svg)\n\n${markdownTable(
      ["shape", "10⁶: build + solve, ms", "10⁷: build + solve, ms", "10⁶: MB", "10⁷: MB"],
      runs.map(({ shape, times, memory }) =>
        [shape].concat(
          times.slice(-2).map(({ build, solve }) => `${digits(build)} + ${digits(solve)}`),
          memory.map(digits),
        ),
      ),
    )}`,
    chart: chartOf(EXPONENTS, { solve: perNode("solve"), treeFromParents: perNode("build") }),
  };
}
