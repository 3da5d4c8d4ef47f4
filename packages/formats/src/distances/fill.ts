import type { NodeIds } from "@tree/graph";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { counted, quote } from "../words.js";
import type { Entries } from "./entries.js";

/** A table of this many distances takes 1.6 GB. */
const MOST_CELLS = 200_000_000;

export function checkSize(name: string, users: number, sites: number, report: Report): void {
  if (users * sites <= MOST_CELLS) return;
  throw report.fatal(
    "too-large",
    name,
    `${users} by ${sites} ids make more than the limit of ${MOST_CELLS} distances. Leave out the sites that are no candidates, or group the users.`,
  );
}

/** The distance from each user to each site. A pair may be listed again, but only with the same one. */
export function fillDistances(entries: Entries, users: NodeIds, report: Report): Float64Array {
  const { table, sites, forEach } = entries;
  const width = sites.ids.count;
  checkSize(table.name, users.count, width, report);
  const distances = new Float64Array(users.count * width).fill(NaN);
  const shown = (distance: number): string =>
    distance === Infinity ? "no way" : `the distance ${distance}`;
  let repeats = 0;
  forEach((user, site, distance, line) => {
    const earlier = distances[user * width + site];
    if (Number.isNaN(earlier)) distances[user * width + site] = distance;
    else if (earlier === distance) repeats++;
    else
      report.problem(
        "ambiguous-input",
        table.placeOf(line),
        say`the pair of ${quote(users.idOf(user))} and ${quote(sites.ids.idOf(site))} has ${shown(distance)} here, and ${shown(earlier)} in an earlier row. Keep one row for each pair. If a column tells such rows apart, as by the time of day, leave some out with ${option("skip")}.`,
      );
  });
  if (report.hasProblems) throw report.toError();
  if (repeats > 0)
    report.note(`${table.name} lists ${counted(repeats, "pair")} again, with the same distance.`);
  for (let cell = 0; cell < distances.length; cell++)
    if (Number.isNaN(distances[cell])) distances[cell] = Infinity;
  return distances;
}
