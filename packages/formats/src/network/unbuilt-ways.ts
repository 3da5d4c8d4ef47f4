import { valueKey } from "../columns/skip.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { columnsCalled } from "../table/column-names.js";
import { sampleColumns, type Row, type Table } from "../table/table.js";
import { counted, quote } from "../words.js";

const NOT_THERE =
  /^(proposed|planned|construction|abandoned|disused|razed|dismantled|demolished|removed)$/;
const NOT_FOR_CARS = ["footway", "steps", "path", "pedestrian", "cycleway", "bridleway"];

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
    const paths = NOT_FOR_CARS.reduce((sum, kind) => sum + (counts.get(kind) ?? 0), 0);
    if (paths > 0 && table.columns.includes("other_tags"))
      report.note(
        `${table.name} has ${counted(paths, "line")} that cars cannot use, such as footways and steps, and all were read. For driving, give the OpenStreetMap file itself.`,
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
      say`${table.name} has lines that are no ways in use today, and all were read: ${quote(name)} is ${tally.join(", ")}. Leave them out with ${flags}.${better}`,
    );
  }
}

/** A counter for a table's kinds of street, or else of railway. A street may run on an abandoned railway. */
export function wayKindsOf(table: Table): WayKinds | undefined {
  const column = ["highway", "railway"]
    .flatMap((name) => columnsCalled(table.columns, name))
    .find((column) => sampleColumns(table, Infinity, [column])[column].some(Boolean));
  return column === undefined ? undefined : new WayKinds(table, column);
}
