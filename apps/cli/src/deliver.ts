import { writeAllocationCsv, writeGeoJson } from "@tree/formats";
import type { OptimalSet } from "@tree/solver";
import { parties, type Outcome } from "@tree/voting";
import { titleOf } from "./describe.js";
import { writeWhole } from "./files.js";
import type { Problem } from "./load.js";
import type { OutputFlags } from "./options.js";
import { note, printJson, printLines } from "./terminal.js";

/** Prints a result in words or as JSON. Remarks go with the words, or else to standard error. */
export function printResult(
  flags: OutputFlags,
  result: object,
  words: () => string[],
  remarks: readonly string[] = [],
): void {
  if (flags.json) {
    remarks.forEach(note);
    printJson(result);
  } else {
    printLines(words().concat(remarks.flatMap((remark) => ["", remark])));
  }
}

/** Writes a picture if one is asked for. Only then is the plotting code loaded. */
export async function writePlot(
  flags: OutputFlags,
  draw: (plot: typeof import("@tree/plot")) => string,
): Promise<void> {
  if (flags.plot !== undefined) writeWhole(flags.plot, [draw(await import("@tree/plot"))]);
}

/** Writes the files that are asked for about two sites. */
export async function writeSiteFiles(
  problem: Problem,
  flags: OutputFlags,
  outcome: Outcome & { optimal?: OptimalSet },
): Promise<void> {
  const { tree, geometry, model } = problem;
  const { alpha } = model;
  await writePlot(flags, ({ plotOutcome }) =>
    plotOutcome(tree, outcome, { geometry, alpha, title: titleOf(problem, outcome.score) }),
  );
  if (flags.allocation === undefined && flags.geojson === undefined) return;
  const allocation = parties(tree, { ...outcome, alpha });
  if (flags.allocation !== undefined)
    writeWhole(flags.allocation, writeAllocationCsv(tree, allocation));
  if (flags.geojson !== undefined && geometry)
    writeWhole(flags.geojson, writeGeoJson(tree, geometry, { ...outcome, allocation }));
}
