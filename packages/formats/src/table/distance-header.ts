import type { ReadOptions } from "../options.js";
import { isCornerName, mayBeDistance, saysNoWay } from "./distance-names.js";
import { opensComment } from "./error-cells.js";
import type { Table } from "./table.js";

type Cells = readonly string[];

/** Where a table of distances starts. In a matrix the names of the columns are ids, and may be numbers. */
export function distanceHeader(
  rows: readonly Cells[],
  options: ReadOptions,
): (Pick<Table, "columns" | "fixed"> & { firstDataRow: number }) | undefined {
  const widths = rows.map((cells) =>
    opensComment(cells[0] ?? "") ? 0 : cells.findLastIndex((cell) => cell !== "") + 1,
  );
  const used = rows.filter((_, index) => widths[index] > 0);
  // A title or a remark may have a separator that the rows do not have.
  if (2 * used.filter((cells) => cells.length >= 2).length <= used.length) return undefined;
  const sorted = widths.filter((width) => width > 0).sort((a, b) => a - b);
  const top = widths.findIndex((width) => width >= Math.max(2, sorted[sorted.length >> 1]));
  if (top < 0) return undefined;
  const cells = rows[top].slice(0, widths[top]);
  const below = rows.filter((_, index) => index > top && widths[index] > 0);
  if (isHeader(cells, below, options)) return { columns: cells, firstDataRow: top + 1 };

  const first = widths.findIndex((width, index) => width > 0 && rows[index].length >= widths[top]);
  const width = widths.reduce((a, b) => Math.max(a, b));
  const columns = Array.from({ length: width }, (_, column) => String(column + 1));
  return { columns, fixed: {}, firstDataRow: first };
}

function isHeader(cells: Cells, below: readonly Cells[], { from, to }: ReadOptions): boolean {
  const [corner, ...names] = cells;
  if (mayBeDistance(corner) && corner !== "")
    // pandas numbers the columns that have no names.
    return (
      cells.every((cell, column) => cell === String(column)) || !mayBeDistance(names.at(-1) ?? "")
    );
  if (isCornerName(corner) || corner === from || corner === to) return true;
  if (!mayBeDistance(names.at(-1) ?? "")) return true;
  const recurs = below.some((row) => row[0] === corner || row[1] === names[0]);
  if (cells.length === 3 && (recurs || !mayBeDistance(names[0]))) return false;
  const isLikeBelow = below.some(
    (row) => row[0].replace(/\d+$/, "") === corner.replace(/\d+$/, ""),
  );
  return !isLikeBelow && !names.some(saysNoWay) && new Set(names).size === names.length;
}
