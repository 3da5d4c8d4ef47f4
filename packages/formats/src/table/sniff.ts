import { textOf } from "../open/decode.js";
import type { ReadOptions } from "../options.js";
import { tierOf } from "./column-names.js";
import { opensComment } from "./error-cells.js";
import { findHeader, type Header, type Subject } from "./header.js";
import { looksNumeric } from "./number-text.js";

const SEPARATORS = ["\t", ";", ",", "|", " "];
const HEAD_BYTES = 1 << 18;
const HEAD_ROWS = 200;

/** How a text table is laid out. */
export interface Layout {
  readonly separator: string;
  readonly header: Header;
  /** The first rows, split into cells. */
  readonly rows: string[][];
  /** Whether each row starts with a cell that the header has none for. */
  readonly hasRowNames: boolean;
  /** The text above the first row of data. */
  readonly above: string;
}

/** Tells a table's separator and header from its first rows. */
export function sniffLayout(
  bytes: Uint8Array,
  subject: Subject,
  options: ReadOptions,
): Layout | undefined {
  // A line end inside quotes ends no row.
  const rowPattern = /(?:#[^\r\n]*|(?:(?<![^\r\n,;|\t ])"(?:[^"]|"")*"|[^\r\n])*)(?:\r\n?|\n|$)/g;
  // The header of a matrix alone may be longer than the usual sample.
  const size = subject === "distances" ? Math.max(HEAD_BYTES, 8 * bytes.indexOf(10)) : HEAD_BYTES;
  const head = textOf(bytes, 0, size).match(rowPattern) ?? [];
  const lines = head.slice(0, HEAD_ROWS + head.findIndex((line) => /^[^#\r\n]/.test(line)));
  let best: Layout | undefined;
  for (const separator of SEPARATORS) {
    const rows = lines.map((line) => splitCells(line.replace(/\r?\n?$/, ""), separator));
    const hasRowNames = makeRoomForRowNames(rows, lines, separator, {
      isCut: size < bytes.length,
      isMatrix: subject === "distances",
    });
    const header = findHeader(rows, subject, options);
    if (header && (!best || outdoes(header, separator, best))) {
      best = {
        separator,
        header,
        rows,
        hasRowNames,
        above: lines.slice(0, header.firstDataRow).join(""),
      };
    }
  }
  return best;
}

/** R's write.table starts each row with a name, and gives that column no cell in the header. */
function makeRoomForRowNames(
  rows: string[][],
  lines: readonly string[],
  separator: string,
  { isCut, isMatrix }: { isCut: boolean; isMatrix: boolean },
): boolean {
  const [top, ...body] = rows.flatMap((cells, index) =>
    cells.some((cell) => cell !== "") && !opensComment(cells[0]) ? [index] : [],
  );
  if (
    body.length === 0 ||
    rows[top].some((cell) => cell === "" || (!isMatrix && looksNumeric(cell)))
  )
    return false;
  // The sample may end in the middle of a row.
  const whole = isCut || lines.length > HEAD_ROWS / 2 ? body.slice(0, -1) : body;
  if (whole.some((index) => rows[index].length !== rows[top].length + 1)) return false;
  if (whole.every((index) => rows[index].at(-1) === "")) return false;
  const names = whole.map((index) => rows[index][0]);
  const areQuoted = [top, ...whole].every((index) => lines[index].startsWith('"'));
  const firstNumber = lines[top].startsWith(" ") && names[0] === "0" ? 0 : 1;
  // Between commas, the further cell is more likely the decimals of a number.
  const areNumbered =
    separator !== "," && names.every((name, i) => name === String(i + firstNumber));
  const mayBeDecimals = whole.every((index) => /,\d+,\d+\s*$/.test(lines[index]));
  if (separator === "," && mayBeDecimals && !names.every(looksNumeric)) return false;
  const isTitle = rows[top].length === 1 && tierOf(rows[top][0], "demand") < 0;
  if (
    isTitle ||
    !(areNumbered || ((areQuoted || isMatrix) && new Set(names).size === names.length))
  )
    return false;
  rows[top].unshift("");
  return true;
}

/** The words of a title, a remark or a column's name are no columns, so spaces need more evidence. */
function outdoes(header: Header, separator: string, other: Layout): boolean {
  const { score, columns, fixed, firstDataRow } = other.header;
  // Where no name is known, a remark may hold the separator that was tried first.
  if (separator !== " ")
    return (
      header.score > score ||
      (score === 0 &&
        !header.fixed &&
        header.columns.length > columns.length &&
        header.firstDataRow <= firstDataRow)
    );
  if (score > 0 || header.score < 2) return false;
  const line = other.rows[header.firstDataRow - 1];
  const isInRow = line.length >= columns.length && !opensComment(line[0]);
  const isTitle =
    !fixed &&
    header.firstDataRow < firstDataRow &&
    other.rows.slice(firstDataRow).some((cells) => cells.some(looksNumeric)) &&
    columns.length > 2;
  return !isInRow && !isTitle;
}

function splitCells(line: string, separator: string): string[] {
  // Between spaces, a unit in brackets belongs to the name before it, and so does a leading #.
  const cell =
    separator === " "
      ? /(?:^#+\s*)?(?:"(?:[^"]|"")*"|\S+)(?:\s+[([]\S*[)\]])?/g
      : new RegExp(`(?<=^|[${separator}])(?: *"(?:[^"]|"")*")?[^${separator}]*`, "g");
  return (line.match(cell) ?? []).map((text) => {
    const trimmed = text.trim();
    return /^".*"$/s.test(trimmed) ? trimmed.slice(1, -1).replaceAll('""', '"').trim() : trimmed;
  });
}
