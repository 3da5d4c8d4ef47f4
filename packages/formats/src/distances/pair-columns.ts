import type { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { bareName, isTelling } from "../table/column-names.js";
import { distanceTier, isRankOrId, mayBeDistance, sideTier } from "../table/distance-names.js";
import { idTableOf } from "../table/id-table.js";
import { SAMPLE_ROWS, sampleColumns, type Table } from "../table/table.js";
import { quoteAll } from "../words.js";
import type { UserList } from "./user-list.js";

/** A table with more columns than this is a matrix, unless their names say otherwise. */
const MOST_COLUMNS = 12;

/** Whether a table has a row for each pair. If not, it is a matrix. */
export function holdsPairs(table: Table, { options }: Context): boolean {
  const { columns: names, rowLimit, fixed, isBareMatrix } = table;
  if (isBareMatrix || names.length < 3) return false;
  if (options.length !== undefined && names.includes(options.length)) return true;
  if (options.from !== undefined && options.to !== undefined) return true;
  const [origins, destinations] = (["from", "to"] as const).map((side) =>
    names.map((name) => sideTier(name, side)).filter((tier) => tier >= 0),
  );
  const hasMeasure =
    names.some((name) => distanceTier(name) >= 0 || name === "value") ||
    (names.at(-1) === "0" && !names.includes("1"));
  // The sites of a matrix may well be called "School" or "Depot".
  if (origins.includes(0) && destinations.includes(0)) return true;
  if (origins.length > 0 && destinations.length > 0 && hasMeasure) return true;
  if (names.length > MOST_COLUMNS || (fixed && names.length > 3)) return false;

  if (
    names.some((name) => /^(dist(ance)?|(travel)?time|duration|cost|minutes)$/.test(bareName(name)))
  )
    return true;

  // Only in a list of pairs do the ids of a column come again and again.
  const isIndexed =
    names.length > 3 && isRankOrId(names[0]) && hasMeasure && distanceTier(names[2]) < 0;
  const samples = sampleColumns(table);
  const areIds = ([first, second]: readonly string[][]): boolean => {
    const [firsts, seconds] = [new Set(first).size, new Set(second).size];
    if (!second.every(mayBeDistance))
      return firsts < first.length || names.length === 3 || (hasMeasure && seconds < second.length);
    const pairs = new Set(first.map((cell, row) => `${cell}\n${second[row]}`)).size;
    const few = Math.min(firsts, rowLimit > SAMPLE_ROWS && seconds <= 2 ? seconds : Infinity);
    return 3 * few <= 2 * first.length && 10 * pairs > 9 * first.length;
  };
  return areIds(samples) || (isIndexed && areIds(samples.slice(1)));
}

/** The columns of the origins, the destinations and the distances. */
export function pairColumns(columns: Columns, list: UserList | undefined): number[] {
  const names = columns.table.columns;
  const samples = sampleColumns(columns.table);
  const roles = ["from", "to", "length"] as const;
  const found = roles.map((role) => (columns.isNamed(role) ? columns.find(role) : -1));
  const isAmount = (column: number): boolean => samples[column].every(mayBeDistance);
  const isDemand = (column: number): boolean =>
    columns.isNamed("demand")
      ? columns.candidates("demand").includes(column)
      : isTelling(names[column], "demand") || /^(leader|follower)/i.test(names[column]);
  const take = (role: number, choices: readonly number[]): void => {
    if (found[role] < 0 && choices.length > 0)
      found[role] = columns.assign(roles[role], choices[0]);
  };

  // ArcGIS writes each side as a number and as a name. The users' file tells which is meant.
  const known = (column: number): number =>
    list?.match(idTableOf(Array.from(new Set(samples[column]))))?.found ?? 0;
  const called = (side: "from" | "to"): number[] =>
    bestOf(columns.free(), (column) => sideTier(names[column], side));
  const isName = (column: number): boolean => /name$/i.test(names[column]);
  const best = called("from")
    .concat(called("to"))
    .sort((a, b) => known(b) - known(a) || Number(isName(a)) - Number(isName(b)))
    .at(0);
  const kindOf = (column = -1): string | undefined => /(name|oid)$/i.exec(names[column] ?? "")?.[0];
  for (const side of [0, 1]) {
    const choices = called(side === 0 ? "from" : "to");
    take(side, choices.filter((column) => kindOf(column) === kindOf(best)).concat(choices));
  }

  const measures = bestOf(columns.free(), (column) => distanceTier(names[column]));
  if (found[2] < 0 && measures.length > 1) throw columns.ambiguity("length", measures);
  take(2, measures);
  const rest = (): number[] => columns.free().filter((column) => !isDemand(column));
  const isSerial = (column: number): boolean =>
    names.length > 3 &&
    column === 0 &&
    isRankOrId(names[0]) &&
    new Set(samples[0]).size === samples[0].length;
  const open = (): number[] => rest().filter((column) => !isSerial(column));
  if (open().length === found.filter((column) => column < 0).length) {
    // What is left is in the usual order, unless only one column has numbers.
    const numbers = open().filter((column) => isAmount(column) && !isRankOrId(names[column]));
    take(2, numbers.slice(-1));
    if (found[2] >= 0) for (const side of [0, 1]) take(side, open());
  } else if (found[0] >= 0 && found[1] >= 0) {
    const numbers = open().filter((column) => isAmount(column) && !isRankOrId(names[column]));
    if (numbers.length === 1) take(2, numbers);
  }

  const lacking = found.indexOf(-1);
  if (lacking >= 0) {
    const thing = ["users", "sites", "distances"][lacking];
    throw columns.refusal(
      "ambiguous-input",
      say`it is not clear which column has the ${thing}. The columns are ${quoteAll(names)}. Name the users with ${option("from")}, the sites with ${option("to")} and the distances with ${option("length")}.`,
    );
  }
  return found;
}

/** The columns with the least tier that is not -1. */
function bestOf(columns: readonly number[], tierOf: (column: number) => number): number[] {
  const tiers = columns.map(tierOf);
  const least = tiers.reduce((a, b) => (b >= 0 && b < a ? b : a), Infinity);
  return columns.filter((_, i) => tiers[i] === least);
}
