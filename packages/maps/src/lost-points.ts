import { METRES } from "./crs/ground-unit.js";
import type { Ground } from "./crs/ground.js";
import type { Places } from "./line-network.js";
import { rangeOf } from "./statistics.js";

const [LEAST_METRES, LEAST_WIDTHS] = [100_000, 10];

/**
 * The distance from a map's lines beyond which a point cannot be meant for it, such as one at 0,0:
 * 100 km, or ten widths of the map if that is more. O(nodes).
 *
 * @param unit - The one that the ground measures in.
 */
export function lostBeyond({ x, y }: Places, ground: Ground, unit = "m"): number {
  let [west, east] = [0, 0];
  for (let node = 1; node < x.length; node++) {
    const eastward = ground.eastward(x[0], x[node]);
    west = Math.min(west, eastward);
    east = Math.max(east, eastward);
  }
  const [south, north] = rangeOf(y);
  const middle = (south + north) / 2;
  const width = Math.max((east - west) * ground.narrowing(middle), north - south);
  return Math.max(LEAST_METRES / METRES[unit], LEAST_WIDTHS * width * ground.scale(middle));
}
