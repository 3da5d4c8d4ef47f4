import { digits, markdownTable, median, type Findings, type Verdict } from "../measure.js";
import { child, runNode } from "../process.js";

interface Run {
  readonly seconds: number;
  readonly allPairs: number;
  readonly megabytes: number;
}

/** Each α is a part of the diameter. `share` is the target: at most one in so many of the time. */
const SERIES = [
  {
    nodes: "10⁴",
    size: 1e4,
    gain: "simpson",
    seeds: [1, 2, 3],
    alphas: [0, 0.01, 0.03, 0.1],
    share: 5,
  },
  { nodes: "10⁴", size: 1e4, gain: "security", seeds: [1, 2, 3], alphas: [0, 0.03, 0.1] },
  { nodes: "10⁵", size: 1e5, gain: "simpson", seeds: [1, 2], alphas: [0, 0.03, 0.1], share: 25 },
  { nodes: "10⁵", size: 1e5, gain: "security", seeds: [1], alphas: [0.03] },
];
const MOST_MEGABYTES = 1500;

export function networkSuite(): Findings {
  const verdicts: Verdict[] = [];
  const rows = SERIES.map(({ nodes, size, gain, seeds, alphas, share }) => {
    const runs = seeds.flatMap((seed) =>
      alphas.map(
        (alpha) =>
          JSON.parse(runNode([child("network"), ...[size, seed, alpha].map(String), gain])) as Run,
      ),
    );
    const seconds = runs.map((run) => run.seconds);
    const shares = runs.map((run) => run.allPairs / run.seconds);
    const worst = Math.min(...shares);
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    if (share) {
      verdicts.push({
        work: `\`solveNetwork\` on streets of ${nodes} nodes, Simpson, worst of ${runs.length}`,
        target: `at most 1/${share} of all-pairs distances, in ${digits(MOST_MEGABYTES)} MB`,
        measured: `1/${digits(worst)}, in ${digits(megabytes)} MB`,
        met: worst >= share && megabytes <= MOST_MEGABYTES,
      });
    }
    return [
      nodes,
      gain,
      `${alphas.join(", ")} × ${seeds.length}`,
      `${digits(median(seconds))} / ${digits(Math.max(...seconds))}`,
      digits(median(runs.map((run) => run.allPairs))),
      `1/${digits(median(shares))} / 1/${digits(worst)}`,
      digits(megabytes),
    ];
  });
  const header = [
    "nodes",
    "gain",
    "α, as a part of the diameter × seeds",
    "median / worst, s",
    "all pairs, s",
    "median / worst part",
    "MB",
  ];
  return {
    verdicts,
    details: `### Networks with cycles

The streets are invented: square grids that keep a random spanning tree and 45% of their other edges, with lengths from 50 to 150 and demands from 0 to 100. Each search is the first call in a new process. The time for all-pairs distances comes from a warm Dijkstra's search, on an even sample of the sources.

${markdownTable(header, rows)}`,
  };
}
