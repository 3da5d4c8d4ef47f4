import type { NodeIds } from "@tree/graph";
import { option, say } from "../remedies.js";
import { bareName, namesAPlace, tierOf } from "../table/column-names.js";
import { looksNumeric } from "../table/number-text.js";
import { SAMPLE_ROWS, sampleColumns } from "../table/table.js";
import { quote } from "../words.js";
import type { Columns } from "./columns.js";
import { foldId, lookAlike } from "./id-hints.js";
import type { NameIndex } from "./node-names.js";

/** The column of a node table that tells which node a row is for. */
export interface IdColumn {
  readonly column: number;
  /** The nodes by name, if the column holds their names and not their ids. */
  readonly names?: NameIndex;
}

/** Columns of small numbers, which are the ids of a numbered network by chance only. */
const COUNTS =
  /(floors|store?ys|stories|phases|lanes|rooms|levels?|years?|count|type|class|rank|priority)$/;

/**
 * Finds the id column of a node table by which one holds the network's ids, or else its names.
 *
 * @param nameIndexes - Gives the nodes by each kind of name that they have.
 */
export function findIdColumn(
  columns: Columns,
  ids: NodeIds,
  nameIndexes: () => readonly NameIndex[],
): IdColumn {
  const samples = sampleColumns(columns.table);
  const known = samples.map((cells) =>
    cells.filter((cell) => ids.indexOf(cell) >= 0 || lookAlike(ids, cell)),
  );
  const byName = (pool: readonly number[]): IdColumn | undefined => {
    let best: IdColumn | undefined;
    let most = 0;
    for (const names of nameIndexes()) {
      for (const column of pool) {
        const found = samples[column].filter((cell) => names.texts.indexOf(cell) >= 0).length;
        if (found > Math.max(most, known[column].length)) [best, most] = [{ column, names }, found];
      }
    }
    if (best) columns.assign("id", best.column);
    return best;
  };
  if (columns.isNamed("id")) {
    const column = columns.find("id");
    return (known[column].length < samples[column].length && byName([column])) || { column };
  }

  const name = (column: number): string => columns.table.columns[column];
  const tier = (column: number): number => tierOf(name(column), "id");
  const isTelling = (column: number): boolean =>
    tier(column) >= 0 || namesAPlace(name(column)) || !samples[column].every(looksNumeric);
  const holders = holdersOf(columns, samples, known);
  if (!holders.some(isTelling)) {
    const named = byName(columns.free().filter(isTelling));
    if (named) return named;
    // A column that is called the id is the id, even if its ids match nothing.
    const called = columns.candidates("id").filter((column) => tier(column) <= 1);
    if (called.length === 1 && holders.length > 0) {
      refuseUnmatched(columns, samples[called[0]], known[called[0]], called[0], ids, holders);
      return { column: columns.assign("id", called[0]) };
    }
  }

  const namesAll = (column: number): boolean =>
    tier(column) >= 0 &&
    columns.table.rowLimit >= ids.count &&
    new Set(known[column]).size === Math.min(ids.count, samples[column].length);
  const choices = [
    holders.filter((column) => tier(column) === 0),
    holders.filter(namesAll),
    holders.filter((column) => name(column) !== ""),
    holders,
    columns.candidates("id"),
    columns.free().filter((column) => known[column].length > 0 && isTelling(column)),
    columns.free().filter((column) => namesAPlace(name(column))),
  ].find((list) => list.length > 0);
  if (choices?.length === 1) return { column: columns.assign("id", choices[0]) };
  if (choices) throw columns.ambiguity("id", choices);
  throw columns.refusal(
    "ambiguous-input",
    say`none of the columns ${columns.nameAll(columns.free())} holds the network's ids, such as ${quote(ids.idOf(0))}. Name the column with ${option("id")}.`,
  );
}

/** A table's own row numbers may pass for the network's ids. The names beside them give that away. */
export function checkNamesAgree(
  columns: Columns,
  idColumn: number,
  ids: NodeIds,
  nameIndexes: () => readonly NameIndex[],
): void {
  const { table } = columns;
  const column = columns
    .free()
    .find((other) => /^(name|label)$/.test(bareName(table.columns[other])));
  if (column === undefined) return;
  const samples = sampleColumns(table, SAMPLE_ROWS, [idColumn, column]);
  for (const { texts, nodes } of nameIndexes()) {
    const others = samples[column].flatMap((name, row) => {
      const node = nodes[texts.indexOf(name)] ?? -1;
      return node >= 0 && ids.idOf(node) !== samples[idColumn][row] ? [{ name, row, node }] : [];
    });
    if (2 * others.length <= samples[column].length) continue;
    const [{ name, row, node }] = others;
    throw columns.refusal(
      "ambiguous-input",
      say`${quote(name)} has the id ${quote(samples[idColumn][row])} here, but ${quote(ids.idOf(node))} in the network. Choose between ${columns.nameAll([idColumn, column])} with ${option("id")}.`,
    );
  }
}

/** The columns in which at least every other cell is an id. */
function holdersOf(
  columns: Columns,
  samples: readonly string[][],
  known: readonly string[][],
): number[] {
  return columns.free().filter((column) => {
    const name = columns.table.columns[column];
    if (2 * known[column].length < samples[column].length) return false;
    if (tierOf(name, "id") >= 0) return true;
    if (COUNTS.test(bareName(name)) && known[column].every(looksNumeric)) return false;
    // A column that is 1 throughout may well name node 1 by chance.
    return new Set(known[column]).size > 1 || samples[column].length === 1;
  });
}

/** Stops where no id matches even loosely. Else the rows that do not match tell more. */
function refuseUnmatched(
  columns: Columns,
  cells: readonly string[],
  known: readonly string[],
  column: number,
  ids: NodeIds,
  holders: readonly number[],
): void {
  if (known.length > 0 || cells.some((cell) => ids.indexOf(foldId(cell)) >= 0)) return;
  throw columns.refusal(
    "invalid-input",
    say`the ids in ${columns.nameAll([column])}, such as ${quote(cells[0])}, are not the network's, such as ${quote(ids.idOf(0))}. Write them alike in both files. If ${columns.nameAll(holders)} holds the nodes, name it with ${option("id")}.`,
  );
}
