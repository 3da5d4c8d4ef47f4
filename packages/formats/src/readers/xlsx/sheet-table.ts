import type { Context } from "../../context.js";
import { opensComment } from "../../table/error-cells.js";
import { findHeader, headerNotes, type Header, type Subject } from "../../table/header.js";
import type { Table } from "../../table/table.js";
import { counted, quoteAll } from "../../words.js";
import { isListHeader } from "../id-list.js";
import { belowHeader, mergesOf, repeatDown, settleMerges } from "./merged-cells.js";
import { SheetRow, type RefuseCell } from "./sheet-row.js";
import { MOST_COLUMNS, type Sheet } from "./sheet.js";

/** The header is looked for in this many filled rows. */
export const HEAD_ROWS = 200;
/** So many columns keep their place even if they are empty, since a user may count them. */
const NEAR_COLUMNS = 52;

/** A sheet's first filled rows. */
export interface Head {
  readonly rows: string[][];
  /** The sheet's column for each place in a row. */
  readonly columns: number[];
}

export function headOf(sheet: Sheet): Head {
  const length = Math.min(HEAD_ROWS, sheet.rowCount);
  const isFilled = new Uint8Array(MOST_COLUMNS);
  for (const column of sheet.column.subarray(0, sheet.firstCell[length])) isFilled[column] = 1;
  const columns = Array.from({ length: isFilled.lastIndexOf(1) + 1 }, (_, column) => column).filter(
    (column) => column < NEAR_COLUMNS || isFilled[column] === 1,
  );
  const row = new SheetRow(sheet, columns);
  const rows = Array.from({ length }, (_, line) => {
    row.moveTo(line);
    return columns.map((_, column) => row.text(column));
  });
  return { rows, columns };
}

/** The table below a sheet's header. */
export function sheetTable(
  name: string,
  sheet: Sheet,
  subject: Subject,
  { options, report }: Context,
): Table {
  const merges = mergesOf(sheet);
  repeatDown(
    sheet,
    merges.filter(({ isNumber }) => !isNumber),
  );
  const head = headOf(sheet);
  const header =
    findHeader(head.rows, subject, options) ?? (subject === "nodes" ? listHeader(head) : undefined);
  if (!header) {
    throw report.fatal(
      "invalid-input",
      name,
      "the sheet has no rows of two or more columns. Put each value in a cell of its own.",
    );
  }
  const columns = head.columns.slice(0, header.columns.length);
  const mergeNotes = settleMerges(name, sheet, merges, { header, columns }, options);
  const { lines, beside } = rowsOf(sheet, belowHeader(header, merges), columns[columns.length - 1]);
  const notes = headerNotes(name, head.rows, header).concat(
    rowNote(
      sheet,
      beside,
      (rows) => `Left out of ${name}: ${rows} with cells only beside the table`,
    ),
    hiddenNotes(name, sheet, lines, header.columns, columns),
    mergeNotes,
  );
  for (const note of notes) report.note(note);

  const placeOf = (line: number): string => `${name}, row ${sheet.rowNumber[line]}`;
  const refuse: RefuseCell = (line, column, text) => {
    const cell = `${columnLetters(column)}${sheet.rowNumber[line]}`;
    throw report.fatal("invalid-input", placeOf(line), `the cell ${cell} ${text}`);
  };
  const probe = new SheetRow(sheet, columns);
  return {
    name,
    columns: header.columns,
    fixed: header.fixed,
    rowLimit: lines.length,
    isNumber: (line, column) => probe.moveTo(line).isNumber(column),
    placeOf,
    scan(visit, sample) {
      const row = new SheetRow(sheet, columns, sample === undefined ? refuse : undefined);
      const count = Math.min(lines.length, sample ?? Infinity);
      for (let i = 0; i < count; i++) visit(row.moveTo(lines[i]));
    },
  };
}

/** A single column is a list of ids. */
function listHeader({ rows, columns }: Head): Header | undefined {
  if (columns.length !== 1) return undefined;
  const [[first]] = rows;
  return isListHeader(first)
    ? { columns: [first], firstDataRow: 1, score: 1 }
    : { columns: ["1"], fixed: { id: "1" }, firstDataRow: 0, score: 0 };
}

/** The rows of data, and those that have nothing up to the table's last column. */
function rowsOf(
  sheet: Sheet,
  first: number,
  lastColumn: number,
): { lines: number[]; beside: number[] } {
  const { firstCell, column, content, texts } = sheet;
  const lines: number[] = [];
  const beside: number[] = [];
  for (let line = first; line < sheet.rowCount; line++) {
    const [cell, stop] = [firstCell[line], firstCell[line + 1]];
    const isAlone = stop - cell === 1 && column[cell] === 0;
    if (isAlone && opensComment(texts.text(content[cell]))) continue;
    let inside = cell;
    while (inside < stop && column[inside] > lastColumn) inside++;
    (inside < stop ? lines : beside).push(line);
  }
  return { lines, beside };
}

function hiddenNotes(
  name: string,
  sheet: Sheet,
  lines: readonly number[],
  names: readonly string[],
  columns: readonly number[],
): string[] {
  const hiddenRows = lines.filter((line) => sheet.isRowHidden[line] === 1);
  const hidden = names.filter((_, i) =>
    sheet.hiddenColumns.some(([first, last]) => first <= columns[i] && columns[i] <= last),
  );
  const notes = rowNote(
    sheet,
    hiddenRows,
    (rows) =>
      `Read from ${name} like the others: ${rows} that the sheet keeps hidden or filters out`,
  );
  return hidden.length === 0
    ? notes
    : notes.concat(`Read from ${name} like the other columns, though hidden: ${quoteAll(hidden)}.`);
}

function rowNote(sheet: Sheet, lines: readonly number[], say: (rows: string) => string): string[] {
  if (lines.length === 0) return [];
  const which = lines.length === 1 ? "It is" : "The first is";
  return [`${say(counted(lines.length, "row"))}. ${which} row ${sheet.rowNumber[lines[0]]}.`];
}

/** A, B … Z, AA and so on. */
function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}
