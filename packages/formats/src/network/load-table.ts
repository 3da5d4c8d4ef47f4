import { Columns } from "../columns/columns.js";
import { checkNamesAgree, findIdColumn } from "../columns/id-column.js";
import { IdHints, lookAlike } from "../columns/id-hints.js";
import { indexNames, nameColumns, SHARED } from "../columns/node-names.js";
import type { NameIndex, NodeTable } from "../columns/node-names.js";
import { NodeValues } from "../columns/node-values.js";
import { passOverTotals, saysTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { columnsCalled } from "../table/column-names.js";
import type { IdTable } from "../table/id-table.js";
import type { Row, Table } from "../table/table.js";
import { counted, quote } from "../words.js";
import type { Draft } from "./draft.js";

/** A table of loads that has been read. */
export interface Loads extends NodeTable {
  readonly values: NodeValues;
  /** Whether some node has several rows. */
  readonly hasRepeats: boolean;
  /** Whether the rows give the nodes' names, not their ids. */
  readonly isByName: boolean;
  /** Whether the option `id` named the id column. */
  readonly tookIdOption: boolean;
}

/** What a table of loads is read against. */
type Named = Pick<Draft, "ids" | "nodeTable" | "renaming">;

/** Reads a table of loads on nodes that the edges have already named. */
export function readLoadTable(table: Table, draft: Named, context: Context): Loads {
  const { options, report } = context;
  const { ids } = draft;
  const tookIdOption =
    options.id !== undefined &&
    (draft.renaming === undefined || columnsCalled(table.columns, options.id).length > 0);
  const columns = new Columns(table, context, tookIdOption ? ["id", "demand"] : ["demand"]);
  const values = new NodeValues(columns, context, ids.count, !options.unitDemands);
  let indexes: NameIndex[] | undefined;
  const byName = (): NameIndex[] => (indexes ??= nameIndexes(draft, context));
  const { column: idColumn, names } = findIdColumn(columns, ids, byName);
  if (!names && !columns.isNamed("id")) checkNamesAgree(columns, idColumn, ids, byName);
  if (!values.hasDemandColumn && !options.unitDemands) throw lackOfDemand(columns);
  columns.announce();
  if (names)
    report.note(`The rows of ${table.name} were matched to the nodes by ${quote(names.column)}.`);

  const source = { table, idColumn, nodeOf: nodeFinder(idColumn, ids, names) };
  const hasRepeats = addRows(source, values, ids.count, names?.texts ?? ids, context);
  return { ...source, values, hasRepeats, isByName: !!names, tookIdOption };
}

/** A reading keeps this for the users' rows, so it must not hold on to the draft. */
function nodeFinder(
  column: number,
  ids: IdTable,
  names: NameIndex | undefined,
): (row: Row) => number {
  return (row) =>
    names ? (names.nodes[row.find(column, names.texts)] ?? -1) : row.find(column, ids);
}

/** The nodes by each kind of name that the network's file gives them. */
export function nameIndexes({ nodeTable, ids }: Named, { options }: Context): NameIndex[] {
  if (!nodeTable) return [];
  return nameColumns(nodeTable, options.id, options.label).map((column) =>
    indexNames(nodeTable, column, ids.count),
  );
}

export function lackOfDemand(columns: Columns, thing = "node"): Error {
  const numbers = columns.freeNumbers();
  const found =
    numbers.length > 0
      ? `there are numbers in ${columns.nameAll(numbers)}`
      : `the columns are ${columns.nameAll(columns.table.columns.map((_, i) => i))}`;
  return columns.refusal(
    "ambiguous-input",
    say`no column has a usual name for the demand; ${found}. Name the demand with ${option("demand")}, or give ${option("unitDemands", true)} to count each ${thing} as 1.`,
  );
}

/**
 * @param keys - The ids or names that a row may give.
 * @returns Whether some node has several rows.
 */
function addRows(
  { table, idColumn, nodeOf }: NodeTable,
  values: NodeValues,
  nodeCount: number,
  keys: IdTable,
  { report }: Context,
): boolean {
  const seen = new Uint8Array(nodeCount);
  const hints = new IdHints(keys);
  let rows = 0;
  let repeats = 0;
  let strays = 0;
  table.scan((row) => {
    rows++;
    const node = nodeOf(row);
    if (node >= 0) {
      repeats += seen[node];
      seen[node] = 1;
      values.add(row, node);
      return;
    }
    const id = row.text(idColumn);
    if ((id === "" || saysTotals(id)) && passOverTotals(row, table, report)) return;
    if (!lookAlike(keys, id) && !values.carriesDemand(row)) {
      strays++;
      return;
    }
    report.problem(
      node === SHARED ? "ambiguous-input" : "unknown-node",
      table.placeOf(row.line),
      node === SHARED
        ? `several nodes are called ${quote(id)}. List the nodes by their ids, or give each a name of its own.`
        : id === ""
          ? "the id is missing. Fill it in, or remove the row if it holds units or totals."
          : `no edge has the node ${quote(id)}. ${hints.remedy(id, "Correct the id, add its edge, or remove the row.")}`,
    );
  });
  if (rows === 0)
    report.problem("empty", table.name, "the table has no rows. Fill it, or leave it out.");
  if (repeats > 0)
    report.note(
      `${table.name} has ${counted(repeats, "further load")} on nodes that have one already. They add up.`,
    );
  if (strays > 0)
    report.note(
      `Left out of ${table.name}: ${counted(strays, "row")} without demand, on nodes that no edge has.`,
    );
  return repeats > 0;
}
