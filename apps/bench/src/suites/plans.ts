import type { Plan } from "@tree/network";
import { basename } from "node:path";
import type { PlanTask } from "../children/plan.js";
import { digits, markdownTable } from "../measure.js";
import { child, runNode } from "../process.js";

type Run = Plan & Record<"seconds" | "gap" | "megabytes", number>;

export const SEEDS = [1, 2, 3];
const TIME_LIMIT = 30;
/** Candidates, sites and the reach, with which the sites cover nearly half of the demand. */
const COVERS = [
  [300, 5, 1400],
  [300, 15, 900],
  [300, 30, 650],
  [1000, 10, 1000],
  [1000, 30, 600],
  [2500, 5, 1400],
  [2500, 30, 550],
];

export const PLAN_HEADER = ["problem", "sites", "seconds", "gap to the bound", "MB"];

/** Runs each task in a process of its own. */
export function planRow(name: string, tasks: Omit<PlanTask, "timeLimit">[]): string[] {
  const runs = tasks.map(
    (task) =>
      JSON.parse(
        runNode([child("plan"), JSON.stringify({ ...task, timeLimit: TIME_LIMIT })]),
      ) as Run,
  );
  const gapOf = (run: Run): string =>
    run.replyProven === false ? "reply not proven" : `${(100 * run.gap).toFixed(2)}%`;
  return [
    name,
    `${tasks[0].sites} against ${tasks[0].rivalSites}`,
    runs.map((run) => digits(run.seconds)).join(", "),
    runs.every((run) => run.proven) ? "proven" : runs.map(gapOf).join(", "),
    digits(Math.max(...runs.map((run) => run.megabytes))),
  ];
}

/** @param tables - Distance tables to solve too, with five sites a side and ties to the leader. */
export function plansSuite(tables: readonly string[]): string {
  const towns = [300, 0].flatMap((candidates) =>
    [
      [3, 1],
      [10, 5],
    ].map(([sites, rivalSites]) =>
      planRow(
        candidates > 0 ? `towns, ${candidates} candidates` : "towns, every node",
        SEEDS.map((seed) => ({ sites, rivalSites, candidates, seed })),
      ),
    ),
  );
  const given = tables.map((table) =>
    planRow(
      basename(table),
      SEEDS.map(() => ({ table, sites: 5, rivalSites: 5 })),
    ),
  );
  return markdownTable(PLAN_HEADER, given.concat(towns));
}

export function coversSuite(): string {
  const rows = COVERS.map((cover) => {
    const output = runNode([child("cover"), ...cover.map(String)]);
    const { ours, theirs, covered } = JSON.parse(output) as Record<string, number>;
    return [
      digits(cover[0]),
      String(cover[1]),
      `${Math.round(100 * covered)}%`,
      digits(ours),
      digits(theirs),
      digits(theirs / ours),
    ];
  });
  return markdownTable(["candidates", "sites", "covered", "treeloc, s", "HiGHS, s", "ratio"], rows);
}
