import { PolylineList } from "@tree/maps";
import { skipTest } from "../columns/skip.js";
import type { Context } from "../context.js";
import type { Table } from "../table/table.js";
import { counted } from "../words.js";
import type { Lines } from "./layer.js";
import { placeOfRow } from "./piece-table.js";

/** The lines that the option `skip` leaves. Those that it takes must not split the others. */
export function withoutSkipped(lines: Lines, context: Context): Lines {
  const { table, shapes, origin } = lines;
  const isSkipped = skipTest(table, context);
  if (!isSkipped) return lines;
  const stays: boolean[] = [];
  table.scan((row) => stays.push(!isSkipped(row)), Infinity);
  const { xy, start } = shapes;
  const kept = new PolylineList(origin.length, xy.length / 2);
  origin.forEach((row, line) => {
    if (!stays[row]) return;
    kept.addAll(xy, 2 * start[line], 2 * start[line + 1]);
    kept.endLine();
  });
  return { table, shapes: kept.finish(), origin: origin.filter((row) => stays[row]) };
}

/**
 * Accounts for the lines that never leave their first vertex, and so gave no edge.
 *
 * @param rows - The row of each line.
 * @param lineOf - The line of each edge, in order.
 */
export function noteStandstills(
  table: Table,
  rows: Int32Array,
  lineOf: Int32Array,
  { report }: Context,
): number {
  if (lineOf.length === 0) {
    throw report.fatal(
      "empty",
      placeOfRow(table, rows[0]),
      "the coordinates stay at one place, and no other line has any length as seen from above. Export the lines with their x and y.",
    );
  }
  const hasEdge = new Uint8Array(rows.length);
  for (const line of lineOf) hasEdge[line] = 1;
  const idle = rows.length - hasEdge.reduce((sum, has) => sum + has, 0);
  if (idle > 0) {
    report.note(
      `Left out of ${table.name}: ${counted(idle, "line")} with no length as seen from above, such as a vertical one or one with a single vertex. The first is at ${placeOfRow(table, rows[hasEdge.indexOf(0)])}.`,
    );
  }
  return idle;
}
