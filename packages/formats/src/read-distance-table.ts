import { ownOptions, ownSource } from "./open/own-copy.js";
import type { DataSource, ReadOptions, Source } from "./options.js";
import type { DistanceReading } from "./reading.js";
import { Report } from "./report.js";

/**
 * Reads the distances from users to sites, as pairs or as a matrix, from text, a workbook or JSON.
 * A pair that is absent, empty, `NA` or `Inf` has no way. O(size of the file + users × sites).
 *
 * The option `from` names the users' column, `to` the sites' and `length` that of the distances.
 * Without them the users are the side whose ids are in `nodes`, or else the origins or the rows.
 *
 * @example
 * ```ts
 * const { table } = await readDistanceTable({ name: "a.csv", content: ",Mill,Quay\nann,3,5" });
 * ```
 * @throws {@link ReadError} with all the problems that were found.
 * @category Read files
 */
export async function readDistanceTable(
  source: Source | DataSource,
  options: ReadOptions = {},
): Promise<DistanceReading> {
  const own = ownSource(source);
  const context = { options: ownOptions(options), report: new Report(options.spellRemedy) };
  const { readDistances } = await import("./distances/read-distances.js");
  return readDistances(own, context);
}
