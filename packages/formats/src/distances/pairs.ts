import { AmountColumn } from "../columns/amount-column.js";
import type { Columns } from "../columns/columns.js";
import { passOverTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { IdTable } from "../table/id-table.js";
import { quote } from "../words.js";
import { readDistance, type Entries, type Side } from "./entries.js";
import { pairColumns } from "./pair-columns.js";
import { demandsInRows } from "./row-demands.js";
import type { UserList } from "./user-list.js";

/** Reads a table with a row for each pair. */
export function readPairs(columns: Columns, list: UserList | undefined, context: Context): Entries {
  const { table } = columns;
  const { report } = context;
  const [from, to, length] = pairColumns(columns, list);
  const amounts = new AmountColumn(table, length, "distance", context);
  const ids = [new IdTable(64), new IdTable(64)];
  const [starts, ends, lines] = [0, 1, 2].map(() => new Int32Array(table.rowLimit));
  const distances = new Float64Array(table.rowLimit);
  let count = 0;
  table.scan((row) => {
    if (row.isBlank(from) || row.isBlank(to)) {
      if (passOverTotals(row, table, report)) return;
      const name = quote(table.columns[row.isBlank(from) ? from : to]);
      const text = `the id in ${name} is missing. Fill it in, or remove the row.`;
      report.problem("invalid-input", table.placeOf(row.line), text);
      return;
    }
    starts[count] = row.intern(from, ids[0]);
    ends[count] = row.intern(to, ids[1]);
    lines[count] = row.line;
    distances[count++] = readDistance(amounts, row, length);
  });
  amounts.finish();
  if (count === 0)
    throw report.fatal("empty", table.name, "the table has no pairs. Give a row for each.");

  const isNamed = columns.isNamed("from") || columns.isNamed("to");
  const isSwapped = !isNamed && list?.favours(ids[0], ids[1]) === true;
  const sides = [from, to].map((column, i) => ({
    column,
    of: [starts, ends][i],
    ids: ids[i],
    where: `in ${quote(table.columns[column])}`,
    placeOf: (index: number) => table.placeOf(lines[[starts, ends][i].indexOf(index)]),
  })) satisfies Side[];
  const [users, sites] = isSwapped ? sides.toReversed() : sides;
  const values = list ? undefined : demandsInRows(columns, users, sites.column, context);
  columns.announce();
  return {
    table,
    users,
    sites,
    reason: isSwapped ? `, since ${list.table.name} has their ids` : "",
    swap:
      isNamed || list
        ? undefined
        : say`${option("from", table.columns[to])} and ${option("to", table.columns[from])}`,
    values,
    unit: amounts.unit ?? unitOfTime(table.columns[length]),
    forEach(visit) {
      for (let i = 0; i < count; i++) visit(users.of[i], sites.of[i], distances[i], lines[i]);
    },
  };
}

/** In a table of pairs, "min" is no minimum. r5r's percentiles are minutes. */
function unitOfTime(name: string): string | undefined {
  if (/min(ute)?s?$|^travel_time_p\d+$/i.test(name)) return "min";
  return /(sec(ond)?s?|_s)$/i.test(name) ? "s" : /(hours?|_h)$/i.test(name) ? "h" : undefined;
}
