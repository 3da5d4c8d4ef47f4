import type { ReadOptions } from "../options.js";
import { counted } from "../words.js";
import { bareName, tierOf, type Role } from "./column-names.js";
import { distanceHeader } from "./distance-header.js";
import { opensComment } from "./error-cells.js";
import { looksNumeric } from "./number-text.js";
import type { Table } from "./table.js";

/** What a table is expected to list. */
export type Subject = "edges" | "nodes" | "distances";

/** Where a table starts, and what its columns are called. */
export interface Header extends Pick<Table, "columns" | "fixed"> {
  /** The first row after the header. */
  readonly firstDataRow: number;
  /** How many of the names are usual ones, or named by the user. */
  readonly score: number;
}

const ROLES: Record<"edges" | "nodes", readonly Role[]> = {
  edges: ["from", "to", "length", "id", "parent"],
  nodes: ["id", "demand", "leaderDemand", "followerDemand", "x", "y"],
};

/** Finds the header among a table's first rows, below any titles. */
export function findHeader(
  rows: readonly (readonly string[])[],
  subject: Subject,
  options: ReadOptions,
): Header | undefined {
  if (subject === "distances") {
    const header = distanceHeader(rows, options);
    return header && { ...header, score: 0 };
  }
  const filled = rows.map((cells) => cells.filter((cell) => cell !== "").length);
  const isComment = (index: number): boolean => opensComment(rows[index][0] ?? "");
  const top = filled.findIndex((width, index) => width > 0 && !isComment(index));
  if (top >= 0 && headsAnIndex(rows[top], rows.at(top + 1), subject)) filled[top]++;
  const isData = (index: number): boolean => !isComment(index) && filled[index] >= 2;

  let best: Header | undefined;
  for (let index = 0; index < rows.length; index++) {
    const columns = namesIn(rows[index]);
    const named = filled[index] >= 2 ? scoreOf(columns, subject, options) : 0;
    const score =
      named > 0 && !onlyLooksLikeHeader(rows, index, named, subject, options) ? named : 0;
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
      (subject === "nodes" || best.score > 1) &&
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

/** pandas and R leave the name of the first column blank. */
function headsAnIndex(
  cells: readonly string[],
  below: readonly string[] | undefined,
  subject: Subject,
): boolean {
  const names = namesIn(cells);
  if (!below || names[0] !== "" || below[0] === "" || namesIn(below).length !== names.length)
    return false;
  // They call a lone column without a name x or 0, which says no more than no header does.
  return names.length > 2 || (subject === "nodes" && !/^(x|0|V1)$/.test(names[1]));
}

/** Whether a row is data, though a node in it is called like a column: `Source,A,5`, `node1,node2`. */
function onlyLooksLikeHeader(
  rows: readonly (readonly string[])[],
  index: number,
  score: number,
  subject: Subject,
  options: ReadOptions,
): boolean {
  const cells = namesIn(rows[index]);
  const flags = [
    options.from,
    options.to,
    options.length,
    options.id,
    options.parent,
    options.demand,
  ];
  if (opensComment(rows[index][0]) || cells.some((cell) => isCalled(cell, flags, cells.length)))
    return false;
  const numbers = cells.filter((cell) => looksNumeric(cell) && !isYear(cell));
  if (subject === "nodes") return cells.length === 2 && numbers.length === 1 && cells[0] !== "";

  const [from, to] = cells;
  const isPair = tierOf(from, "from") >= 0 && tierOf(to, "to") >= 0;
  if (score > (isPair ? 2 : 1) && numbers.length === 0) return false;
  if (score > 2 || cells.slice(2).some((cell) => tierOf(cell, "length") >= 0)) return false;
  if (numbers.length > 0 && score === 1 && cells.length <= 3) return true;
  const ends = rows
    .filter((other) => other.length > 1 && (other[0] !== from || other[1] !== to))
    .flatMap((other) => other.slice(0, 2));
  if (!ends.includes(from) && !ends.includes(to)) return false;
  // A list with the header "source,target" may well have a node called "source".
  const isSerial = /(\d|[\p{Ll}\W_][AB]|[\W_][ab])$/u.test(from);
  return numbers.length > 0 || (isPair ? isSerial : score === 1);
}

/** Whether one of the user's flags names a cell. A small number names a column by its place. */
function isCalled(cell: string, flags: readonly (string | undefined)[], width: number): boolean {
  if (looksNumeric(cell)) return flags.includes(cell) && Number(cell) > width;
  return flags.some(
    (flag) =>
      flag === cell ||
      (flag !== undefined && bareName(cell) !== "" && bareName(cell) === bareName(flag)),
  );
}

function isYear(cell: string): boolean {
  return /^(19|20|21)\d\d$/.test(cell);
}

/** `Village,2020,2030` is a header, as long as the rows below do not look the same. */
function hasYearsForNames(cells: readonly string[], below: readonly string[] = []): boolean {
  const years = cells.filter(looksNumeric);
  return (
    !looksNumeric(cells[0]) &&
    years.length >= 2 &&
    years.every(isYear) &&
    new Set(years).size === years.length &&
    !below.filter(looksNumeric).every(isYear)
  );
}

function namesIn(cells: readonly string[]): string[] {
  const names = cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
  if (names.length > 0 && opensComment(names[0])) names[0] = names[0].replace(/^#+\s*/, "");
  return names;
}

function scoreOf(
  names: readonly string[],
  subject: keyof typeof ROLES,
  options: ReadOptions,
): number {
  const flags: Partial<Record<Role, string>> = options;
  return ROLES[subject].filter((role) =>
    names.some((name) => tierOf(name, role) >= 0 || isCalled(name, [flags[role]], names.length)),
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
    (cells, index) => index > first && filled[index] === 1 && !opensComment(cells[0]),
  );
  if (first < 0 || lone.length > widths.length) return undefined;

  const cells = namesIn(rows[first]);
  const recurs = rows
    .slice(first + 1)
    .some((later) => later.slice(0, 2).some((cell) => cells.slice(0, 2).includes(cell)));
  const below = rows.at(first + 1);
  const hasNames = !cells.some(looksNumeric) || hasYearsForNames(cells, below);
  if (headsAnIndex(cells, below, subject) ? subject === "nodes" || hasNames : hasNames && !recurs)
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
    (cells) => cells.some((cell) => cell !== "") && !opensComment(cells[0]),
  ).length;
  const notes =
    titles > 0 ? [`Skipped ${counted(titles, "title row")} at the top of ${name}.`] : [];
  if (!fixed) return notes;
  const roles = Object.keys(fixed).join(", ");
  return notes.concat(
    `${name} has no header, so its columns are called 1, 2 and so on${roles && `, and are by default: ${roles}`}.`,
  );
}
