import { writeAllocationCsv, writeGeoJson } from "@tree/formats";
import { coordinatesOf, type Point } from "@tree/graph";
import type { Answer, Fact, MapPictureOptions } from "@tree/plot";
import { writeWhole } from "./files.js";
import { jsonPieces } from "./json-pieces.js";
import type { OutputFlags } from "./options.js";
import type { Problem } from "./problem.js";
import { note, printJsonText, printLines } from "./terminal.js";

/** Prints a result in words or as JSON. Remarks go with the words, or else to standard error. */
export async function printResult(
  flags: OutputFlags,
  result: object,
  words: () => Iterable<string>,
  remarks: readonly (string | undefined)[] = [],
): Promise<void> {
  const given = remarks.filter((remark) => remark !== undefined);
  if (flags.json) {
    given.forEach(note);
    await printJsonText(jsonPieces(result));
    await printJsonText(["\n"]);
  } else {
    await printLines(words());
    await printLines(given.flatMap((remark) => ["", remark]));
  }
}

export function factsOf(problem: Problem, answer: Answer): Fact[] {
  const { graph, geometry, fromMap, words, searches } = problem;
  const locate =
    geometry && fromMap ? (point: Point) => coordinatesOf(graph, geometry, point) : undefined;
  return words.facts(answer, { before: searches.before?.(), locate });
}

/** Writes a picture if one is asked for. Only then is the drawing code loaded. */
export async function writePlot(
  { wording, geometry, dropped }: Problem,
  { plot, title, width, theme }: OutputFlags,
  draw: (plots: typeof import("@tree/plot"), options: MapPictureOptions) => string,
): Promise<void> {
  if (plot === undefined) return;
  const options = { ...wording, geometry, dropped, title, width, theme, titleAbove: true };
  writeWhole(plot, [draw(await import("@tree/plot"), options)]);
}

/** Writes the files that are asked for about two sites. */
export async function writeSiteFiles(
  problem: Problem,
  flags: OutputFlags,
  answer: Answer,
): Promise<void> {
  if ((flags.plot ?? flags.allocation ?? flags.geojson) === undefined) return;
  const { graph, geometry, labels, searches } = problem;
  const parties = searches.parties(answer);
  await writePlot(problem, flags, ({ plotOutcome }, options) =>
    plotOutcome(graph, answer, { ...options, parties }),
  );
  const details = { ...answer, labels, allocation: parties };
  if (flags.allocation !== undefined)
    writeWhole(flags.allocation, writeAllocationCsv(graph, parties, details));
  if (flags.geojson !== undefined && geometry)
    writeWhole(flags.geojson, writeGeoJson(graph, geometry, details));
}
