import { columnsCalled } from "../table/column-names.js";
import { IdTable } from "../table/id-table.js";
import type { Row, Table } from "../table/table.js";

/** A table whose rows stand for nodes. */
export interface NodeTable {
  readonly table: Table;
  readonly idColumn: number;
  /** The node of a row, or -1. */
  readonly nodeOf: (row: Row) => number;
}

/** The nodes by the names in one column. */
export interface NameIndex {
  /** What that column is called. */
  readonly column: string;
  readonly texts: IdTable;
  /** The node of each text, or {@link SHARED}. */
  readonly nodes: readonly number[];
}

/** In place of the node of a name that several have. */
export const SHARED = -2;

/** The columns that may hold the nodes' names: those that the user names, and the usual ones. */
export function nameColumns(
  { table, idColumn }: NodeTable,
  ...wanted: readonly (string | undefined)[]
): number[] {
  const columns = [...wanted, "label", "name", "node name", "node label"].flatMap((name) =>
    name === undefined ? [] : columnsCalled(table.columns, name),
  );
  return [...new Set(columns)].filter((column) => column !== idColumn);
}

/** Visits the nodes that have a text in a column, each with that of its first row with one. */
export function eachName(
  { table, nodeOf }: NodeTable,
  column: number,
  count: number,
  visit: (node: number, name: string) => void,
): void {
  const isNamed = new Uint8Array(count);
  table.scan((row) => {
    const node = row.isBlank(column) ? -1 : nodeOf(row);
    const name = node < 0 || isNamed[node] ? "" : row.text(column).trim();
    if (name === "") return;
    isNamed[node] = 1;
    visit(node, name);
  }, Infinity);
}

/** Each node's text in a column, or else an empty one. */
export function readNames(source: NodeTable, column: number, count: number): string[] {
  const names = new Array<string>(count).fill("");
  eachName(source, column, count, (node, name) => (names[node] = name));
  return names;
}

export function indexNames(source: NodeTable, column: number, count: number): NameIndex {
  const texts = new IdTable(count);
  const nodes: number[] = [];
  readNames(source, column, count).forEach((name, node) => {
    if (name === "") return;
    const text = texts.intern(name);
    nodes[text] = text < nodes.length ? SHARED : node;
  });
  return { column: source.table.columns[column], texts, nodes };
}
