import { option, say } from "../remedies.js";
import { tierOf } from "../table/column-names.js";
import type { IdTable } from "../table/id-table.js";
import { sampleColumns } from "../table/table.js";
import { quote } from "../words.js";
import type { Columns } from "./columns.js";

/** The id that `text` would be but for the ".0" that spreadsheets and pandas add, if there is one. */
export function lookAlike(ids: IdTable, text: string): string | undefined {
  const whole = /^(-?\d+)(?:[.,]0+)?$/.exec(text)?.[1];
  if (whole === undefined) return undefined;
  return [whole, `${whole}.0`].find((id) => id !== text && ids.indexOf(id) >= 0);
}

export function lookAlikeRemedy(text: string, twin: string): string {
  return `Ids are text, so ${quote(text)} and ${quote(twin)} are two nodes: write the id one way throughout.`;
}

/** Finds the id column of a node table by which one holds the tree's ids. */
export function findIdColumn(columns: Columns, ids: IdTable): number {
  if (columns.isNamed("id")) return columns.find("id");
  const { table } = columns;
  const samples = sampleColumns(table);
  const tier = (column: number): number => tierOf(table.columns[column], "id");
  const known = samples.map((cells) =>
    cells.filter((cell) => ids.indexOf(cell) >= 0 || lookAlike(ids, cell)),
  );
  const distinct = known.map((cells) => new Set(cells).size);

  // A column that is 1 throughout may well name node 1 by chance.
  const holders = columns
    .free()
    .filter(
      (column) =>
        2 * known[column].length >= samples[column].length &&
        (distinct[column] > 1 || tier(column) >= 0 || samples[column].length === 1),
    );
  const namesNodes = holders.filter((column) => tier(column) === 0);
  const namesAll = holders.filter(
    (column) =>
      tier(column) >= 0 &&
      table.rowLimit >= ids.count &&
      distinct[column] === Math.min(ids.count, samples[column].length),
  );
  const choices = [namesNodes, namesAll, holders, columns.candidates("id")].find(
    (list) => list.length > 0,
  );
  if (choices?.length === 1) return columns.assign("id", choices[0]);
  if (choices) throw columns.ambiguity("id", choices);
  throw columns.refusal(
    "ambiguous-input",
    say`none of the columns ${columns.nameAll(columns.free())} holds the network's ids, such as ${quote(ids.idOf(0))}. Name the column with ${option("id")}.`,
  );
}
