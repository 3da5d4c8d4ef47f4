import { bareName } from "../table/column-names.js";
import type { Table } from "../table/table.js";
import { unitInName } from "../table/unit-names.js";

/** Whether a column says how to draw a node, as Gephi, sigma.js and Cytoscape write it. */
export function isDrawingColumn({ columns, fixed }: Table, column: number): boolean {
  const own = bareName(columns[column]);
  if (!/^(size|width|height|r|g|b|z|alpha|opacity)$/.test(own)) return false;
  if (own === "size" && unitInName(columns[column], "length")) return true;
  const names = columns.map(bareName);
  const has = (...wanted: string[]): boolean => wanted.every((name) => names.includes(name));
  if (has("r", "g", "b")) return true;
  // In a hierarchy or a plain table, a size beside a colour or a position is as a rule an amount.
  const isGraph = fixed?.id !== undefined && fixed.parent === undefined;
  return isGraph && (has("x", "y") || names.some((name) => /colou?r$|^(shape|viz)$/.test(name)));
}
