import { limits } from "../../open/limits.js";
import type { ReadOptions } from "../../options.js";
import { tierOf } from "../../table/column-names.js";
import type { Header } from "../../table/header.js";
import { looksNumeric } from "../../table/number-text.js";
import { counted } from "../../words.js";
import { Kind, type Sheet } from "./sheet.js";

/** Cells that are merged over several filled rows. The file has the value only in the first. */
export interface Merge {
  /** Such as `A2:A3`. */
  readonly range: string;
  readonly column: number;
  /** The first and the last row, as places among the filled ones. */
  readonly top: number;
  readonly bottom: number;
  readonly kind: number;
  readonly content: number;
  readonly isNumber: boolean;
}

export function mergesOf(sheet: Sheet): Merge[] {
  const { firstCell, rowNumber } = sheet;
  return sheet.mergedRanges.flatMap((range) => {
    const [, letters, first, last] = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
    const [top, bottom] = [first, last].map((number) => lastRowUpTo(sheet, Number(number)));
    if (bottom <= top || rowNumber[top] !== Number(first)) return [];
    const column =
      Array.from(letters).reduce((sum, letter) => 26 * sum + (letter.charCodeAt(0) & 31), 0) - 1;
    const cell =
      firstCell[top] + sheet.column.subarray(firstCell[top], firstCell[top + 1]).indexOf(column);
    if (cell < firstCell[top]) return [];
    const [kind, content] = [sheet.kind[cell], sheet.content[cell]];
    const isNumber = kind === Kind.number || looksNumeric(sheet.texts.text(content));
    return [{ range, column, top, bottom, kind, content, isNumber }];
  });
}

function lastRowUpTo({ rowNumber, rowCount }: Sheet, number: number): number {
  let low = 0;
  for (let high = rowCount; low < high;) {
    const middle = (low + high) >>> 1;
    if (rowNumber[middle] <= number) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Gives the value of merged cells to each of their rows. A value that a covered cell has of its own stays. */
export function repeatDown(sheet: Sheet, merges: readonly Merge[]): void {
  if (merges.length === 0) return;
  const count = merges.reduce((sum, { top, bottom }) => sum + bottom - top, sheet.cellCount);
  if (count > limits.sheetCells) sheet.refuseSize();
  const added = new Int32Array(sheet.rowCount);
  for (const { top, bottom } of merges) for (let row = top + 1; row <= bottom; row++) added[row]++;

  const [column, kind, content] = [
    new Uint16Array(count),
    new Uint8Array(count),
    new Int32Array(count),
  ];
  const firstCell = new Int32Array(sheet.rowCount + 1);
  for (let row = 0; row < sheet.rowCount; row++) {
    let to = firstCell[row] + added[row];
    for (let from = sheet.firstCell[row]; from < sheet.firstCell[row + 1]; from++, to++) {
      column[to] = sheet.column[from];
      kind[to] = sheet.kind[from];
      content[to] = sheet.content[from];
    }
    firstCell[row + 1] = to;
  }
  for (const merge of merges) {
    for (let row = merge.top + 1; row <= merge.bottom; row++) {
      const to = firstCell[row] + --added[row];
      column[to] = merge.column;
      kind[to] = merge.kind;
      content[to] = merge.content;
    }
  }
  Object.assign(sheet, { column, kind, content, firstCell, cellCount: count });
}

/** The first row below a header, which may be two rows high with most of its names merged over both. */
export function belowHeader({ firstDataRow, columns }: Header, merges: readonly Merge[]): number {
  const tall = merges.filter(({ top, bottom }) => top < firstDataRow && bottom === firstDataRow);
  return 2 * tall.length > columns.length ? firstDataRow + 1 : firstDataRow;
}

/**
 * Repeats the merged numbers that name or place a node, and says what became of all merged cells.
 * An amount is not repeated, since it may as well be the total of its rows.
 *
 * @param columns - The sheet's column for each of the header's.
 */
export function settleMerges(
  name: string,
  sheet: Sheet,
  merges: readonly Merge[],
  { header, columns }: { header: Header; columns: readonly number[] },
  options: ReadOptions,
): string[] {
  const named = [options.from, options.to, options.id, options.parent, options.label];
  const fixed = (["from", "to", "id", "parent"] as const).map((role) => header.fixed?.[role]);
  const isAmount = header.columns.map(
    (title) =>
      !named.concat(fixed).some((other) => other?.toLowerCase() === title.toLowerCase()) &&
      !(["from", "to", "id", "parent", "x", "y"] as const).some((role) => tierOf(title, role) >= 0),
  );
  const inTable = merges.filter(
    ({ top, column }) => top >= header.firstDataRow && columns.includes(column),
  );
  const staysAlone = (merge: Merge): boolean =>
    merge.isNumber && isAmount[columns.indexOf(merge.column)];
  const [alone, repeated] = [
    inTable.filter(staysAlone),
    inTable.filter((merge) => !staysAlone(merge)),
  ];
  repeatDown(
    sheet,
    repeated.filter(({ isNumber }) => isNumber),
  );

  const note = (some: readonly Merge[], what: string, outcome: string): string[] =>
    some.length === 0
      ? []
      : [
          `${name} has ${what} in ${counted(some.length, "range")} of merged cells, such as ${some[0].range}. ${outcome}`,
        ];
  return [
    ...note(repeated, "names", "Each was read in all the rows that it covers."),
    ...note(
      alone,
      "numbers",
      "Each was read only in its first row, since it may be the total of all. If it holds for each row, unmerge the cells and fill them in.",
    ),
  ];
}
