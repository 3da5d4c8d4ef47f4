import type { Region } from "@tree/distances/internal";
import type { SiteFields } from "../site-fields.js";

/**
 * What a site, or a region, would add in each row. Several columns together add each row's greatest
 * amount. A row is a user, or some users who are alike.
 */
export interface Column {
  readonly region: Region;
  /** The region's cheapest member, which stands for it in a knapsack. */
  readonly member: number;
  readonly rows: Int32Array;
  /** Whole numbers above 0. */
  readonly amounts: Float64Array;
}

/** A side's value as a base, and what the columns of its plan add. */
export interface ColumnSource {
  readonly side: SiteFields;
  /** The value with no member. */
  readonly base: number;
  readonly rowCount: number;
  /** Whether a row has two different amounts at most, so that many rows are alike. */
  readonly hasTwoLevels: boolean;
  /** Where amounts fall with the distance, how fast they do in each row. */
  readonly slopes?: Float64Array;
  columnOf(region: Region): Column;
}

export function cheapestOf({ space: { costs } }: SiteFields, { members }: Region): number {
  return members.reduce((one, other) =>
    (costs[other] - costs[one] || other - one) < 0 ? other : one,
  );
}

export function isSingle({ region }: Column): boolean {
  return region.members.length === 1;
}

export function entriesOf(columns: readonly Column[]): number {
  return columns.reduce((sum, { rows }) => sum + rows.length, 0);
}

export function membersOf(columns: readonly Column[]): Int32Array {
  return new Int32Array(columns.length).map((_, item) => columns[item].member);
}

export function raiseTo(level: Float64Array, { rows, amounts }: Column): void {
  for (let entry = 0; entry < rows.length; entry++) {
    if (amounts[entry] > level[rows[entry]]) level[rows[entry]] = amounts[entry];
  }
}

/** By how much a column's amounts exceed a level for each row. */
export function excess({ rows, amounts }: Column, level: Float64Array): number {
  let twice = 0;
  for (let entry = 0; entry < rows.length; entry++) {
    const difference = amounts[entry] - level[rows[entry]];
    // This spares a branch that no processor can predict.
    twice += difference + Math.abs(difference);
  }
  return twice / 2;
}

/** The columns with only the entries that exceed a level, and less that level if it is to be subtracted. */
export function above(
  columns: readonly Column[],
  level: Float64Array,
  subtracts: boolean,
): Column[] {
  const allRows = new Int32Array(entriesOf(columns) + 1);
  const allAmounts = new Float64Array(allRows.length);
  const factor = Number(subtracts);
  let end = 0;
  return columns.map(({ region, member, rows, amounts }) => {
    const start = end;
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry];
      allRows[end] = row;
      allAmounts[end] = amounts[entry] - factor * level[row];
      end += Number(amounts[entry] > level[row]);
    }
    return {
      region,
      member,
      rows: allRows.subarray(start, end),
      amounts: allAmounts.subarray(start, end),
    };
  });
}
