import { basename } from "node:path";
import { digits, markdownTable } from "../measure.js";
import { child, runNode } from "../process.js";

const TOWNS = ["1", "2", "3"];
const SITES_IN_TOWN = "20";

interface Run extends Record<"nodes" | "score" | "ours", number> {
  readonly proven: boolean;
  readonly theirs?: number;
}

/** @param given - Each is a file of edges, a colon, and a number of sites. */
export function mediansSuite(given: readonly string[]): string {
  const row = (title: string, name: string, sites: string): string[] => {
    const run = JSON.parse(runNode([child("median"), name, sites])) as Run;
    const { nodes, score, proven, ours, theirs } = run;
    return [
      ...[
        title,
        digits(nodes),
        sites,
        digits(score) + (proven ? "" : ", not proven"),
        digits(ours),
      ],
      ...(theirs === undefined ? ["", ""] : [theirs, theirs / ours].map(digits)),
    ];
  };
  const files = given.map((each) => {
    const [name, sites] = each.split(/:(?=\d+$)/);
    return row(basename(name), name, sites);
  });
  const towns = TOWNS.map((seed) => row(`town ${seed}, 300 candidates`, seed, SITES_IN_TOWN));
  const header = ["problem", "nodes", "sites", "least travel", "treeloc, s", "HiGHS, s", "ratio"];
  return markdownTable(header, files.concat(towns));
}
