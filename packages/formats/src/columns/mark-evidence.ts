import type { Context } from "../context.js";
import { bareName, isRowNumber, tierOf } from "../table/column-names.js";
import { looksNumeric, markOf, type Mark } from "../table/number-text.js";
import { SAMPLE_ROWS, type Table } from "../table/table.js";
import { splitUnit } from "../table/unit-names.js";

/** A cell that can be read with one decimal mark only. */
export interface Witness {
  readonly mark: Mark;
  readonly text: string;
  readonly table: Table;
  readonly column: number;
  readonly line: number;
  /** Whether its column is called like a length or a demand. */
  readonly isAmount: boolean;
}

/** Columns in which `1,2` is a list, and `1.2` a code. */
const CODES =
  /(ids|codes?|phases?|lanes|nodes|refs?|list|version|date|datum|section|class|zones?)$/;

const sampled = new WeakMap<Table, Witness[]>();
const complete = new WeakMap<Table, Witness[]>();

/**
 * The cell that settles what `1.200` means in a column: one of the column itself, or else of the
 * file's other lengths and demands, or else of its other numbers. There is none if they disagree.
 */
export function findWitness(table: Table, column: number, context: Context): Witness | undefined {
  const tables = fileOf(table, context);
  const choose = (all: readonly Witness[]): readonly Witness[] | undefined =>
    [
      all.filter((witness) => witness.table === table && witness.column === column),
      all.filter((witness) => witness.isAmount),
      all,
    ].find((list) => list.length > 0);
  // A long table without commas is not searched to its end: its points are decimal ones anyway.
  const found =
    choose(tables.flatMap((each) => witnessesIn(each, false, context))) ??
    choose(tables.flatMap((each) => witnessesIn(each, each.hasNoCommas !== true, context)));
  return found?.every(({ mark }) => mark === found[0].mark) ? found[0] : undefined;
}

/** A length or demand among the file's first rows that has a decimal point. */
export function findPointAmount(table: Table, context: Context): Witness | undefined {
  return fileOf(table, context)
    .flatMap((each) => witnessesIn(each, false, context))
    .find(({ mark, isAmount }) => isAmount && mark === ".");
}

function fileOf(table: Table, { sameFile }: Context): readonly Table[] {
  return sameFile?.includes(table) ? sameFile : [table];
}

/** The first witness of each mark, in each column that holds numbers. */
function witnessesIn(table: Table, inAllRows: boolean, context: Context): Witness[] {
  const isComplete = inAllRows && table.rowLimit > SAMPLE_ROWS;
  const cache = isComplete ? complete : sampled;
  const cached = cache.get(table);
  if (cached) return cached;

  const columns = table.columns.flatMap((name, column) => {
    const isAmount = isAmountName(name, context);
    if (!isAmount && holdsCodes(name, table, context)) return [];
    return [{ column, isAmount, hasText: false, witnesses: [] as Witness[] }];
  });
  table.scan(
    (row) => {
      for (const entry of columns) {
        const { column, isAmount, witnesses } = entry;
        if (entry.hasText || row.isBlank(column) || table.isNumber?.(row.line, column)) continue;
        if (row.plainNumber(column) >= 0 && !row.hasPoint(column)) continue;
        const text = row.text(column).trim();
        const [number] = splitUnit(text);
        const mark = markOf(number);
        if (mark && !witnesses.some((witness) => witness.mark === mark))
          witnesses.push({ mark, text, table, column, line: row.line, isAmount });
        if (!mark && !isAmount && !looksNumeric(number) && !/^(n\/?a|nan|null|-)$/i.test(text))
          entry.hasText = true;
      }
    },
    isComplete ? Infinity : SAMPLE_ROWS,
  );
  const all = columns.flatMap(({ hasText, witnesses }) => (hasText ? [] : witnesses));
  cache.set(table, all);
  return all;
}

function isAmountName(name: string, { options }: Context): boolean {
  return (
    (["length", "demand", "leaderDemand", "followerDemand"] as const).some(
      (role) => tierOf(name, role) >= 0,
    ) || isOneOf(name, [options.length, options.demand])
  );
}

function holdsCodes(name: string, { fixed = {} }: Table, { options }: Context): boolean {
  const roles = ["from", "to", "id", "parent"] as const;
  return (
    isRowNumber(name) ||
    CODES.test(bareName(name)) ||
    roles.some((role) => tierOf(name, role) >= 0 || isOneOf(name, [options[role], fixed[role]]))
  );
}

function isOneOf(name: string, names: readonly (string | undefined)[]): boolean {
  return names.some((other) => other?.toLowerCase() === name.toLowerCase());
}
