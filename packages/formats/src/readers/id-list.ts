import type { Report } from "../report.js";
import { namesAPlace, tierOf } from "../table/column-names.js";
import { cellOf, isFields, isList } from "../table/records.js";
import { indexedTable, type Table } from "../table/table.js";
import { parseJson } from "./json/parse.js";

const CELL = /"(?:[^"]|"")*"|[^,;\s][^,;\t]*/g;

/**
 * Reads a plain list as a table of one column: one id a line, ids between commas, or a JSON list.
 * It gives nothing for a table with a header of several columns.
 */
export function readPlainList(
  name: string,
  text: string,
  isKnown: (id: string) => boolean,
  report: Report,
): Table | undefined {
  if (/^\s*\[[^]*\]\s*$/.test(text)) return jsonList(name, parseJson(name, text, report));
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const listed: string[] = [];
  const lineOf: number[] = [];
  let hasKnown = false;
  for (const [index, line] of lines.entries()) {
    if (line.startsWith("#") && !isKnown(line)) continue;
    const cells = isKnown(line) ? [line] : (line.match(CELL) ?? []).map(unquote);
    hasKnown ||= cells.some(isKnown);
    if (!hasKnown && cells.length > 0) {
      if (isWideHeader(line) && lines.slice(index + 1).some(Boolean)) return undefined;
      if (listed.length === 0 && isListHeader(cells[0]) && cells.length === 1) continue;
    }
    for (const id of cells) {
      listed.push(id);
      lineOf.push(index + 1);
    }
  }
  return listTable(name, listed, (row) => `${name}, line ${lineOf[row]}`);
}

/** A JSON list of texts or numbers as a table of one column. */
export function jsonList(name: string, document: unknown): Table | undefined {
  if (!isList(document) || document.some(isFields)) return undefined;
  return listTable(name, document.map(cellOf), (row) => `${name}, item ${row + 1}`);
}

function listTable(name: string, ids: readonly string[], placeOf: (row: number) => string): Table {
  return indexedTable(
    { name, columns: ["id"], fixed: { id: "id" }, rowLimit: ids.length, placeOf },
    (row) => ids[row],
  );
}

/** Whether the first cell of a single column is its name. */
export function isListHeader(cell: string): boolean {
  return (
    tierOf(cell, "id") >= 0 || namesAPlace(cell) || /^(candidate|site|shop|store)s?$/i.test(cell)
  );
}

/** An empty first cell counts, since pandas and R leave the name of their index empty. */
function isWideHeader(line: string): boolean {
  return /[,;\t|]\s*[^\s,;|]/.test(line) || line.split(" ").some((word) => tierOf(word, "x") >= 0);
}

function unquote(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell.trim();
}
