import type { Report } from "../report.js";
import { SPREADSHEET_ERRORS } from "../table/error-cells.js";
import type { IdTable } from "../table/id-table.js";
import type { Row, Table } from "../table/table.js";
import { quote } from "../words.js";

const TOTALS =
  /^((grand |sub[ -]?|zwischen)?(totals?|totale|totaal|sum|summe|somme|suma|gesamt(summe)?|insgesamt|итого|合计|σ)( (length|demand|load|population|général))?|.+ total)\s*[:.]?$/iu;
const FILLER = /^([-–—]+|n\/?a|nan)$/i;
const LAST_ROWS = 8;
const DITTO_MARKS = ['"', "''", "〃", "”", "„", '-"-', "ditto"];

export function saysTotals(text: string): boolean {
  return text.length < 80 && TOTALS.test(text.trim());
}

/**
 * Whether a row of totals could have this cell in place of a node. Beside a blank that is a dash or
 * NA, which is looked for in the last rows only, since that takes the cell's text.
 */
export function isFiller(row: Row, column: number, rowsLeft: number): boolean {
  return row.isBlank(column) || (rowsLeft <= LAST_ROWS && FILLER.test(row.text(column)));
}

/** Leaves out a row that names no edge or node, with a note, if one of its cells calls it a total. */
export function passOverTotals(row: Row, table: Table, report: Report): boolean {
  const isTotals = table.columns.some((_, column) => saysTotals(row.text(column)));
  if (isTotals) report.note(`Left out the row of totals at ${table.placeOf(row.line)}.`);
  return isTotals;
}

/** Refuses ids that stand in for others. Each would join all the rows that have it in one node. */
export function refuseStandIns(
  table: Table,
  idColumns: readonly number[],
  ids: IdTable,
  report: Report,
): boolean {
  const found = [...SPREADSHEET_ERRORS, ...DITTO_MARKS].filter((id) => ids.indexOf(id) >= 0);
  if (found.length === 0) return false;
  table.scan((row) => {
    const id = idColumns.map((column) => row.text(column)).find((text) => found.includes(text));
    if (id === undefined) return;
    const kind = DITTO_MARKS.includes(id) ? "a ditto mark" : "a spreadsheet's error";
    report.problem(
      "invalid-input",
      table.placeOf(row.line),
      `${quote(id)} is ${kind}, not a node. Write the node's id in its place.`,
    );
  }, Infinity);
  return true;
}
