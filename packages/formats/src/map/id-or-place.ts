import { median } from "@tree/maps";
import type { Context } from "../context.js";
import type { Layer, Points } from "./layer.js";
import { scanByOrigin } from "./piece-table.js";
import { tableAsLayer } from "./table-layer.js";
import { option, say } from "../remedies.js";
import { columnsCalled, namesAPlace, tierOf } from "../table/column-names.js";
import { looksNumeric } from "../table/number-text.js";
import { sampleColumns, type Table } from "../table/table.js";
import { counted, quote } from "../words.js";
import type { Draft } from "../network/draft.js";
import { nameIndexes } from "../network/load-table.js";
import type { Position } from "../network/geometry.js";

/** A file of users or sites: either its rows name nodes, or they are points to be snapped. */
export type Located =
  | { readonly byId: Table; readonly layer?: undefined }
  | { readonly byId?: undefined; readonly layer: Layer; readonly points: Points };

/** Decides how a file's rows find their nodes. A table that holds the network's ids is joined by those. */
export function byIdOrPlace(
  file: Table | Layer,
  draft: Draft,
  position: Position | undefined,
  context: Context,
): Located {
  const { report } = context;
  const isTable = "columns" in file;
  const layer = isTable ? tableAsLayer(file, context) : file;
  if (!layer && isTable) return { byId: file };
  if (!layer?.points) {
    if (isTable && idColumnOf(file, draft, context) >= 0) return { byId: file };
    throw report.fatal(
      "empty",
      file.name,
      "the file has no points. Give a layer of points or polygons, or a table of nodes.",
    );
  }

  const { points } = layer;
  const column = isTable || !position ? idColumnOf(points.table, draft, context) : -1;
  if (column >= 0) {
    // Degrees cannot be held against a projected network as they are.
    const isComparable = !layer.impliesDegrees || position?.geographic === true;
    noteJoinById(points, column, draft, isComparable ? position : undefined, context);
    return { byId: points.table };
  }
  if (layer.lines) report.note(`Only the points of ${layer.name} are used, not its lines.`);
  return { layer, points };
}

/** The column in which at least every other cell is a node's id or name, or -1. */
function idColumnOf(table: Table, draft: Draft, context: Context): number {
  const { id } = context.options;
  const samples = sampleColumns(table);
  const named = id === undefined ? [] : columnsCalled(table.columns, id);
  // Small numbers, such as those of floors, are the ids of a numbered network by chance.
  const mayHoldIds = (name: string, column: number): boolean =>
    named.length > 0
      ? named.includes(column)
      : tierOf(name, "id") >= 0 || namesAPlace(name) || !samples[column].every(looksNumeric);
  const keys = [draft.ids].concat(nameIndexes(draft, context).map(({ texts }) => texts));
  return table.columns.findIndex(
    (name, column) =>
      mayHoldIds(name, column) &&
      keys.some(
        (known) =>
          2 * samples[column].filter((cell) => known.indexOf(cell) >= 0).length >=
          samples[column].length,
      ),
  );
}

/** Two files may both count from 1 and mean different things. Their coordinates then show it. */
function noteJoinById(
  { table, x, y, origin }: Points,
  column: number,
  { ids, edges }: Draft,
  position: Position | undefined,
  { report }: Context,
): void {
  const joined = `The rows of ${table.name} were joined to the nodes by the ids in ${quote(table.columns[column])}, not by their coordinates.`;
  let astray = 0;
  if (position) {
    const gap = (node: number, east: number, north: number): number =>
      Math.hypot(east - position.x[node], north - position.y[node]);
    const usual = median(
      Float64Array.from(edges.from.subarray(0, edges.count), (start, edge) =>
        gap(start, position.x[edges.to[edge]], position.y[edges.to[edge]]),
      ),
    );
    const count = (row: { text(column: number): string }, point: number): void => {
      astray += Number(2 * gap(ids.indexOf(row.text(column)), x[point], y[point]) > usual);
    };
    scanByOrigin(table, origin, count, Infinity);
  }
  report.note(
    astray === 0
      ? joined
      : say`${joined} The coordinates of ${counted(astray, "row")} are far from the node with that id. If the ids are not the network's, remove that column or name another with ${option("id")}, and the points are snapped.`,
  );
}
