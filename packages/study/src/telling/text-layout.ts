import type { Fact } from "@tree/plot/words";
import type { Account, Listing } from "../answer.js";

/** An account's table and facts, for a terminal. */
export function* layOut({ table, facts }: Pick<Account, "table" | "facts">): Generator<string> {
  if (table) {
    yield* tabulate(table);
    yield "";
  }
  yield* labelled(facts);
}

/** Labelled lines, with the texts under one another. */
export function labelled(rows: readonly Fact[]): string[] {
  return rows.map(([label, text]) => `${(label && `${label}:`).padEnd(15)}${text}`);
}

/** Columns, each as wide as its longest cell. It asks for each row twice, and keeps none. */
function* tabulate({ header, count, row }: Listing): Generator<string> {
  const widths = header.map((cell, column) => (column < header.length - 1 ? cell.length : 0));
  for (let index = 0; index < count; index++) {
    const cells = row(index);
    for (let column = 0; column < header.length - 1; column++)
      widths[column] = Math.max(widths[column], cells[column].length);
  }
  const line = (cells: readonly string[]): string =>
    cells.map((cell, column) => cell.padStart(widths[column])).join("  ");
  yield line(header);
  for (let index = 0; index < count; index++) yield line(row(index));
}

/** An amount without its unit, for a column whose key names that. */
export function figureIn(amount: string): string {
  return amount.split(" ")[0];
}
