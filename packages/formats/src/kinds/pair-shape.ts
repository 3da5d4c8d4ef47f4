/** How a list of pairs of ids is made up. */
export interface PairCounts {
  readonly rows: number;
  /** How many different ids there are in the first column, in the second, and in both together. */
  readonly starts: number;
  readonly ends: number;
  readonly ids: number;
}

/** Fewer nodes than this may well all be joined in a network. */
const FEWEST_NODES_IN_SQUARE = 8;

/**
 * How many pairs the ids could form, if the list has more than half of them, as a table of distances
 * does and a network does not. O(1).
 */
export function pairsIfMostAreListed({ rows, starts, ends, ids }: PairCounts): number | undefined {
  const isTwoSided = starts + ends === ids;
  if (rows <= ids || (!isTwoSided && ids < FEWEST_NODES_IN_SQUARE)) return undefined;
  const pairs = isTwoSided ? starts * ends : (ids * (ids - 1)) / 2;
  return 2 * rows > pairs ? pairs : undefined;
}
