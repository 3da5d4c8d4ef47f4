import type { ReadOptions } from "../options.js";
import { counted } from "../words.js";
import { bareName, tierOf, type Role } from "./column-names.js";
import { looksNumeric } from "./number-text.js";
import type { Table } from "./table.js";

/** What a table is expected to list. */
export type Subject = "edges" | "nodes";

/** Where a table starts, and what its columns are called. */
export interface Header extends Pick<Table, "columns" | "fixed"> {
  /** The first row after the header. */
  readonly firstDataRow: number;
  /** How many of the names are usual ones, or named by the user. */
  readonly score: number;
}

const ROLES: Record<Subject, readonly Role[]> = {
  edges: ["from", "to", "length", "id", "parent"],
  nodes: ["id", "demand", "leaderDemand", "followerDemand", "x", "y"],
};

/** Finds the header among a table's first rows, below any titles. */
export function findHeader(
  rows: readonly (readonly string[])[],
  subject: Subject,
  options: ReadOptions,
): Header | undefined {
  const filled = rows.map((cells) => cells.filter((cell) => cell !== "").length);
  const isComment = (index: number): boolean => rows[index][0]?.startsWith("#") ?? false;
  const isData = (index: number): boolean => !isComment(index) && filled[index] >= 2;

  let best: Header | undefined;
  for (let index = 0; index < rows.length; index++) {
    const columns = namesIn(rows[index]);
    const score = filled[index] >= 2 ? scoreOf(columns, subject, options) : 0;
    if (score === 0 && !best) continue;
    // A comment is the header only if it is as wide as the rows below it.
    const next = rows.findIndex((_, later) => later > index && isData(later));
    const fits = !isComment(index) || (next >= 0 && namesIn(rows[next]).length === columns.length);
    const outdoes =
      score > (best?.score ?? 0) ||
      (score > 0 && score === best?.score && isComment(best.firstDataRow - 1));
    if (fits && outdoes) best = { columns, firstDataRow: index + 1, score };
    // Nodes may be called anything, so the search ends where the numbers begin.
    if (
      best &&
      isData(index) &&
      filled[index] >= best.columns.length &&
      rows[index].some(looksNumeric)
    )
      break;
  }
  return best && isSound(best, rows, isData) ? best : unknownHeader(rows, filled, isData, subject);
}

/** Rows of data above a header show that it is a row of data too. */
function isSound(
  header: Header,
  rows: readonly (readonly string[])[],
  isData: (index: number) => boolean,
): boolean {
  const own = header.firstDataRow - 1;
  const hasNumbers = (index: number): boolean => isData(index) && rows[index].some(looksNumeric);
  return !hasNumbers(own) || !rows.some((_, index) => index < own && hasNumbers(index));
}

function namesIn(cells: readonly string[]): string[] {
  const names = cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
  if (names.length > 0) names[0] = names[0].replace(/^#+\s*/, "");
  return names;
}

function scoreOf(names: readonly string[], subject: Subject, options: ReadOptions): number {
  const flags: Partial<Record<Role, string>> = options;
  const isNamedFor = (name: string, role: Role): boolean => {
    const wanted = flags[role];
    if (wanted === undefined || looksNumeric(name)) return false;
    return name === wanted || (bareName(name) !== "" && bareName(name) === bareName(wanted));
  };
  return ROLES[subject].filter((role) =>
    names.some((name) => tierOf(name, role) >= 0 || isNamedFor(name, role)),
  ).length;
}

/** No name is a usual one: the first full row is then either a header all the same, or data. */
function unknownHeader(
  rows: readonly (readonly string[])[],
  filled: readonly number[],
  isData: (index: number) => boolean,
  subject: Subject,
): Header | undefined {
  const widths = filled.filter((_, index) => isData(index)).sort((a, b) => a - b);
  const first = filled.findIndex(
    (width, index) => isData(index) && width >= widths[widths.length >> 1],
  );
  const lone = rows.filter(
    (cells, index) => index > first && filled[index] === 1 && !cells[0].startsWith("#"),
  );
  if (first < 0 || lone.length > widths.length) return undefined;

  const cells = namesIn(rows[first]);
  const recurs = rows
    .slice(first + 1)
    .some((later) => later.slice(0, 2).some((cell) => cells.slice(0, 2).includes(cell)));
  if (!recurs && !cells.some(looksNumeric))
    return { columns: cells, firstDataRow: first + 1, score: 0 };

  const columns = cells.map((_, column) => String(column + 1));
  const fixed: Table["fixed"] =
    subject === "edges"
      ? { from: "1", to: "2", ...(cells.length === 3 && { length: "3" }) }
      : { id: "1", ...(cells.length === 2 && { demand: "2" }) };
  return { columns, fixed, firstDataRow: rows.findIndex((_, index) => isData(index)), score: 0 };
}

/** What to tell the user of the rows that were taken for titles, and of a missing header. */
export function headerNotes(
  name: string,
  rows: readonly (readonly string[])[],
  { fixed, firstDataRow }: Header,
): string[] {
  const above = rows.slice(0, fixed ? firstDataRow : firstDataRow - 1);
  const titles = above.filter(
    (cells) => cells.some((cell) => cell !== "") && !cells[0].startsWith("#"),
  ).length;
  const notes =
    titles > 0 ? [`Skipped ${counted(titles, "title row")} at the top of ${name}.`] : [];
  if (!fixed) return notes;
  return notes.concat(
    `${name} has no header, so its columns are called 1, 2 and so on, and are by default: ${Object.keys(fixed).join(", ")}.`,
  );
}
