import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assertAgree, digits, markdownTable } from "./measure.js";
import { CLI, runMeasured } from "./process.js";

export interface Result {
  readonly score: number;
  readonly bound: number;
  readonly proven?: boolean;
  readonly replyProven?: false;
  readonly demand: Readonly<Record<string, number>>;
}

export type Run = ReturnType<typeof runMeasured>;

/** Gives a way to run node with its time and memory measured. */
export function withRuns<Figures>(
  measure: (run: (args: readonly string[]) => Run) => Figures,
): Figures {
  const folder = mkdtempSync(join(tmpdir(), "treeloc-bench-"));
  try {
    return measure((args) => runMeasured(args, join(folder, "output")));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function verdict(json: string): string {
  const { score, bound, proven, replyProven, demand, nodes } = JSON.parse(json) as Result & {
    nodes?: number;
  };
  if (nodes !== undefined) return `${digits(nodes)} nodes`;
  if (proven) return "proven";
  if (replyProven === false) return "the reply is not proven";
  const market = Object.values(demand).reduce((sum, party) => sum + party, 0);
  return `gap ${digits((100 * (score - bound)) / market)}%`;
}

/** Runs each command once on one thread and once on two. What is proven must be the same on both. */
export function tableOnThreads(commands: Readonly<Record<string, readonly string[]>>): string {
  const rows = withRuns((run) =>
    Object.entries(commands).map(([title, args]) => {
      const runs = ["1", "2"].map((threads) => run([CLI, ...args, "--json", "--threads", threads]));
      const results = runs.map(({ output }) => verdict(output));
      if (results.every((result) => result === "proven"))
        assertAgree(
          title,
          runs.map(({ output }) => output),
        );
      const figures = runs.flatMap(({ seconds, megabytes }) => [seconds, megabytes].map(digits));
      return [title, ...figures, Array.from(new Set(results)).join(", ")];
    }),
  );
  return markdownTable(["question", "one thread, s", "MB", "two threads, s", "MB", "result"], rows);
}
