import { AmountColumn } from "../columns/amount-column.js";
import type { Columns } from "../columns/columns.js";
import { NodeValues } from "../columns/node-values.js";
import { saysTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { IdTable } from "../table/id-table.js";
import type { Row, Table } from "../table/table.js";
import { counted, quote } from "../words.js";
import { asOneColumn } from "./cell-list.js";
import { readDistance, type Entries, type Side } from "./entries.js";
import { checkSize } from "./fill.js";
import { matrixColumns } from "./matrix-columns.js";
import type { UserList } from "./user-list.js";

/** Reads a table with a row for each user and a column for each site, or the other way round. */
export function readMatrix(
  columns: Columns,
  list: UserList | undefined,
  context: Context,
): Entries {
  const { table } = columns;
  const { options, report } = context;
  const { idColumn, cells } = matrixColumns(columns, list, context);
  const across = new IdTable(cells.length);
  cells.forEach((column, index) => {
    const name = table.columns[column];
    if (name === "" || across.intern(name) !== index)
      throw columns.refusal(
        "invalid-input",
        `column ${column + 1} has ${name === "" ? "no name" : `the name ${quote(name)} again`}. Give each column an id of its own.`,
      );
  });

  const values = list
    ? undefined
    : new NodeValues(columns, context, table.rowLimit, !options.unitDemands);
  let down = new IdTable(table.rowLimit);
  const lines: number[] = [];
  const isData = (row: Row): boolean => idColumn < 0 || !saysTotals(row.text(idColumn));
  table.scan((row) => {
    const place = (): string => table.placeOf(row.line);
    const id = idColumn < 0 ? String(lines.length + 1) : row.text(idColumn);
    if (!isData(row)) report.note(`Left out the row of totals at ${place()}.`);
    else if (id === "") report.problem("invalid-input", place(), "the row has no id. Give it one.");
    else if (down.intern(id) < lines.length) {
      const text = `the id ${quote(id)} has a row already, at ${table.placeOf(lines[down.indexOf(id)])}. Give each one row.`;
      report.problem("duplicate-id", place(), text);
    } else {
      values?.add(row, lines.length);
      lines.push(row.line);
    }
  });
  if (report.hasProblems) throw report.toError();
  if (lines.length === 0)
    throw report.fatal("empty", table.name, "the table has no rows. Fill it.");
  checkSize(table.name, lines.length, cells.length, report);

  const cellList = asOneColumn(table, cells, isData);
  const amounts = new AmountColumn(cellList, 0, "distance", context);
  const distances = new Float64Array(lines.length * cells.length);
  let count = 0;
  cellList.scan((cell) => (distances[count++] = readDistance(amounts, cell, 0)), Infinity);
  amounts.finish();

  const isSwapped =
    idColumn >= 0 && options.to !== undefined
      ? true
      : options.from === undefined &&
        list !== undefined &&
        usersAreAcross(list, down, across, idColumn, table);
  if (list && idColumn < 0 && !isSwapped) down = idsInOrder(list, down, table.name, context);
  if (isSwapped && values?.hasDemandColumn)
    throw columns.refusal(
      "ambiguous-input",
      say`the rows are the sites, but they have a demand. Remove that column, and give the users' demands with ${option("nodes")}.`,
    );
  const rows: Side = {
    ids: down,
    where: "in the rows",
    placeOf: (row) => table.placeOf(lines[row]),
  };
  const heads: Side = {
    ids: across,
    where: "in the columns",
    placeOf: (column) => `${table.name}, column ${cells[column] + 1}`,
  };
  columns.announce();
  return {
    table,
    users: isSwapped ? heads : rows,
    sites: isSwapped ? rows : heads,
    reason:
      isSwapped && list && options.to === undefined
        ? `, since ${list.table.name} has their ids`
        : "",
    swap:
      !isSwapped && !list && options.from === undefined && idColumn >= 0
        ? say`${option("to", table.columns[idColumn] || "1")}`
        : undefined,
    values: isSwapped ? undefined : values,
    unit: amounts.unit,
    forEach(visit) {
      for (let row = 0, cell = 0; row < lines.length; row++)
        for (let column = 0; column < cells.length; column++, cell++)
          visit(isSwapped ? column : row, isSwapped ? row : column, distances[cell], lines[row]);
    },
  };
}

/** Rows without ids are matched by their number, and so are the columns of a matrix without a header. */
function usersAreAcross(
  list: UserList,
  down: IdTable,
  across: IdTable,
  idColumn: number,
  table: Table,
): boolean {
  if (idColumn >= 0) return list.favours(down, across);
  return (
    !table.fixed &&
    !table.isBareMatrix &&
    down.count !== list.rowCount &&
    list.match(across)?.found === across.count
  );
}

/** Rows without ids are the users of the list, in its order. */
function idsInOrder(list: UserList, down: IdTable, name: string, { report }: Context): IdTable {
  const ids = list.match(new IdTable(0))?.ids;
  if (ids?.count !== down.count || list.rowCount !== down.count) {
    throw report.fatal(
      "invalid-input",
      name,
      `its ${counted(down.count, "row")} have no ids, and ${list.table.name} has ${counted(ids?.count ?? 0, "id")} in ${counted(list.rowCount, "row")}. List one user with an id for each row, in the same order, or give the rows their ids.`,
    );
  }
  report.warn(
    `The rows of ${name} have no ids, so they are taken to be the users of ${list.table.name}, in the same order.`,
  );
  return ids;
}
