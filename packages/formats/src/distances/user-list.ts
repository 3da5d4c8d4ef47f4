import type { NodeIds } from "@tree/graph";
import { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import { tierOf } from "../table/column-names.js";
import { isCornerName } from "../table/distance-names.js";
import { IdTable } from "../table/id-table.js";
import type { Table } from "../table/table.js";

const NO_IDS = ["demand", "leaderDemand", "followerDemand", "followerShare", "x", "y"] as const;

/** A column of the users' file, and how many of some ids it has. */
export interface Match {
  readonly column: number;
  readonly ids: IdTable;
  readonly found: number;
}

/** The file of users, before it is known which of its columns has their ids. */
export class UserList {
  readonly table: Table;
  rowCount = 0;
  /** The columns that may hold ids, likeliest first. */
  private readonly columns: readonly Omit<Match, "found">[];

  constructor(table: Table, context: Context) {
    this.table = table;
    const columns = new Columns(table, context, ["id", "demand"]);
    const amounts = NO_IDS.flatMap((role) => columns.candidates(role));
    const rank = (column: number): number => {
      const name = table.columns[column];
      return name === "" ? 2 : tierOf(name, "id") >= 0 || isCornerName(name) ? 0 : 1;
    };
    const pool = columns.isNamed("id")
      ? columns.candidates("id")
      : columns.free().filter((column) => !amounts.includes(column));
    this.columns = pool
      .sort((a, b) => rank(a) - rank(b))
      .map((column) => ({ column, ids: new IdTable(table.rowLimit) }));
    table.scan((row) => {
      this.rowCount++;
      for (const { column, ids } of this.columns) if (!row.isBlank(column)) row.intern(column, ids);
    }, Infinity);
  }

  /** The column with the most of these ids. There is none if the file has only amounts. */
  match(side: NodeIds): Match | undefined {
    const all = Array.from({ length: side.count }, (_, index) => side.idOf(index));
    return this.columns
      .map((own) => ({ ...own, found: all.filter((id) => own.ids.indexOf(id) >= 0).length }))
      .sort((a, b) => b.found - a.found)
      .at(0);
  }

  /**
   * Whether the users are the second side. Sites may well have the ids of some users, so a side that
   * merely has more ids in the list does not win.
   */
  favours(first: NodeIds, second: NodeIds): boolean {
    const [a, b] = [this.match(first), this.match(second)];
    if (!a || !b || b.found <= a.found) return false;
    return b.found === b.ids.count || b.found / second.count > a.found / first.count;
  }
}
