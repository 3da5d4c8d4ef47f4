import { CsvError, parse } from "#csv-parse";
import type { Body, RowVisitor } from "./byte-rows.js";
import { TextRow } from "./table.js";

const STOP = new Error("The visitor has seen enough.");

/**
 * The way through a body with quotes, by csv-parse.
 *
 * @returns The line from which on the body cannot be read, if there is one.
 */
export function scanQuoted(
  { bytes, separator, linesAbove, width }: Body,
  visit: RowVisitor,
): number | undefined {
  let cells: string[] = [];
  const row = new TextRow((column) => cells[column] ?? "");
  row.line = linesAbove;
  const bySpaces = separator === " ";
  try {
    parse(bytes, {
      delimiter: bySpaces ? [" ", "\t"] : separator,
      record_delimiter: ["\r\n", "\n", "\r"],
      comment: "#",
      comment_no_infix: true,
      ltrim: !bySpaces && separator !== "\t",
      relax_column_count: true,
      relax_quotes: true,
      on_record: (record, { lines }) => {
        // With relaxed quotes, a quoted cell that is padded on the right keeps its quotes.
        cells = record.map((cell) =>
          unpad(cell).replace(/^"([^"]*)"$/, cell.endsWith('"') ? "$&" : "$1"),
        );
        if (bySpaces) cells = cells.filter((cell) => cell !== "");
        const lastFilled = cells.findLastIndex((cell) => cell !== "");
        row.line = linesAbove + lines;
        if (lastFilled >= 0 && !visit(row, lastFilled >= width)) throw STOP;
        return null;
      },
    });
  } catch (error) {
    if (error instanceof CsvError) return row.line + 1;
    if (error !== STOP) throw error;
  }
  return undefined;
}

function unpad(cell: string): string {
  let start = 0;
  let stop = cell.length;
  while (start < stop && " \t\0".includes(cell[start])) start++;
  while (start < stop && " \t\0".includes(cell[stop - 1])) stop--;
  return cell.slice(start, stop);
}
