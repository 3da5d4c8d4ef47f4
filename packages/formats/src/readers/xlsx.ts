import { strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import readWorkbook from "read-excel-file/universal";
import type { Context } from "../context.js";
import { textOf } from "../open/decode.js";
import { checkBytes, limits } from "../open/limits.js";
import { option, say } from "../remedies.js";
import { ReadError, type Report } from "../report.js";
import { tierOf } from "../table/column-names.js";
import { findHeader, headerNotes, type Header, type Subject } from "../table/header.js";
import { indexedTable, type Table, type Tables } from "../table/table.js";
import { quote, quoteAll, reasonOf } from "../words.js";

interface Sheet {
  readonly name: string;
  readonly rows: string[][];
}

const HEAD_ROWS = 200;

/** Reads a workbook's sheet of edges and, unless the nodes come from elsewhere, its sheet of nodes. */
export async function readXlsx(name: string, bytes: Uint8Array, context: Context): Promise<Tables> {
  const { options } = context;
  const sheets = await openWorkbook(name, bytes, context.report);
  const isNodeSheet = (sheet: Sheet): boolean =>
    !options.nodes && sameName(sheet.name, options.nodeSheet);
  const edgeSheet = chooseSheet(
    name,
    sheets.filter((sheet) => !isNodeSheet(sheet)),
    "edges",
    context,
  );
  const edges = sheetTable(name, edgeSheet, "edges", context);
  if (options.nodes) return { edges };

  const others = sheets.filter((sheet) => sheet !== edgeSheet);
  const hasNodes =
    options.nodeSheet !== undefined ||
    (!options.unitDemands && others.some((sheet) => fits(sheet, "nodes", context)));
  if (hasNodes)
    return {
      edges,
      loads: sheetTable(name, chooseSheet(name, others, "nodes", context), "nodes", context),
    };
  if (others.length > 0) {
    context.report.note(
      say`Not read from ${name}: ${quoteAll(others.map((sheet) => sheet.name))}. Name a sheet of demands with ${option("nodeSheet")}.`,
    );
  }
  return { edges };
}

/** Reads a workbook that holds the nodes alone. */
export async function readXlsxNodes(
  name: string,
  bytes: Uint8Array,
  context: Context,
): Promise<Table> {
  const sheets = await openWorkbook(name, bytes, context.report);
  return sheetTable(name, chooseSheet(name, sheets, "nodes", context), "nodes", context);
}

async function openWorkbook(name: string, bytes: Uint8Array, report: Report): Promise<Sheet[]> {
  try {
    // The library unpacks without a limit, so it gets what has passed ours, packed anew.
    const checked = zipSync(unpack(name, bytes, report), { level: 0 });
    const sheets = await readWorkbook(checked.buffer);
    return sheets
      .map(({ sheet, data }) => ({ name: sheet, rows: data.map((cells) => cells.map(cellText)) }))
      .filter(({ rows }) => rows.length > 0);
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw report.fatal(
      "invalid-input",
      name,
      `the workbook cannot be opened (${reasonOf(error)}). Save it again as .xlsx, or as CSV.`,
    );
  }
}

function unpack(name: string, bytes: Uint8Array, report: Report): Unzipped {
  let unpacked = 0;
  const isXml = (path: string): boolean => /\.(xml|rels)$/i.test(path);
  unzipSync(bytes, {
    filter: (file) => {
      if (isXml(file.name)) unpacked += Math.max(file.originalSize, file.size);
      return false;
    },
  });
  checkBytes(report, name, "the workbook unpacks to", unpacked, limits.otherBytes);

  const files = unzipSync(bytes, { filter: (file) => isXml(file.name) });
  for (const [path, content] of Object.entries(files)) {
    const xml = textOf(content);
    if (cellsSpanned(xml) > limits.sheetCells) {
      throw report.fatal(
        "too-large",
        name,
        `a sheet spans more than the limit of ${limits.sheetCells} cells. Delete stray cells far from the table, or save it as CSV.`,
      );
    }
    // The library reads an error such as #N/A as an empty cell, which as a demand would be 0.
    files[path] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g, "$1str"));
  }
  return files;
}

/** One cell in the far corner makes a small sheet a huge grid. */
function cellsSpanned(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? "a date" : cell.toISOString();
  if (typeof cell === "string") return cell.trim().normalize();
  return typeof cell === "number" || typeof cell === "boolean" ? String(cell) : "";
}

const sameName = (name: string, wanted?: string): boolean =>
  name.trim().toLowerCase() === wanted?.trim().toLowerCase();

const headerOf = (sheet: Sheet, subject: Subject, { options }: Context): Header | undefined =>
  findHeader(sheet.rows.slice(0, HEAD_ROWS), subject, options);

/** Whether a sheet's header has the names that a table of this subject needs. */
function fits(sheet: Sheet, subject: Subject, context: Context): boolean {
  const { options } = context;
  const has = (role: "from" | "parent" | "demand" | "leaderDemand"): boolean =>
    (headerOf(sheet, subject, context)?.columns ?? []).some(
      (name) =>
        tierOf(name, role) >= 0 || (role !== "leaderDemand" && sameName(name, options[role])),
    );
  const listsEdges = has("from") || has("parent");
  return subject === "edges" ? listsEdges : !listsEdges && (has("demand") || has("leaderDemand"));
}

function chooseSheet(file: string, sheets: Sheet[], subject: Subject, context: Context): Sheet {
  const { options, report } = context;
  const [wanted, flag] =
    subject === "edges"
      ? [options.sheet, option("sheet")]
      : [options.nodeSheet, option("nodeSheet")];
  if (sheets.length === 0)
    throw report.fatal(
      "empty",
      file,
      `the workbook has no filled sheet for the ${subject}. Add one.`,
    );
  const chosen = sheets.filter((sheet) =>
    wanted === undefined
      ? sheets.length === 1 || fits(sheet, subject, context)
      : sameName(sheet.name, wanted),
  );
  if (chosen.length === 1) return chosen[0];
  const names = quoteAll((chosen.length > 0 ? chosen : sheets).map(({ name }) => name));
  throw wanted === undefined
    ? report.fatal(
        "ambiguous-input",
        file,
        say`the ${subject} could be on any of the sheets ${names}. Choose one with ${flag}.`,
      )
    : report.fatal(
        "invalid-input",
        file,
        say`there is no filled sheet ${quote(wanted)}. Give ${flag} one of ${names}.`,
      );
}

function sheetTable(file: string, sheet: Sheet, subject: Subject, context: Context): Table {
  const { report } = context;
  const name = `${file}, sheet ${quote(sheet.name)}`;
  const header = headerOf(sheet, subject, context);
  if (!header)
    throw report.fatal(
      "invalid-input",
      name,
      "the sheet has no rows of two or more columns. Put each value in a cell of its own.",
    );
  for (const note of headerNotes(name, sheet.rows, header)) report.note(note);

  const isComment = (cells: string[]): boolean =>
    cells[0].startsWith("#") && cells.slice(1).every((cell) => cell === "");
  const rows = sheet.rows.flatMap((cells, index) =>
    index >= header.firstDataRow && cells.some((cell) => cell !== "") && !isComment(cells)
      ? [index]
      : [],
  );
  return indexedTable(
    {
      name,
      columns: header.columns,
      fixed: header.fixed,
      rowLimit: rows.length,
      placeOf: (index) => `${name}, row ${rows[index] + 1}`,
    },
    (index, column) => sheet.rows[rows[index]][column] ?? "",
  );
}
