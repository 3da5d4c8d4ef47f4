import type { Columns } from "../columns/columns.js";
import { saysTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { bareName, columnsCalled, isTelling, tierOf } from "../table/column-names.js";
import { isCornerName, isRankOrId, saysNoWay } from "../table/distance-names.js";
import { idTableOf } from "../table/id-table.js";
import { sampleColumns, type Table } from "../table/table.js";
import { looksLikeAmount } from "../table/unit-names.js";
import { quote, quoteAll } from "../words.js";
import type { UserList } from "./user-list.js";

const SAMPLE_CELLS = 200_000;
const NAMES_IDS = /^(\w*id|name|node|user|tract|zone|origin|from|site)$/;
const AMOUNTS = ["demand", "leaderDemand", "followerDemand", "followerShare"] as const;

/** The column with the rows' ids, or -1, and those with distances. The latter are set aside. */
export function matrixColumns(
  columns: Columns,
  list: UserList | undefined,
  context: Context,
): { idColumn: number; cells: number[] } {
  const { table } = columns;
  const { options, report } = context;
  const names = table.columns;
  if (table.isBareMatrix) return { idColumn: -1, cells: setAside(columns, columns.free()) };
  if (options.length !== undefined && !table.isNumber)
    throw columns.refusal(
      "invalid-input",
      say`there is no column ${quote(options.length)}. Give ${option("length")} one of ${quoteAll(names)}, or leave it out if this is a matrix.`,
    );
  const samples = sampleColumns(table, Math.ceil(SAMPLE_CELLS / names.length));
  const isText = (column: number): boolean =>
    !samples[column].some(looksLikeAmount) && !samples[column].every(saysNoWay);
  const idColumn = findIds(columns, samples, isText, list, context);

  const rest = columns.free().filter((column) => column !== idColumn);
  const numbers = rest.filter((column) => !isText(column));
  // A site may be called "Lakeside Homes", so such a name counts only at either end.
  const wanted = options.demand === undefined ? [] : columnsCalled(names, options.demand);
  const isAmount = (column: number): boolean =>
    wanted.includes(column) ||
    AMOUNTS.some((role) => tierOf(names[column], role) === 0) ||
    ((column === numbers[0] || column === numbers.at(-1)) &&
      (isTelling(names[column], "demand") || /^weight$/i.test(names[column])));
  const bare = names.map(bareName);
  const axes = (["x", "y"] as const).map((axis) =>
    numbers.slice(0, 4).find((column) => tierOf(names[column], axis) >= 0),
  );
  const hasPlaces =
    !axes.includes(undefined) && numbers.length > 3 && !bare.includes("w") && !bare.includes("z");
  const isOther = (column: number): boolean =>
    isText(column) ||
    saysTotals(names[column]) ||
    (column < idColumn && isRankOrId(names[column])) ||
    /^(rank|id)$/.test(bare[column]) ||
    (hasPlaces && axes.includes(column));
  const others = rest.filter((column) => isOther(column) || (list && isAmount(column)));
  if (others.length > 0)
    report.note(`Not read as distances from ${table.name}: ${columns.nameAll(others)}.`);
  const cells = rest.filter((column) => !isOther(column) && !isAmount(column));
  if (cells.length === 0)
    throw columns.refusal(
      "invalid-input",
      "no column has distances. Give a row for each pair of a user and a site with its distance, or a column for each site.",
    );
  setAside(columns, others.concat(idColumn));
  return { idColumn, cells: setAside(columns, cells) };
}

function setAside(columns: Columns, list: number[]): number[] {
  for (const column of list) columns.withhold(column);
  return list;
}

function findIds(
  columns: Columns,
  samples: readonly string[][],
  isText: (column: number) => boolean,
  list: UserList | undefined,
  { options }: Context,
): number {
  const { table } = columns;
  const names = table.columns;
  const named = options.from ?? options.to;
  if (named !== undefined) {
    const column = columnsCalled(names, named).at(0);
    if (column !== undefined) return column;
    const flag = option(options.from === undefined ? "to" : "from");
    throw columns.refusal(
      "invalid-input",
      say`there is no column ${quote(named)}. Give ${flag} one of ${quoteAll(names)}.`,
    );
  }
  // pandas and R number the rows in a first column, even where the next one has their ids.
  const isSerial = samples[0].every((cell, row) => Number(cell) - row === Number(samples[0][0]));
  if (
    isSerial &&
    /^(|unnamed: 0|x|objectid|fid)$/i.test(names[0]) &&
    (isText(1) || NAMES_IDS.test(bareName(names[1])))
  )
    return 1;
  if (isText(0) || (!table.fixed && isCornerName(names[0]))) return 0;
  const later = names.findIndex(
    (name, column) => /^(\w+_)?id$/i.test(name) || (isText(column) && isCornerName(name)),
  );
  if (later >= 0) return later;
  return hasIdsFirst(table, samples[0], list) ? 0 : names.findIndex((_, column) => isText(column));
}

/** Whether the numbers in the first column are ids, and not the distances to a first site. */
function hasIdsFirst(
  { columns: names }: Table,
  cells: readonly string[],
  list?: UserList,
): boolean {
  const ids = idTableOf(Array.from(new Set(cells)));
  if (ids.count < cells.length || cells.some(saysNoWay)) return false;
  if (list?.match(ids)?.found === ids.count) return true;
  const [first, second] = names.map((name) => name.replace(/\d+$/, ""));
  return first !== second && cells.every((cell) => /^(0\d.*|\d+)$/.test(cell));
}
