import { groupBy } from "./grouping.js";
import type { Places } from "./line-network.js";
import { rangeOf } from "./statistics.js";

/** A side of the map is cut into 2 to the power of this many cells. Two such numbers fit an integer. */
const BITS = 15;
const CELLS = 2 ** BITS;

/**
 * The numbers of some places along Morton's curve, which keeps most neighbours near each other. In
 * one cell they go from west to east, so their own order counts only at one place. O(places), as a rule.
 */
export function alongCurve({ x, y }: Places): Int32Array {
  const [[west, east], [south, north]] = [rangeOf(x), rangeOf(y)];
  const scale = (CELLS - 1) / (Math.max(east - west, north - south) || 1);
  const keys = new Int32Array(x.length);
  for (let i = 0; i < keys.length; i++)
    keys[i] = (spread((x[i] - west) * scale) << 1) | spread((y[i] - south) * scale);

  const byLow = groupBy(
    keys.map((key) => key & (CELLS - 1)),
    CELLS,
  ).members;
  const order = groupBy(
    byLow.map((place) => keys[place] >> BITS),
    CELLS,
  ).members.map((i) => byLow[i]);
  const westFirst = (a: number, b: number): number => x[a] - x[b] || y[a] - y[b];
  for (let first = 0, end = 0; first < order.length; first = end) {
    while (end < order.length && keys[order[end]] === keys[order[first]]) end++;
    if (end - first > 1) order.subarray(first, end).sort(westFirst);
  }
  return order;
}

/** Puts a 0 before each bit of a number's whole part. */
function spread(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}
