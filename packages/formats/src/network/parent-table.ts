import type { Columns } from "../columns/columns.js";
import { IdHints, lookAlike } from "../columns/id-hints.js";
import { NodeValues } from "../columns/node-values.js";
import { skipTest } from "../columns/skip.js";
import { isFiller, passOverTotals, refuseStandIns, saysTotals } from "../columns/stray-rows.js";
import { option, say } from "../remedies.js";
import { tierOf } from "../table/column-names.js";
import { IdTable } from "../table/id-table.js";
import { sampleColumns, type Row } from "../table/table.js";
import { counted, quote } from "../words.js";
import type { Draft, DraftContext } from "./draft.js";
import { Edges } from "./edges.js";
import { warnOfHeaderAsEdge } from "./id-doubts.js";

const NO_PARENT = /^(|#?n\/?a|null|none|nan|(-1|0)([.,]0+)?)$/i;

/** Reads a table with a row for each node, which names its parent and the length to it. */
export function readParentTable(columns: Columns, context: DraftContext): Draft {
  const { table } = columns;
  const { options, report } = context;
  const parentColumn = columns.require("parent");
  const idColumn = findOwnIdColumn(columns, parentColumn);
  checkWeightIsClear(columns, context);
  const values = new NodeValues(
    columns,
    context,
    table.rowLimit + 1,
    !context.hasLoads && !options.unitDemands,
  );
  // Demands that are not wanted are still no lengths.
  if (!values.hasDemandColumn)
    for (const column of columns.candidates("demand")) columns.setAside(column);
  const edges = new Edges(columns, context);
  columns.announce();

  const ids = new IdTable(table.rowLimit + 1);
  let complete = true;
  const refuse = (row: Row, code: "duplicate-id" | "invalid-input", text: string): void => {
    report.problem(code, table.placeOf(row.line), text);
    complete = false;
  };
  const isLoneTotals = (row: Row): boolean =>
    isFiller(row, parentColumn, table.rowLimit - index) &&
    (row.isBlank(idColumn) || (saysTotals(row.text(idColumn)) && !isParent(row.text(idColumn))));
  let parentIds: Set<string> | undefined;
  const isParent = (id: string): boolean =>
    (parentIds ??= new Set(
      sampleColumns(table, Infinity, [parentColumn])[parentColumn].filter(saysTotals),
    )).has(id);
  const nodeOfRow = new Int32Array(table.rowLimit).fill(-1);
  let index = 0;
  table.scan((row) => {
    const node = ids.count;
    if (index > 0 && isLoneTotals(row) && passOverTotals(row, table, report)) nodeOfRow[index] = -1;
    else if (row.isBlank(idColumn))
      refuse(
        row,
        "invalid-input",
        `the id in ${columns.nameAll([idColumn])} is missing. Fill it in, or remove the row if it holds units or totals.`,
      );
    else if (row.intern(idColumn, ids) !== node)
      refuse(
        row,
        "duplicate-id",
        `the id ${quote(row.text(idColumn))} is repeated. List each node once.`,
      );
    else values.add(row, (nodeOfRow[index] = node));
    index++;
  });

  if (!table.fixed?.parent && refuseStandIns(table, [idColumn], ids, report)) complete = false;

  const isSkipped = skipTest(
    table,
    context,
    (row) => row.find(parentColumn, ids) >= 0 || !NO_PARENT.test(row.text(parentColumn)),
  );
  const skippedEnds: number[] = [];
  const listed = ids.count;
  const unlisted: { id: string; line: number }[] = [];
  let roots = 0;
  index = 0;
  // A sample of all rows, because the first scan has reported on them.
  table.scan((row) => {
    const node = nodeOfRow[index++];
    if (node < 0) return;
    let parent = row.find(parentColumn, ids);
    if (parent < 0) {
      const id = row.text(parentColumn);
      if (NO_PARENT.test(id) && !lookAlike(ids, id)) {
        roots++;
        return;
      }
      unlisted.push({ id, line: row.line });
      parent = ids.intern(id);
    }
    if (isSkipped?.(row)) skippedEnds.push(parent, node);
    else edges.add(row, parent, node);
  }, Infinity);
  const read = edges.finish();

  if (roots === 0 && unlisted.length === 1 && !lookAlike(ids, unlisted[0].id)) {
    report.note(
      `The parent ${quote(unlisted[0].id)} has no row of its own, and is taken as the root.`,
    );
  } else {
    const hints = new IdHints({
      count: listed,
      idOf: (node) => ids.idOf(node),
      indexOf: (id) => ids.indexOf(id),
    });
    for (const { id, line } of unlisted) {
      const remedy = hints.remedy(
        id,
        "Add a row for it, or leave the parent empty if this is the root.",
      );
      report.problem(
        "unknown-node",
        table.placeOf(line),
        `the parent ${quote(id)} is not among the ${counted(listed, "id")}. ${remedy}`,
      );
      complete = false;
    }
  }
  if (!columns.isNamed("parent")) warnOfHeaderAsEdge(table, [idColumn, parentColumn], ids, report);
  const nodeTable = { table, idColumn, nodeOf: (row: Row) => row.find(idColumn, ids) };
  return { ids, edges: read, values, complete, skippedEnds, nodeTable };
}

/** The column that the parents' names come from. */
function findOwnIdColumn(columns: Columns, parentColumn: number): number {
  if (columns.isNamed("id")) return columns.find("id");
  const names = columns.table.columns;
  const usual = columns.free().filter((column) => tierOf(names[column], "id") >= 0);
  if (usual.length === 1) return columns.assign("id", usual[0]);

  const samples = sampleColumns(columns.table, 100_000);
  const parents = new Set(samples[parentColumn]);
  const pool = usual.length > 0 ? usual : columns.free();
  const found = pool.map(
    (column) => new Set(samples[column].filter((cell) => cell !== "" && parents.has(cell))).size,
  );
  const most = found.reduce((a, b) => Math.max(a, b), 0);
  const holders = pool.filter((_, i) => found[i] === most);
  // A column such as a river's main stem holds some of the ids too, but again and again.
  const unique = holders.filter(
    (column) => new Set(samples[column]).size === samples[column].length,
  );
  if (holders.length === 1 || unique.length === 1)
    return columns.assign("id", unique[0] ?? holders[0]);
  throw columns.ambiguity("id", holders);
}

/** Where a row is both a node and an edge, a "weight" could be that of either. */
function checkWeightIsClear(columns: Columns, { options, hasLoads }: DraftContext): void {
  const [length] = columns.candidates("length");
  const isSettled = [options.unitLengths, options.unitDemands, hasLoads].some(Boolean);
  if (isSettled || !columns.candidates("demand").includes(length)) return;
  throw columns.refusal(
    "ambiguous-input",
    say`the column ${columns.nameAll([length])} could be the length or the demand. Name it with ${option("length")} or ${option("demand")}.`,
  );
}
