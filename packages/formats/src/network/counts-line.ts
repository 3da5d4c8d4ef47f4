import type { Context } from "../context.js";
import { IdTable } from "../table/id-table.js";
import { sampleColumns, type Table } from "../table/table.js";

/**
 * A list of edges without the first line, if that gives the numbers of its nodes and edges, as in
 * OR-Library. As an edge, such a line would close a cycle or lack its length.
 */
export function withoutCountsLine(table: Table, { report }: Context): Table {
  if (table.fixed?.from !== "1" || table.columns.length < 2) return table;
  const first = sampleColumns(table, 1).flat();
  if (!first.every((cell) => /^\d*$/.test(cell))) return table;
  const [nodes, edges] = first.map(Number);
  const isShort = first.at(-1) === "";
  if (edges >= table.rowLimit || (edges < nodes - 1 && !isShort)) return table;

  let firstLine: number | undefined;
  const rest: Table = {
    ...table,
    scan(visit, sample) {
      table.scan((row) => {
        if (row.line !== (firstLine ??= row.line)) visit(row);
      }, sample);
    },
  };
  let rows = 0;
  // In most lists the second id is far below the number of rows, which spares them the search.
  if (table.rowLimit > 2 * edges + 10) return table;
  rest.scan(() => rows++, Infinity);
  if (rows !== edges) return table;
  const ids = new IdTable(table.rowLimit);
  rest.scan((row) => {
    row.intern(0, ids);
    row.intern(1, ids);
  }, Infinity);
  if (isShort ? ids.count > nodes : ids.count !== nodes) return table;
  report.note(
    `Took ${table.placeOf(firstLine ?? 0)} for the counts of ${nodes} nodes and ${edges} edges, not for an edge.`,
  );
  return rest;
}
