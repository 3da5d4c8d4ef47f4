import type { Context } from "../../context.js";
import { checkCount } from "../../open/limits.js";
import type { Report } from "../../report.js";
import { findHeader, headerNotes, type Subject } from "../../table/header.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../../table/records.js";
import { indexedTable, type Table } from "../../table/table.js";

const HEAD_ROWS = 200;
const REFERENCES = ["source", "target", "from", "to", "parent"];

/** A list of rows as a table. A row is an object, or a list of cells as in a sheet. */
export function rowsTable(name: string, list: unknown, subject: Subject, context: Context): Table {
  const { report } = context;
  if (isList(list) && isList(list[0])) return gridTable(name, list, subject, context);
  const placeOf = (index: number): string => `${name}, row ${index + 1}`;
  return recordsTable(listAt(name, "rows", list, report), { name, placeOf }, report);
}

function gridTable(
  name: string,
  list: readonly unknown[],
  subject: Subject,
  { options, report }: Context,
): Table {
  checkCount(report, name, list.length);
  const rows = Array.from(list, (row, index) => {
    if (isList(row)) return row;
    const text = "this is not a list of cells, as the first row is. Give all rows one shape.";
    throw report.fatal("invalid-input", `${name}, row ${index + 1}`, text);
  });
  const head = rows.slice(0, HEAD_ROWS).map((row) => Array.from(row, cellOf));
  const header = findHeader(head, subject, options);
  if (!header) {
    const text = "the rows have fewer than two cells. Put each value in a cell of its own.";
    throw report.fatal("invalid-input", name, text);
  }
  for (const note of headerNotes(name, head, header)) report.note(note);
  const { columns, fixed, firstDataRow } = header;
  return indexedTable(
    {
      name,
      columns,
      fixed,
      rowLimit: rows.length - firstDataRow,
      isNumber: (index, column) => typeof rows[firstDataRow + index][column] === "number",
      placeOf: (index) => `${name}, row ${firstDataRow + index + 1}`,
    },
    (index, column) => cellOf(rows[firstDataRow + index][column]),
  );
}

/** The objects of a list, with graphology's `attributes` and networkx's `pos` spread out. */
export function listAt(name: string, key: string, list: unknown, report: Report): Fields[] {
  if (!isList(list))
    throw report.fatal("invalid-input", name, `"${key}" is not a list. Make it a list of objects.`);
  checkCount(report, name, list.length);
  return Array.from(list, (item, index) => {
    const refuse = (text: string): never => {
      throw report.fatal("invalid-input", `${name}, ${key}[${index}]`, text);
    };
    if (!isFields(item)) return refuse("this is not an object. Give an object with named fields.");
    const flat = withIds(isFields(item.attributes) ? { ...item.attributes, ...item } : item);
    if (
      (isFields(flat.source) && isFields(flat.target)) ||
      (isFields(flat.from) && isFields(flat.to))
    )
      refuse("the ends of this edge are objects without an id. Give their ids instead.");
    return isList(flat.pos) ? { x: flat.pos[0], y: flat.pos[1], ...flat } : flat;
  });
}

/** In memory a row may point to a node itself, as d3-force makes its links do. */
function withIds(row: Fields): Fields {
  for (const key of REFERENCES) {
    const node = row[key];
    if (isFields(node)) row = { ...row, [key]: node.id ?? node.key ?? node.index ?? node };
  }
  return row;
}
