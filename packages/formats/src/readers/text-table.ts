import type { Context } from "../context.js";
import { limits } from "../open/limits.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { scanBytes, type Body, type RowVisitor } from "../table/byte-rows.js";
import { headerNotes, type Subject } from "../table/header.js";
import type { scanQuoted as ScanQuoted } from "../table/quoted-rows.js";
import { sniffLayout } from "../table/sniff.js";
import { padAt, surveyLines } from "../table/survey.js";
import type { Table } from "../table/table.js";
import { counted, lineAt } from "../words.js";

const COMMA = 44;
const ROWS_PER_PROGRESS = 1 << 16;

/** Opens CSV, TSV or a table with spaces between its cells. */
export async function readTextTable(
  name: string,
  utf8: Uint8Array,
  subject: Subject,
  context: Context,
): Promise<Table> {
  const { hasQuotes, tableWith } = layOut(name, utf8, subject, context);
  return tableWith(hasQuotes ? (await import("../table/quoted-rows.js")).scanQuoted : undefined);
}

/** The same for a caller that cannot wait for the library that reads quotes. */
export function readUnquotedTable(
  name: string,
  utf8: Uint8Array,
  subject: Subject,
  context: Context,
): Table {
  const { hasQuotes, tableWith } = layOut(name, utf8, subject, context);
  if (!hasQuotes) return tableWith();
  throw context.report.fatal(
    "invalid-input",
    name,
    say`this is a table with quotes. Give it in the option ${option("sites")} of the reading, or list one id a line.`,
  );
}

function layOut(
  name: string,
  utf8: Uint8Array,
  subject: Subject,
  { options, report }: Context,
): { hasQuotes: boolean; tableWith: (scanQuoted?: typeof ScanQuoted) => Table } {
  const layout = sniffLayout(utf8, subject, options);
  if (!layout) {
    throw report.fatal(
      "invalid-input",
      name,
      say`this is no table: it has no rows of two or more columns. Separate the columns by commas, semicolons, tabs or spaces, or name the format with ${option("format")}.`,
    );
  }
  const { separator, header, rows, above } = layout;
  const bytes = utf8.subarray(new TextEncoder().encode(above).length);
  const raw: Body = {
    bytes,
    separator,
    linesAbove: lineAt(above, above.length) - 1,
    width: header.columns.length,
  };
  const { lines, comments, firstComment, hasQuotes, errorCells } = surveyLines(raw);
  const body = { ...raw, bytes: padAt(bytes, errorCells) };
  if (lines > limits.tableLines + 1) {
    throw report.fatal(
      "too-large",
      name,
      `the table has ${lines - 1} lines, and the limit is ${limits.tableLines}. Give a smaller part of the network.`,
    );
  }

  for (const note of headerNotes(name, rows, header)) report.note(note);
  if (layout.hasRowNames)
    report.note(
      `The rows of ${name} have one cell more than the header, so the first is taken as the row's name.`,
    );
  if (comments > 0) {
    report.note(
      `Skipped ${counted(comments, "comment row")} in ${name}, the first on line ${body.linesAbove + firstComment}. An id that starts a row with # needs quotes.`,
    );
  }

  const placeOf = (line: number): string => `${name}, line ${line}`;
  const tableWith = (scanQuoted?: typeof ScanQuoted): Table => ({
    name,
    columns: header.columns,
    fixed: header.fixed,
    rowLimit: lines,
    decimalComma: separator === ";",
    hasNoCommas: separator === "," ? !hasQuotes : !bytes.includes(COMMA),
    placeOf,
    scan(visit, sample) {
      const mostRows = sample ?? Infinity;
      let count = 0;
      const visitor: RowVisitor = (row, isTooLong) => {
        if (isTooLong && sample === undefined) {
          report.problem(
            "invalid-input",
            placeOf(row.line),
            `the row has more cells than the ${body.width} of the header. Put quotes around a cell that holds the separator, such as a number with a decimal comma.`,
          );
        }
        visit(row);
        if (++count % ROWS_PER_PROGRESS === 0) options.onProgress?.(name, count / lines);
        return count < mostRows;
      };
      if (!scanQuoted) {
        scanBytes(body, visitor);
        return;
      }
      const brokenLine = scanQuoted(body, visitor, (cell, line) => {
        if (sample === undefined) checkSwallowedRows(cell, body, placeOf(line), report);
      });
      if (brokenLine !== undefined) {
        throw report.fatal(
          "invalid-input",
          placeOf(brokenLine),
          "a quote is opened here or below, and is not closed properly. Close it, and write a quote inside quotes twice. In place of a ditto mark, write the value.",
        );
      }
    },
  });
  return { hasQuotes, tableWith };
}

/** A lone quote, such as a ditto mark, opens a cell that runs on to the next quote. */
function checkSwallowedRows(cell: string, body: Body, place: string, report: Report): void {
  const separator = body.separator === " " ? /[ \t]+/ : body.separator;
  const lines = cell.split(/\r\n?|\n/).map((line) => line.split(separator));
  const breaks = lines.length - 1;
  const separators = lines.reduce((sum, cells) => sum + cells.length - 1, 0);
  const startsAlone = lines[0][0].trim() === "";
  const endsAlone = lines[breaks].at(-1)?.trim() === "";
  if (startsAlone && endsAlone && separators > 0) {
    report.problem(
      "invalid-input",
      place,
      `a lone quote opens a cell that swallows the next ${counted(breaks, "line")}. If it is a ditto mark, write the value in its place.`,
    );
  } else if (body.separator !== " " && separators >= breaks * (body.width - 1)) {
    report.note(
      `${place}: a quoted cell runs over the next ${counted(breaks, "line")}, and its text looks like rows. If it is, close the quote on its own line.`,
    );
  }
}
