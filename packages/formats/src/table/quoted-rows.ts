import { CsvError, parse } from "#csv-parse";
import type { Body, RowVisitor } from "./byte-rows.js";
import { TextRow } from "./table.js";

const STOP = new Error("The visitor has seen enough.");

/**
 * The way through a body with quotes, by csv-parse.
 *
 * @param onBreak - Gets each cell with a line break in it, before its row is visited.
 * @returns The line from which on the body cannot be read, if there is one.
 */
export function scanQuoted(
  { bytes, separator, linesAbove, width }: Body,
  visit: RowVisitor,
  onBreak?: (cell: string, line: number) => void,
): number | undefined {
  let cells: string[] = [];
  const row = new TextRow((column) => cells[column] ?? "");
  /** The last line of the row before, and how many lines csv-parse has counted twice. */
  let lastLine = linesAbove;
  let surplus = 0;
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
        const end = linesAbove + lines - surplus;
        row.line = end;
        if (end > lastLine + 1) {
          // Inside quotes, csv-parse counts the two signs of a Windows line end as two lines.
          const broken = record.filter((cell) => /[\r\n]/.test(cell));
          const text = broken.join(" ");
          row.line -= text.match(/[\r\n]/g)?.length ?? 0;
          surplus += text.match(/\r\n/g)?.length ?? 0;
          for (const cell of broken) onBreak?.(cell, row.line);
        }
        lastLine = linesAbove + lines - surplus;
        if (lastFilled >= 0 && !visit(row, lastFilled >= width)) throw STOP;
        return null;
      },
    });
  } catch (error) {
    if (error instanceof CsvError) return lastLine + 1;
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
