import type { Ground } from "./crs/ground.js";
import { indexesWhere } from "./grouping.js";
import type { Polylines } from "./polylines.js";
import { SegmentIndex } from "./segment-index.js";

/**
 * Makes a function that tells how far a place is from the nearest of one or more lines. O(v log v)
 * for v vertices, and then O(log v) a call, as a rule.
 */
export function distanceFinder(
  shapes: Polylines,
  ground: Ground,
): (x: number, y: number) => number {
  const lines = indexesWhere(shapes.start.length - 1, () => true);
  // The index looks at the lines' nodes only to break ties, which leave the distance as it is.
  const index = new SegmentIndex({ from: lines, to: lines, shapes }, ground, lines);
  return (x, y) => {
    const spot = index.place(x, y);
    return ground.distance(x, y, spot.x, spot.y);
  };
}
