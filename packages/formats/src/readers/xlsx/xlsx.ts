import type { Context } from "../../context.js";
import { option, say } from "../../remedies.js";
import type { Report } from "../../report.js";
import { tierOf } from "../../table/column-names.js";
import { findHeader, type Header, type Subject } from "../../table/header.js";
import type { Table, Tables } from "../../table/table.js";
import { quote, quoteAll } from "../../words.js";
import { HEAD_ROWS, headOf, sheetTable } from "./sheet-table.js";
import { openWorkbook, type Tab } from "./workbook.js";

/** A sheet with its first rows. Only one that is chosen is unpacked whole. */
export interface Preview extends Tab {
  readonly rows: string[][];
}

/** Reads a workbook's sheet of edges or distances and, unless the nodes come from elsewhere, its sheet of nodes. */
export async function readXlsx(
  name: string,
  bytes: Uint8Array,
  context: Context,
  subject: Subject = "edges",
): Promise<Tables> {
  const { options, report } = context;
  const sheets = await filledSheets(name, bytes, report);
  const isNodeSheet = (sheet: Preview): boolean =>
    !options.nodes && sameName(sheet.name, options.nodeSheet);
  const edgeSheet = chooseSheet(
    name,
    sheets.filter((sheet) => !isNodeSheet(sheet)),
    subject,
    context,
  );
  const edges = await readSheet(name, edgeSheet, subject, context);

  const others = sheets.filter((sheet) => sheet !== edgeSheet);
  const hasNodes =
    !options.nodes &&
    (options.nodeSheet !== undefined ||
      (!options.unitDemands && others.some((sheet) => fits(sheet, "nodes", context))));
  const nodeSheet = hasNodes ? chooseSheet(name, others, "nodes", context) : undefined;
  const loads = nodeSheet && (await readSheet(name, nodeSheet, "nodes", context));
  const unread = others.filter((sheet) => sheet !== nodeSheet);
  if (hasNodes || options.nodes) noteHidden(name, unread, report);
  else if (unread.length > 0) {
    report.note(
      say`Not read from ${name}: ${namesOf(unread)}. Name a sheet of demands with ${option("nodeSheet")}.`,
    );
  }
  return { edges, loads };
}

/** Reads a workbook that holds the nodes alone. */
export async function readXlsxNodes(
  name: string,
  bytes: Uint8Array,
  context: Context,
): Promise<Table> {
  const sheets = await filledSheets(name, bytes, context.report);
  const chosen = chooseSheet(name, sheets, "nodes", context);
  noteHidden(
    name,
    sheets.filter((sheet) => sheet !== chosen),
    context.report,
  );
  return readSheet(name, chosen, "nodes", context);
}

export async function filledSheets(
  name: string,
  bytes: Uint8Array,
  report: Report,
): Promise<Preview[]> {
  const sheets: Preview[] = [];
  for (const tab of await openWorkbook(name, bytes, report)) {
    const { rows } = headOf(await tab.read(HEAD_ROWS));
    if (rows.length > 0) sheets.push({ ...tab, rows });
  }
  return sheets;
}

async function readSheet(
  file: string,
  sheet: Preview,
  subject: Subject,
  context: Context,
): Promise<Table> {
  if (sheet.isHidden)
    context.report.note(
      `The ${subject} were read from the hidden sheet ${quote(sheet.name)} of ${file}.`,
    );
  const name = `${file}, sheet ${quote(sheet.name)}`;
  return sheetTable(name, await sheet.read(Infinity), subject, context);
}

function noteHidden(file: string, unread: readonly Preview[], report: Report): void {
  const hidden = unread.filter(({ isHidden }) => isHidden);
  if (hidden.length > 0) report.note(`Not read from ${file}: ${namesOf(hidden)}.`);
}

function namesOf(sheets: readonly Preview[]): string {
  const named = (isHidden: boolean): string[] =>
    sheets.filter((sheet) => sheet.isHidden === isHidden).map(({ name }) => name);
  const hidden = named(true);
  const label = hidden.length === 1 ? "the hidden sheet" : "the hidden sheets";
  return [quoteAll(named(false)), hidden.length > 0 && `${label} ${quoteAll(hidden)}`]
    .filter(Boolean)
    .join(", and ");
}

const sameName = (name: string, wanted?: string): boolean =>
  name.trim().toLowerCase() === wanted?.trim().toLowerCase();

const headerOf = (sheet: Preview, subject: Subject, { options }: Context): Header | undefined =>
  findHeader(sheet.rows, subject, options);

/** Whether a sheet's header has the names that a table of this subject needs. */
function fits(sheet: Preview, subject: Subject, context: Context): boolean {
  const { options } = context;
  const has = (role: "from" | "parent" | "demand" | "leaderDemand"): boolean =>
    (headerOf(sheet, subject, context)?.columns ?? []).some(
      (name) =>
        tierOf(name, role) >= 0 || (role !== "leaderDemand" && sameName(name, options[role])),
    );
  if (subject === "distances")
    return headerOf(sheet, subject, context) !== undefined && !fits(sheet, "nodes", context);
  const listsEdges = has("from") || has("parent");
  return subject === "edges" ? listsEdges : !listsEdges && (has("demand") || has("leaderDemand"));
}

function chooseSheet(file: string, sheets: Preview[], subject: Subject, context: Context): Preview {
  const { options, report } = context;
  const [wanted, flag] =
    subject === "nodes"
      ? [options.nodeSheet, option("nodeSheet")]
      : [options.sheet, option("sheet")];
  if (sheets.length === 0)
    throw report.fatal(
      "empty",
      file,
      `the workbook has no filled sheet for the ${subject}. Add one.`,
    );
  const fitting = sheets.filter((sheet) =>
    wanted === undefined ? fits(sheet, subject, context) : sameName(sheet.name, wanted),
  );
  const chosen = fitting.length === 0 && wanted === undefined ? sheets : fitting;
  const visible = chosen.filter(({ isHidden }) => !isHidden);
  if (chosen.length === 1 || visible.length === 1) return visible.at(0) ?? chosen[0];
  const names = namesOf(chosen.length > 0 ? chosen : sheets);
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
