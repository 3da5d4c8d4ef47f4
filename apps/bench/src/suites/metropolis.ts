import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { digits, markdownTable, median } from "../measure.js";
import { CLI, runMeasured } from "../process.js";
import { verdict, type Result } from "./city.js";

const THREADS = [1, 2];
const ROUNDS = 3;

/** A command on the metropolis, and what to say of the JSON that it prints. */
interface Work {
  readonly title: string;
  readonly args: readonly string[];
  readonly result: (json: string) => string;
}

/** @param folder - Holds city.osm.pbf, homes.csv, rivals.csv and sites.csv. */
export function metropolisSuite(folder: string): string {
  const [streets, homes, rivals, sites] = [
    "city.osm.pbf",
    "homes.csv",
    "rivals.csv",
    "sites.csv",
  ].map((name) => join(folder, name));
  const files = [streets, "--nodes", homes, "--theirs", rivals, "--candidates", sites, "--json"];
  const works: Work[] = [
    {
      title: "`check`",
      args: ["check", ...files],
      result: (json) => `${digits((JSON.parse(json) as { nodes: number }).nodes)} nodes`,
    },
    {
      title: "`plan` by gravity, 10 against 3",
      args: [
        ...["plan", ...files, "--rival-candidates", sites],
        ..."--halving 3 --sites 10 --rival-sites 3".split(" "),
      ],
      result: (json) => verdict(JSON.parse(json) as Result),
    },
  ];

  const scratch = mkdtempSync(join(tmpdir(), "treeloc-bench-"));
  try {
    const header = THREADS.flatMap((count) => [
      `seconds, ${count} thread${count > 1 ? "s" : ""}`,
      "MB",
    ]);
    const rows = works.map((work) => rowOf(work, join(scratch, "output")));
    return markdownTable(["question", ...header, "result"], rows);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function rowOf({ title, args, result }: Work, output: string): string[] {
  // The numbers of threads take turns, so that a slow spell of the machine hits all alike.
  const rounds = Array.from({ length: ROUNDS }, () =>
    THREADS.map((count) => runMeasured([CLI, ...args, "--threads", String(count)], output)),
  );
  const figures = THREADS.flatMap((_, index) =>
    (["seconds", "megabytes"] as const).map((key) =>
      median(rounds.map((round) => round[index][key])),
    ),
  );
  const results = new Set(rounds.flat().map((run) => result(run.output)));
  return [title, ...figures.map(digits), Array.from(results).join(" or ")];
}
