import type { Room } from "../../allowed/room.js";
import type { Column, ColumnSource } from "./column.js";
import type { Descent } from "./multipliers.js";
import { Swaps } from "./swaps.js";

/** Rounds a descent to a plan: the items that its knapsack favoured, improved by swaps among these items. */
export function swapsFrom(
  room: Room,
  rows: Pick<ColumnSource, "side" | "rowCount">,
  columns: readonly Column[],
  { picks, worths, short }: Descent,
  items: readonly number[],
): Swaps {
  const order = items.toSorted((a, b) => picks[b] - picks[a] || worths[b] - worths[a]);
  const listed = order.map((item) => short[item]);
  const swaps = new Swaps(room, rows, listed).improve(listed);
  if (short === columns) return swaps;
  const chosen = new Set(swaps.selection);
  return new Swaps(
    room,
    rows,
    columns.filter(({ member }) => chosen.has(member)),
  );
}
