import { digits, markdownTable, median } from "../measure.js";
import { child, runNode } from "../process.js";

interface Run {
  readonly seconds: number;
  readonly allPairs: number;
  readonly megabytes: number;
}

/** Each α is a part of the diameter. */
const SERIES = [
  {
    nodes: "10⁴",
    size: 1e4,
    gain: "simpson",
    seeds: [1, 2, 3],
    alphas: [0, 0.01, 0.03, 0.1],
  },
  { nodes: "10⁴", size: 1e4, gain: "security", seeds: [1, 2, 3], alphas: [0, 0.03, 0.1] },
  { nodes: "10⁵", size: 1e5, gain: "simpson", seeds: [1, 2], alphas: [0, 0.03, 0.1] },
  { nodes: "10⁵", size: 1e5, gain: "security", seeds: [1], alphas: [0, 0.03, 0.1] },
];

export function networkSuite(): string {
  const rows = SERIES.map(({ nodes, size, gain, seeds, alphas }) => {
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
    return [
      nodes,
      gain,
      `${digits(median(seconds))} and ${digits(Math.max(...seconds))}`,
      digits(median(runs.map((run) => run.allPairs))),
      `${digits(median(shares))} and ${digits(worst)}`,
      digits(megabytes),
    ];
  });
  const header = [
    "nodes",
    "gain",
    "seconds, median and worst",
    "all pairs, seconds",
    "times as fast, median and worst",
    "MB",
  ];
  return markdownTable(header, rows);
}
