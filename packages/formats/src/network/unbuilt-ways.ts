import { valueKey } from "../columns/skip.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { columnsCalled } from "../table/column-names.js";
import type { Row, Table } from "../table/table.js";
import { counted, quote } from "../words.js";

const NOT_THERE =
  /^(proposed|planned|construction|abandoned|disused|razed|dismantled|demolished|removed)$/;

/** Counts the kinds of way in an export of OpenStreetMap, to warn of those that nobody can travel. */
export class WayKinds {
  private readonly counts = new Map<string, number>();
  private lastLine = -1;
  private readonly table: Table;
  private readonly column: number;

  constructor(table: Table, column: number) {
    this.table = table;
    this.column = column;
  }

  add(row: Row): void {
    // The pieces of one line follow each other.
    if (row.line === this.lastLine) return;
    this.lastLine = row.line;
    const kind = row.text(this.column);
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);
  }

  /** Call this after the last row. */
  finish({ report }: Context): void {
    const { table, counts } = this;
    const name = table.columns[this.column];
    const isExport = ["osm_id", "other_tags"].some((other) => table.columns.includes(other));
    // ogr2ogr puts rivers, fences and railways into the same layer as the streets.
    const hasOthers = isExport && name === "highway" && counts.size > 1;
    const kinds = Array.from(counts.keys()).filter((kind) =>
      kind === "" ? hasOthers : NOT_THERE.test(valueKey(kind)),
    );
    if (kinds.length === 0) return;
    const tally = kinds.map(
      (kind) =>
        `${kind === "" ? "blank" : quote(kind)} on ${counted(counts.get(kind) ?? 0, "line")}`,
    );
    const flags = kinds.flatMap((kind) => [" and ", option("skip", `${name}=${kind}`)]).slice(1);
    const better =
      name === "highway"
        ? " Or give the OpenStreetMap file itself, of which only the streets that may be used are read."
        : "";
    report.warn(
      say`${table.name} has ways that nobody can travel today, and all were read: ${quote(name)} is ${tally.join(", ")}. Leave them out with ${flags}.${better}`,
    );
  }
}

/** A counter for each column of a table that holds kinds of way. */
export function wayKindsOf(table: Table): WayKinds[] {
  return ["highway", "railway"].flatMap((name) =>
    columnsCalled(table.columns, name).map((column) => new WayKinds(table, column)),
  );
}
