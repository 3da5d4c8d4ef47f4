/**
 * A column of a {@link PlanTable}.
 *
 * @category Draw
 */
export interface PlanColumn {
  /** Its heading. A part in brackets at the end may go on a line of its own. */
  readonly name: string;
  /** Whether its cells are amounts, which read best when they end under one another. */
  readonly isFigure: boolean;
}

/**
 * A table of an answer. The terminal, the report and any page lay out the same ones.
 *
 * @category Draw
 */
export interface PlanTable {
  /** What it lists. `standing` is all existing sites, and is there if nothing opens or closes. */
  readonly kind:
    "trips" | "comparison" | "new" | "standing" | "closed" | "changes" | "brands" | "alternatives";
  /** Its heading. */
  readonly title: string;
  /** What helps to read it. */
  readonly caption?: string | undefined;
  /** Its columns. */
  readonly columns: readonly PlanColumn[];
  /** Its rows, each with a cell for every column. */
  readonly rows: readonly (readonly string[])[];
}

export const words = (name: string): PlanColumn => ({ name, isFigure: false });
export const figures = (...names: string[]): PlanColumn[] =>
  names.map((name) => ({ name, isFigure: true }));

/** A column with the way to its cells. */
export type ColumnOf<Row> = readonly [PlanColumn, (row: Row) => string | undefined];

/** The columns that some row fills, and their cells. */
export function filled<Row>(
  rows: readonly Row[],
  wanted: readonly ColumnOf<Row>[],
): Pick<PlanTable, "columns" | "rows"> {
  const columns = wanted.filter(([, cellOf]) => rows.some(cellOf));
  return {
    columns: columns.map(([column]) => column),
    rows: rows.map((row) => columns.map(([, cellOf]) => cellOf(row) ?? "")),
  };
}

/** A table for a terminal. A heading's part in brackets goes below it, which keeps the columns narrow. */
export function tableLines({ columns, rows }: Pick<PlanTable, "columns" | "rows">): string[] {
  const headings = columns.map(({ name }) => name.split(/ (?=\(.*\)$)/));
  const header = [0, 1].map((line) => headings.map((parts) => parts.at(line) ?? ""));
  const all = [...header.filter((line) => line.some(Boolean)), ...rows];
  const widths = columns.map((_, i) => all.reduce((most, row) => Math.max(most, row[i].length), 0));
  return all.map((row) =>
    row
      .map((cell, i) => (columns[i].isFigure ? cell.padStart(widths[i]) : cell.padEnd(widths[i])))
      .join("   ")
      .trimEnd(),
  );
}
