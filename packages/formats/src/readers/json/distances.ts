import type { Context } from "../../context.js";
import { option, say } from "../../remedies.js";
import { cellOf, isFields, isList, type Fields } from "../../table/records.js";
import { indexedTable, type Table, type Tables } from "../../table/table.js";
import { counted, quote, quoteAll } from "../../words.js";
import { matricesIn, measureOf, type Matrix } from "./matrices.js";
import { rowsTable } from "./rows.js";

/**
 * Reads distances from JSON: a list of rows, a routing server's answer, the argument of
 * `distanceTable`, or a data frame of pandas.
 */
export function readJsonDistances(name: string, document: unknown, context: Context): Tables {
  const { report } = context;
  if (isList(document)) return { edges: rowsTable(name, document, "distances", context) };
  const fields = isFields(document) ? document : {};
  const matrices = matricesIn(fields);
  if (matrices.length > 0)
    return fromMatrix(name, fields, chooseMatrix(name, matrices, context), context);
  const columns = Object.values(fields);
  if (columns.length > 0 && columns.every(isFields)) {
    const ids = Array.from(new Set(columns.flatMap((column) => Object.keys(column))));
    const rows = ids.map((id) =>
      columns.map((column) => (Object.hasOwn(column, id) ? column[id] : null)),
    );
    return { edges: gridOf(name, rows, Object.keys(fields), ids) };
  }
  throw report.fatal(
    "invalid-input",
    name,
    'this is no table of distances. Give a list of rows, an object whose "distances" or "durations" has a list for each user, or the matrix that OSRM, Valhalla, GraphHopper or openrouteservice returns.',
  );
}

function chooseMatrix(
  name: string,
  matrices: readonly Matrix[],
  { options, report }: Context,
): Matrix {
  const { length } = options;
  const measure = measureOf(length ?? "");
  const named = matrices.find(
    ({ key }) => key === length || (measure && measureOf(key) === measure),
  );
  if (named) return named;
  const keysOf = (some: readonly Matrix[]): string => quoteAll(some.map(({ key }) => key));
  const usual = matrices.filter(({ isSecondary }) => !isSecondary);
  const choices = usual.length > 0 ? usual : matrices;
  const [chosen] = choices;
  // Among records, or in a data frame, the option names a column.
  const isAbsent = measure !== undefined && chosen.key !== "data" && isList(chosen.rows[0]);
  if (choices.length > 1 || isAbsent) {
    throw report.fatal(
      "ambiguous-input",
      name,
      say`the file has ${keysOf(matrices)}${isAbsent ? `, and no ${quote(length ?? "")}` : ""}. Choose one with ${option("length")}.`,
    );
  }
  const others = matrices.filter((matrix) => matrix !== chosen);
  if (others.length > 0)
    report.note(
      say`Read ${keysOf(choices)} from ${name}, which also has ${keysOf(others)}. Choose another with ${option("length")}.`,
    );
  return chosen;
}

function fromMatrix(
  name: string,
  fields: Fields,
  { key, rows, unit }: Matrix,
  context: Context,
): Tables {
  const { report } = context;
  if (rows.some(isFields)) return { edges: rowsTable(name, rows, "distances", context) };
  const listed = (list: unknown): string[] | undefined =>
    isList(list) ? list.map((item) => cellOf(isFields(item) ? item.id : item)) : undefined;
  const rowIds = listed(fields.users ?? fields.index);
  const width = isList(rows[0]) ? rows[0].length : 0;
  const columns =
    listed(fields.sites ?? fields.columns) ??
    Array.from({ length: width }, (_, i) => String(i + 1));
  const odd = rows.findIndex((row) => !isList(row) || row.length !== columns.length);
  if (odd >= 0 || (rowIds && rowIds.length !== rows.length)) {
    throw report.fatal(
      "invalid-input",
      odd < 0 ? name : `${name}, row ${odd + 1}`,
      `"${key}" needs a list of ${counted(columns.length, "distance")} for each of the ${counted(rowIds?.length ?? rows.length, "row")}. Write null where there is no way.`,
    );
  }
  const { users } = fields;
  const hasDemands =
    isList(users) &&
    users.some((user) => isFields(user) && Object.keys(user).some((key) => /demand/i.test(key)));
  const grid = gridOf(name, rows as unknown[][], columns, rowIds);
  // A data frame may hold pairs too. All else here is a matrix, with or without the rows' ids.
  const isBareMatrix = !rowIds && key !== "data";
  return {
    edges: { ...grid, isBareMatrix },
    loads: hasDemands ? rowsTable(`${name} (users)`, users, "nodes", context) : undefined,
    units: unit === undefined ? undefined : { length: unit },
  };
}

function gridOf(
  name: string,
  rows: readonly (readonly unknown[])[],
  columns: readonly string[],
  rowIds: readonly string[] | undefined,
): Table {
  const shift = rowIds ? 1 : 0;
  return indexedTable(
    {
      name,
      columns: rowIds ? ["", ...columns] : columns,
      rowLimit: rows.length,
      isNumber: (row, column) => typeof rows[row][column - shift] === "number",
      placeOf: (row) => `${name}, row ${row + 1}`,
    },
    (row, column) => (rowIds && column === 0 ? rowIds[row] : cellOf(rows[row][column - shift])),
  );
}
