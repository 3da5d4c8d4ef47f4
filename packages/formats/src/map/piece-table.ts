import { tierOf } from "../table/column-names.js";
import { TextRow, type Row, type Table } from "../table/table.js";

const [START, END] = ["(start)", "(end)"];

/** Visits each row once for each time that `origin`, which is sorted, has its number. */
export function scanByOrigin(
  table: Table,
  origin: Int32Array,
  visit: (row: Row, index: number) => void,
  sample?: number,
): void {
  const count = Math.min(origin.length, sample ?? Infinity);
  let index = 0;
  let rows = 0;
  table.scan(
    (row) => {
      for (; index < count && origin[index] === rows; index++) visit(row, index);
      rows++;
    },
    sample === undefined ? undefined : (origin[count - 1] ?? 0) + 1,
  );
}

/** Where in its file a row stands, by its number from 0. */
export function placeOfRow(table: Table, index: number): string {
  let line = 0;
  table.scan((row) => (line = row.line), index + 1);
  return table.placeOf(line);
}

/**
 * A table with a row for each piece of a line, which repeats the line's properties. What they mean
 * is then decided as for any other table.
 *
 * @param endOf - The id of a piece's start (0) or end (1), unless the properties name them.
 */
export function pieceTable(
  lines: Table,
  origin: Int32Array,
  endOf?: (piece: number, end: number) => string,
): Table {
  const own = lines.columns.length;
  // A piece has its own shape, so a column with that of the whole line is hidden.
  const names = lines.columns.map((name) => (tierOf(name, "geometry") < 0 ? name : ""));
  return {
    ...lines,
    columns: endOf ? names.concat(START, END) : names,
    fixed: endOf && { from: START, to: END },
    rowLimit: origin.length,
    isSkipDone: true,
    isNumber: (line, column) => column < own && lines.isNumber?.(line, column) === true,
    scan(visit, sample) {
      let source: Row;
      let piece = 0;
      const row = new TextRow((column) =>
        column < own ? source.text(column) : (endOf?.(piece, column - own) ?? ""),
      );
      scanByOrigin(
        lines,
        origin,
        (next, index) => {
          source = next;
          piece = index;
          row.line = next.line;
          visit(row);
        },
        sample,
      );
    },
  };
}
