import type { PlanSpace } from "../../allowed/plan-space.js";
import type { Effort } from "../../search/effort.js";
import { above, entriesOf, excess, raiseTo, type Column } from "./column.js";

/** Columns, with a multiplier for each row. */
export interface Cover {
  readonly columns: readonly Column[];
  readonly multipliers: Float64Array;
}

/**
 * What is left of a cover once some columns are taken, and what those add.
 *
 * @param hasTwoLevels - Whether each row has two different amounts at most. Then the rows that all
 * columns treat alike become one, so the problem shrinks with every column that is dropped.
 */
export function reduced(
  { columns, multipliers }: Cover,
  taken: readonly Column[],
  hasTwoLevels: boolean,
): Cover & { added: number } {
  const floor = new Float64Array(multipliers.length);
  for (const column of taken) raiseTo(floor, column);
  const added = floor.reduce((a, b) => a + b, 0);
  if (hasTwoLevels) return { ...merged({ columns, multipliers }, floor), added };
  return {
    columns: taken.length > 0 ? above(columns, floor, true) : columns,
    multipliers: multipliers.map((multiplier, row) => Math.max(0, multiplier - floor[row])),
    added,
  };
}

function merged({ columns, multipliers }: Cover, floor: Float64Array): Cover {
  const top = floor.slice();
  for (const column of columns) raiseTo(top, column);
  const { groupOf, groups, entries } = groupRows(columns, floor, top);

  const groupMultipliers = new Float64Array(groups);
  for (let row = 0; row < floor.length; row++) {
    if (groupOf[row] >= 0)
      groupMultipliers[groupOf[row]] += Math.max(
        0,
        Math.min(multipliers[row], top[row]) - floor[row],
      );
  }

  const allRows = new Int32Array(entries);
  const allAmounts = new Float64Array(entries);
  const entryOf = new Int32Array(groups).fill(-1);
  let end = 0;
  const left = columns.map(({ region, member, rows, amounts }) => {
    const start = end;
    for (let entry = 0; entry < rows.length; entry++) {
      const amount = amounts[entry] - floor[rows[entry]];
      if (amount <= 0) continue;
      const group = groupOf[rows[entry]];
      if (entryOf[group] < start) allRows[(entryOf[group] = end++)] = group;
      allAmounts[entryOf[group]] += amount;
    }
    return {
      region,
      member,
      rows: allRows.subarray(start, end),
      amounts: allAmounts.subarray(start, end),
    };
  });
  return { columns: left, multipliers: groupMultipliers };
}

/** Each column splits every group into those to which it gives nothing, something, and the most. */
function groupRows(
  columns: readonly Column[],
  floor: Float64Array,
  top: Float64Array,
): { groupOf: Int32Array; groups: number; entries: number } {
  const groupOf = new Int32Array(floor.length);
  const successor = new Int32Array(2 * (entriesOf(columns) + 1));
  let count = 1;
  let entries = 0;
  for (const { rows, amounts } of columns) {
    const firstNew = count;
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry];
      if (amounts[entry] <= floor[row]) continue;
      const slot = 2 * groupOf[row] + Number(amounts[entry] === top[row]);
      if (successor[slot] < firstNew) successor[slot] = count++;
      groupOf[row] = successor[slot];
      entries++;
    }
  }
  // The groups that still have rows are numbered anew. Group 0 gets nothing from any column.
  const number = successor.fill(-1, 0, count);
  let groups = 0;
  for (let row = 0; row < groupOf.length; row++) {
    const group = groupOf[row];
    if (group > 0 && number[group] < 0) number[group] = groups++;
    groupOf[row] = number[group];
  }
  return { groupOf, groups, entries };
}

/** Drops each column that gives no row more than another of its group does, and costs no less. */
export function undominated(
  columns: readonly Column[],
  space: PlanSpace,
  multipliers: Float64Array,
  effort: Effort,
): Column[] {
  const level = new Float64Array(multipliers.length);
  // A column that holds another is worth as much, and has as many rows.
  const rest = columns
    .map((column) => ({ column, worth: excess(column, multipliers) }))
    .sort((a, b) => b.worth - a.worth || b.column.rows.length - a.column.rows.length)
    .map(({ column }) => column);
  const isApart = ({ member }: Column, { member: other }: Column): boolean =>
    space.costs[other] < space.costs[member] || space.groupOf(other) !== space.groupOf(member);
  for (let first = 0; first < rest.length; first++) {
    if (first % 64 === 0) effort.spend(64 * (rest.length - first));
    raiseTo(level, rest[first]);
    let kept = first + 1;
    for (let other = kept; other < rest.length; other++)
      if (exceeds(rest[other], level) || isApart(rest[first], rest[other]))
        rest[kept++] = rest[other];
    if (kept < rest.length) rest.length = kept;
    const { rows } = rest[first];
    for (let entry = 0; entry < rows.length; entry++) level[rows[entry]] = 0;
  }
  return rest;
}

function exceeds({ rows, amounts }: Column, level: Float64Array): boolean {
  for (let entry = 0; entry < rows.length; entry++)
    if (amounts[entry] > level[rows[entry]]) return true;
  return false;
}
