import type { Fact } from "@tree/plot";

/** Labelled lines, with the texts under one another. */
export function labelled(rows: readonly Fact[]): string[] {
  return rows.map(([label, text]) => `${(label && `${label}:`).padEnd(15)}${text}`);
}

/** Columns, each as wide as its longest cell. It asks for each row twice, and keeps none. */
export function* tabulate<Item>(
  header: readonly string[],
  items: readonly Item[],
  rowOf: (item: Item, index: number) => readonly string[],
): Generator<string> {
  const widths = header.map((cell, column) => (column < header.length - 1 ? cell.length : 0));
  items.forEach((item, index) => {
    const row = rowOf(item, index);
    for (let column = 0; column < header.length - 1; column++)
      widths[column] = Math.max(widths[column], row[column].length);
  });
  const line = (row: readonly string[]): string =>
    row.map((cell, column) => cell.padStart(widths[column])).join("  ");
  yield line(header);
  for (let index = 0; index < items.length; index++) yield line(rowOf(items[index], index));
}
