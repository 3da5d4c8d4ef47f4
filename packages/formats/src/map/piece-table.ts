import { tierOf } from "../table/column-names.js";
import type { IdTable } from "../table/id-table.js";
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

/** Each piece's nodes, by their rows in the list of nodes that goes with the pieces. */
export interface PieceEnds {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly idOf: (node: number) => string;
}

/** The cells of a piece's line, and then the ids of its two ends. */
class PieceRow extends TextRow {
  source: Row | undefined;
  piece = 0;
  private readonly own: number;
  private readonly ends: PieceEnds | undefined;

  constructor(own: number, ends: PieceEnds | undefined) {
    super(
      (column) =>
        (column < own ? this.source?.text(column) : ends?.idOf(this.nodeIn(column))) ?? "",
    );
    this.own = own;
    this.ends = ends;
  }

  /** An end's node is known, so its id need not be written and looked up. */
  override find(column: number, ids: IdTable): number {
    return column < this.own ? super.find(column, ids) : this.nodeIn(column);
  }

  private nodeIn(column: number): number {
    return (column === this.own ? this.ends?.from : this.ends?.to)?.[this.piece] ?? -1;
  }
}

/**
 * A table with a row for each piece of a line, which repeats the line's properties. What they mean
 * is then decided as for any other table.
 *
 * @param ends - The nodes that the pieces join, unless the properties name them.
 */
export function pieceTable(lines: Table, origin: Int32Array, ends?: PieceEnds): Table {
  const own = lines.columns.length;
  // A piece has its own shape, so a column with that of the whole line is hidden.
  const names = lines.columns.map((name) => (tierOf(name, "geometry") < 0 ? name : ""));
  return {
    ...lines,
    columns: ends ? names.concat(START, END) : names,
    fixed: ends && { from: START, to: END },
    rowLimit: origin.length,
    isSkipDone: true,
    isNumber: (line, column) => column < own && lines.isNumber?.(line, column) === true,
    scan(visit, sample) {
      const row = new PieceRow(own, ends);
      scanByOrigin(
        lines,
        origin,
        (next, index) => {
          row.source = next;
          row.piece = index;
          row.line = next.line;
          visit(row);
        },
        sample,
      );
    },
  };
}
