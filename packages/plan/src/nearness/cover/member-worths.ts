import type { RootBound } from "./root-bound.js";

/** No plan's value exceeds the constant and the worths of its members. */
export interface MemberWorths {
  readonly constant: number;
  readonly worths: Float64Array;
}

/** The root's Lagrangian bound, with the budget's charges taken from the worths. */
export function memberWorths({ source, columns, multipliers }: RootBound): MemberWorths {
  const { side, base } = source;
  const { costs, budget, size } = side.space;
  const { worths, knapsack } = multipliers.bound(columns);
  const { rate } = knapsack;
  const credit = rate > 0 ? Math.ceil(rate * budget) + 1 : 0;
  const constant = multipliers.ofRow.reduce((sum, multiplier) => sum + multiplier, base + credit);
  // A member that has been dropped is in no plan of interest.
  const net = new Float64Array(size).fill(-Infinity);
  columns.forEach(({ region }, item) => {
    for (const member of region.members)
      net[member] = worths[item] - Math.floor(rate * costs[member]);
  });
  return { constant, worths: net };
}
