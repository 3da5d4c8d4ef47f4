import { valueKey } from "../columns/skip.js";
import type { Context } from "../context.js";
import { bareName } from "../table/column-names.js";
import { quote } from "../words.js";
import type { Lines } from "./layer.js";

const LEVEL = "(z(lev(el)?|lvl)?|lev(el)?|lvl|elev|grade(sep(aration)?)?|layer)(co|code)?";
const levelNames = (end: string): RegExp =>
  new RegExp(`^((${end})(node)?${LEVEL}|(node)?${LEVEL}(${end}))$`);
const NAMES = [levelNames("f|fr|frm|from|start|begin|ref"), levelNames("t|to|end|nref")];
/** A storey of a crossing is a small whole number or a letter. The height of a pipe's end is not. */
const STOREY = /^(-?\d|[a-z*$])?$/;
const ANY_STOREY = /^(-?\d\d?|[a-z*$])?$/;

/**
 * The level of each vertex, if two columns give those of each line's ends, as F_ZLEV and T_ZLEV do.
 * Between two different levels a line is on one of its own, where it meets no other.
 */
export function levelsOf(
  { table, shapes: { start }, origin }: Lines,
  { report }: Context,
): Int32Array | undefined {
  const columns = NAMES.map((name) => table.columns.findIndex((own) => name.test(bareName(own))));
  if (columns.includes(-1)) return undefined;
  const codes = new Map<string, number>();
  const ends: number[] = [];
  table.scan((row) => {
    for (const column of columns) {
      const text = valueKey(row.text(column)) || "0";
      if (!codes.has(text)) codes.set(text, codes.size);
      ends.push(codes.get(text) ?? 0);
    }
  }, Infinity);
  const [first, second] = columns.map((column) => table.columns[column]);
  const storey = /z.?l|lvl|grade|node/i.test(first) ? ANY_STOREY : STOREY;
  if (codes.size < 2 || !Array.from(codes.keys()).every((text) => storey.test(text)))
    return undefined;

  // Numbered by their texts, the levels do not depend on the order of the rows.
  const rank = new Int32Array(codes.size);
  Array.from(codes.keys())
    .sort()
    .forEach((text, i) => (rank[codes.get(text) ?? 0] = i));
  const levels = new Int32Array(start[origin.length]);
  origin.forEach((row, line) => {
    const [from, to] = [rank[ends[2 * row]], rank[ends[2 * row + 1]]];
    levels.fill(from === to ? from : -1 - row, start[line], start[line + 1]);
    if (origin[line - 1] !== row) levels[start[line]] = from;
    if (origin[line + 1] !== row) levels[start[line + 1] - 1] = to;
  });
  report.note(
    `${quote(first)} and ${quote(second)} in ${table.name} give the levels of the lines' ends, so lines meet only on the same level. If they are no levels, rename one of them.`,
  );
  return levels;
}
