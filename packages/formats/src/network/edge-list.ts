import { Columns } from "../columns/columns.js";
import { lookAlike, lookAlikeRemedy } from "../columns/id-column.js";
import { NodeValues } from "../columns/node-values.js";
import { option, say } from "../remedies.js";
import { EndQueue } from "../table/end-queue.js";
import { IdTable } from "../table/id-table.js";
import type { Row, Table } from "../table/table.js";
import { quote } from "../words.js";
import type { Draft, DraftContext } from "./draft.js";
import { Edges } from "./edges.js";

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
  const values = declared && declareNodes(declared, ids, context);
  const isEmpty = table.columns.length === 0;
  const [fromColumn, toColumn] = isEmpty
    ? [-1, -1]
    : [columns.require("from"), columns.require("to")];
  const edges = new Edges(columns, context);
  columns.announce();

  let complete = true;
  const refuse = (row: Row, column: number): void => {
    complete = false;
    const place = table.placeOf(row.line);
    const id = row.text(column);
    if (id === "") {
      report.problem(
        "invalid-input",
        place,
        `the end of the edge in ${quote(table.columns[column])} is missing. Fill it in, or remove the row if it holds units or totals.`,
      );
      return;
    }
    const twin = lookAlike(ids, id);
    const remedy = twin ? lookAlikeRemedy(id, twin) : "Add that node, or correct the id.";
    report.problem(
      "unknown-node",
      place,
      `the edge ends at ${quote(id)}, which is not among the nodes. ${remedy}`,
    );
  };

  if (declared) {
    table.scan((row) => {
      const from = row.find(fromColumn, ids);
      const to = row.find(toColumn, ids);
      if (from >= 0 && to >= 0) edges.add(row, from, to);
      else refuse(row, from < 0 ? fromColumn : toColumn);
    });
  } else {
    const queue = new EndQueue(ids, edges.from, edges.to);
    table.scan((row) => {
      if (row.isBlank(fromColumn) || row.isBlank(toColumn)) {
        refuse(row, row.isBlank(fromColumn) ? fromColumn : toColumn);
        return;
      }
      edges.add(row, NOT_YET_NUMBERED, NOT_YET_NUMBERED);
      row.enqueue(fromColumn, queue);
      row.enqueue(toColumn, queue);
    });
    queue.flush();
    for (const id of ["NA", "N/A", "NULL", "null", "None", "NaN", "nan", "-1"].filter(
      (id) => ids.indexOf(id) >= 0,
    )) {
      report.note(
        say`${quote(id)} in ${table.name} is taken as a node. If it means "no parent", name the columns with ${option("id")} and ${option("parent")}.`,
      );
    }
  }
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
