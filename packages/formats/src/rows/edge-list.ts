import { quote } from "../words.js";
import { Columns } from "./columns.js";
import type { Draft, DraftContext } from "./draft.js";
import { Edges } from "./edges.js";
import { lookAlike, lookAlikeRemedy } from "./id-column.js";
import { IdTable } from "./id-table.js";
import { NodeValues } from "./node-values.js";
import type { Row, Table } from "./table.js";

/** Reads a table with a row for each edge. With `declared`, no edge may bring a node of its own. */
export function readEdgeList(
  columns: Columns,
  declared: Table | undefined,
  context: DraftContext,
): Draft {
  const { table } = columns;
  const { report } = context;
  const ids = new IdTable((declared ?? table).rowLimit + 1);
  const values = declared && declareNodes(declared, ids, context);
  const isEmpty = table.columns.length === 0;
  const [fromColumn, toColumn] = isEmpty
    ? [-1, -1]
    : [columns.require("from"), columns.require("to")];
  const edges = new Edges(columns, context);
  columns.announce();

  const endOf = (row: Row, column: number): number => {
    if (!declared && row.isBlank(column)) {
      report.problem(
        "invalid-input",
        table.placeOf(row.line),
        `the end of the edge in ${quote(table.columns[column])} is missing. Fill it in, or remove the row if it holds units or totals.`,
      );
      return -1;
    }
    const node = declared ? row.find(column, ids) : row.intern(column, ids);
    if (node >= 0) return node;
    const id = row.text(column);
    const twin = lookAlike(ids, id);
    const remedy = twin ? lookAlikeRemedy(id, twin) : "Add that node, or correct the id.";
    report.problem(
      "unknown-node",
      table.placeOf(row.line),
      `the edge ends at ${quote(id)}, which is not among the nodes. ${remedy}`,
    );
    return -1;
  };
  let complete = true;
  table.scan((row) => {
    const from = endOf(row, fromColumn);
    const to = from < 0 ? -1 : endOf(row, toColumn);
    if (to >= 0) edges.add(row, from, to);
    else complete = false;
  });
  edges.finish();
  return { ids, edges, values, complete };
}

function declareNodes(table: Table, ids: IdTable, context: DraftContext): NodeValues {
  const { options, report } = context;
  const columns = new Columns(table, context, context.hasLoads ? [] : ["id", "demand"]);
  const idColumn = columns.require("id");
  const values = new NodeValues(
    columns,
    context,
    table.rowLimit,
    !context.hasLoads && !options.unitDemands,
  );
  columns.announce();
  table.scan((row) => {
    const expected = ids.count;
    if (row.intern(idColumn, ids) === expected) values.add(row, expected);
    else
      report.problem(
        "duplicate-id",
        table.placeOf(row.line),
        `the id ${quote(row.text(idColumn))} is repeated. List each node once.`,
      );
  });
  return values;
}
