import { Columns } from "../columns/columns.js";
import { findIdColumn, lookAlike, lookAlikeRemedy } from "../columns/id-column.js";
import { NodeValues } from "../columns/node-values.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { IdTable } from "../table/id-table.js";
import type { Table } from "../table/table.js";
import { counted, quote } from "../words.js";

/** Reads a table of loads on nodes that the edges have already named. */
export function readLoadTable(table: Table, ids: IdTable, context: Context): NodeValues {
  const { options, report } = context;
  const columns = new Columns(table, context, ["id", "demand"]);
  const values = new NodeValues(columns, context, ids.count, !options.unitDemands);
  const idColumn = findIdColumn(columns, ids);
  if (!values.hasDemandColumn && !options.unitDemands) {
    const numbers = columns.freeNumbers();
    const found =
      numbers.length > 0
        ? `there are numbers in ${columns.nameAll(numbers)}`
        : `the columns are ${columns.nameAll(table.columns.map((_, i) => i))}`;
    throw columns.refusal(
      "ambiguous-input",
      say`no column has a usual name for the demand; ${found}. Name the demand with ${option("demand")}, or give ${option("unitDemands", true)} to count each node as 1.`,
    );
  }
  columns.announce();

  const seen = new Uint8Array(ids.count);
  let rows = 0;
  let repeats = 0;
  let strays = 0;
  table.scan((row) => {
    rows++;
    const node = row.find(idColumn, ids);
    if (node >= 0) {
      repeats += seen[node];
      seen[node] = 1;
      values.add(row, node);
      return;
    }
    const id = row.text(idColumn);
    const twin = lookAlike(ids, id);
    if (!twin && !values.carriesDemand(row)) {
      strays++;
      return;
    }
    const remedy = twin
      ? lookAlikeRemedy(id, twin)
      : "Correct the id, add its edge, or remove the row.";
    report.problem(
      "unknown-node",
      table.placeOf(row.line),
      id === ""
        ? "the id is missing. Fill it in, or remove the row if it holds units or totals."
        : `no edge has the node ${quote(id)}. ${remedy}`,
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
  return values;
}
