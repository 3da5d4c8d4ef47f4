import type { Columns } from "../columns/columns.js";
import { IdHints } from "../columns/id-hints.js";
import { skipTest } from "../columns/skip.js";
import { isFiller, passOverTotals, refuseStandIns, saysTotals } from "../columns/stray-rows.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { EndQueue } from "../table/end-queue.js";
import { IdTable } from "../table/id-table.js";
import { SAMPLE_ROWS, sampleColumns, type Row, type Table } from "../table/table.js";
import { quote } from "../words.js";
import type { Draft, DraftContext } from "./draft.js";
import { Edges } from "./edges.js";
import { warnOfHeaderAsEdge } from "./id-doubts.js";
import { readNodeList } from "./node-list.js";

const NOT_YET_NUMBERED = -1;

/** Reads a table with a row for each edge. With `declared`, no edge may bring a node of its own. */
export function readEdgeList(
  columns: Columns,
  declared: Table | undefined,
  context: DraftContext,
): Draft {
  const { table } = columns;
  const { report } = context;
  const ids = new IdTable((declared ?? table).rowLimit + 1);
  const ends = table.columns.length === 0 ? [] : [columns.require("from"), columns.require("to")];
  const [fromColumn, toColumn] = ends;
  const someEnds = (): string[] => sampleColumns(table, SAMPLE_ROWS, ends).flat();
  const nodeList = declared && readNodeList(declared, ids, someEnds, context);
  const edges = new Edges(columns, context);
  columns.announce();

  const isSkipped = skipTest(table, context);
  const skippedIds: string[] = [];
  const passOverSkipped = (row: Row): boolean => {
    if (!isSkipped?.(row)) return false;
    skippedIds.push(row.text(fromColumn), row.text(toColumn));
    return true;
  };
  const hints = new IdHints(ids);
  let complete = true;
  const refuse = (row: Row, column: number): void => {
    const id = row.text(column);
    if ((id === "" || saysTotals(id)) && passOverTotals(row, table, report)) return;
    complete = false;
    report.problem(
      id === "" ? "invalid-input" : "unknown-node",
      table.placeOf(row.line),
      id === ""
        ? `the end of the edge in ${quote(table.columns[column])} is missing. Fill it in, or remove the row if it holds units or totals.`
        : `the edge ends at ${quote(id)}, which is not among the nodes. ${hints.remedy(id, "Add that node, or correct the id.")}`,
    );
  };

  if (declared) {
    table.scan((row) => {
      if (passOverSkipped(row)) return;
      const from = row.find(fromColumn, ids);
      const to = row.find(toColumn, ids);
      if (from >= 0 && to >= 0) edges.add(row, from, to);
      else refuse(row, from < 0 ? fromColumn : toColumn);
    });
  } else {
    const queue = new EndQueue(ids, edges.from, edges.to);
    table.scan((row) => {
      if (passOverSkipped(row)) return;
      if (row.isBlank(fromColumn) || row.isBlank(toColumn)) {
        refuse(row, row.isBlank(fromColumn) ? fromColumn : toColumn);
        return;
      }
      const mayBeTotals = isFiller(row, toColumn, table.rowLimit - edges.count);
      if (mayBeTotals && saysTotals(row.text(fromColumn)) && passOverTotals(row, table, report))
        return;
      edges.add(row, NOT_YET_NUMBERED, NOT_YET_NUMBERED);
      row.enqueue(fromColumn, queue);
      row.enqueue(toColumn, queue);
    });
    queue.flush();
    if (refuseStandIns(table, ends, ids, report)) complete = false;
    noteNoParents(table, ids, report);
    if (!columns.isNamed("from")) warnOfHeaderAsEdge(table, ends, ids, report);
    for (const id of skippedIds) if (id !== "") ids.intern(id);
  }
  const skippedEnds = skippedIds.map((id) => ids.indexOf(id)).filter((node) => node >= 0);
  return { ids, edges: edges.finish(), complete, skippedEnds, ...nodeList };
}

function noteNoParents(table: Table, ids: IdTable, report: Report): void {
  for (const id of ["NA", "N/A", "NULL", "null", "None", "NaN", "nan", "-1"]) {
    if (ids.indexOf(id) < 0) continue;
    report.note(
      say`${quote(id)} in ${table.name} is taken as a node. If it means "no parent", name the columns with ${option("id")} and ${option("parent")}.`,
    );
  }
}
