import type { Wording } from "@tree/graph";
import type { AmountColumn } from "../columns/amount-column.js";
import type { NodeValues } from "../columns/node-values.js";
import { saysNoWay } from "../table/distance-names.js";
import type { IdTable } from "../table/id-table.js";
import type { Row, Table } from "../table/table.js";

/** The users or the sites, as a file names them. */
export interface Side {
  readonly ids: IdTable;
  /** Where they stand in the file, as in `the rows`. */
  readonly where: string;
  /** The place in the file that first names one of them. */
  readonly placeOf: (index: number) => string;
}

/** All that a file says, whether it has pairs or a matrix. */
export interface Entries {
  readonly table: Table;
  readonly users: Side;
  readonly sites: Side;
  /** Why the users are that side, as the end of a sentence. */
  readonly reason: string;
  /** The options that would swap the sides, where nothing but custom chose them. */
  readonly swap?: Wording;
  /** Visits each distance. `line` is that of its row. */
  readonly forEach: (
    visit: (user: number, site: number, distance: number, line: number) => void,
  ) => void;
  /** The demands in the same table, if they are wanted. */
  readonly values?: NodeValues;
  readonly unit?: string;
}

/** A cell's distance, and `Infinity` where there is no way. */
export function readDistance(amounts: AmountColumn, row: Row, column: number): number {
  const isPlain = row.plainNumber(column) >= 0;
  return !isPlain && saysNoWay(row.text(column)) ? Infinity : amounts.read(row);
}
