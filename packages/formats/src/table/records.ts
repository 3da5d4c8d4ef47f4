import type { Report } from "../report.js";
import { indexedTable, type Table } from "./table.js";

/** A JSON object. */
export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A JSON value as a cell. What is neither text nor a number becomes something that is no number. */
export function cellOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null) return "";
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint")
    return String(value);
  // networkx names the nodes of a grid by pairs.
  if (isList(value) && value.every((item) => typeof item !== "object"))
    return JSON.stringify(value);
  return "(nested data)";
}

const MOST_COLUMNS = 1000;

/**
 * A list of objects as a table, whose columns are their keys.
 *
 * @param numberKeys - The keys whose values the file declares to be numbers, though they are text here.
 */
export function recordsTable(
  records: readonly Fields[],
  table: Pick<Table, "name" | "placeOf" | "fixed">,
  report: Report,
  numberKeys?: ReadonlySet<string>,
): Table {
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  if (keys.size > MOST_COLUMNS) {
    throw report.fatal(
      "too-large",
      table.name,
      `the rows have ${keys.size} different keys, and the limit is ${MOST_COLUMNS}. Drop those that are not needed.`,
    );
  }
  const columns = Array.from(keys);
  const fixed = Object.fromEntries(
    Object.entries(table.fixed ?? {}).filter(([, name]) => keys.has(name)),
  );
  const valueAt = (index: number, column: number): unknown =>
    Object.hasOwn(records[index], columns[column]) ? records[index][columns[column]] : undefined;
  const isNumber = (index: number, column: number): boolean =>
    typeof valueAt(index, column) === "number" || numberKeys?.has(columns[column]) === true;
  return indexedTable(
    { ...table, columns, fixed, isNumber, hasKeys: true, rowLimit: records.length },
    (index, column) => cellOf(valueAt(index, column)),
  );
}
