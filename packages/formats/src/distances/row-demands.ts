import type { Columns } from "../columns/columns.js";
import { NodeValues } from "../columns/node-values.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { IdTable } from "../table/id-table.js";
import { parseNumber } from "../table/number-text.js";
import type { Row } from "../table/table.js";
import { splitUnit } from "../table/unit-names.js";
import { quote } from "../words.js";

/** The demands that a list of pairs repeats in each row of a user. They must agree. */
export function demandsInRows(
  columns: Columns,
  users: { readonly column: number; readonly ids: IdTable },
  siteColumn: number,
  context: Context,
): NodeValues {
  const { table } = columns;
  const { options, report } = context;
  const values = new NodeValues(columns, context, users.ids.count, !options.unitDemands);
  const { amountColumns } = values;
  if (amountColumns.length === 0) return values;
  const first = amountColumns.map(() => new Float64Array(users.ids.count));
  const firstLine = new Int32Array(users.ids.count).fill(-1);
  const isBlank = (row: Row): boolean => amountColumns.every((column) => row.isBlank(column));
  table.scan((row) => {
    const user = row.isBlank(siteColumn) ? -1 : row.find(users.column, users.ids);
    if (user < 0 || isBlank(row)) return;
    const isFirst = firstLine[user] < 0;
    if (isFirst) {
      firstLine[user] = row.line;
      values.add(row, user);
    }
    for (let i = 0; i < amountColumns.length; i++) {
      const amount = roughAmount(row, amountColumns[i]);
      if (isFirst) first[i][user] = amount;
      if (Object.is(amount, first[i][user])) continue;
      const [name, sites] = [amountColumns[i], siteColumn].map((column) => table.columns[column]);
      throw report.fatal(
        "ambiguous-input",
        table.placeOf(row.line),
        say`the user ${quote(users.ids.idOf(user))} has ${quote(row.text(amountColumns[i]))} in ${quote(name)} here, but another number at ${table.placeOf(firstLine[user])}. Give each user one demand, or give the demands with ${option("nodes")}. If the users are in ${quote(sites)}, give ${option("from", sites)} and ${option("to", table.columns[users.column])}.`,
      );
    }
  }, Infinity);
  // A user whose rows are all blank has no demand, which `values` counts and notes.
  if (firstLine.includes(-1))
    table.scan((row) => {
      const user = row.find(users.column, users.ids);
      if (user < 0 || firstLine[user] >= 0) return;
      firstLine[user] = row.line;
      values.add(row, user);
    }, Infinity);
  return values;
}

/** Good enough to compare two cells of one column. */
function roughAmount(row: Row, column: number): number {
  const plain = row.plainNumber(column);
  return plain >= 0 ? plain : parseNumber(splitUnit(row.text(column).trim())[0]);
}
