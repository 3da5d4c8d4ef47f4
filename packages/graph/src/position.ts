import type { Places } from "./tree.js";

/**
 * A point as the algorithms see it: `rise` whole units above a place, short of its parent.
 *
 * @category For algorithm authors
 */
export interface Position {
  /** The place at the point, or the lower end of the point's edge. */
  readonly place: number;
  /** 0 at the place itself. */
  readonly rise: number;
}

/**
 * The lowest place that has both places in its subtree. O(edges between it and `a`).
 *
 * @category For algorithm authors
 */
export function commonAncestor(places: Places, a: number, b: number): number {
  const { parent, end } = places;
  while (a > b || end[a] <= b) a = parent[a];
  return a;
}

/** The depth of the highest point on the path between two positions. */
function turningDepth(places: Places, a: Position, b: Position): number {
  const { depth } = places;
  const fork = commonAncestor(places, a.place, b.place);
  return Math.min(depth[fork], depth[a.place] - a.rise, depth[b.place] - b.rise);
}

/**
 * The distance between two positions, in whole units. O(edges between them).
 *
 * @category For algorithm authors
 */
export function unitsBetween(places: Places, a: Position, b: Position): number {
  const { depth } = places;
  return depth[a.place] - a.rise + depth[b.place] - b.rise - 2 * turningDepth(places, a, b);
}

/**
 * The position `units` along the path from `from` to `to`. O(edges between them).
 *
 * @category For algorithm authors
 */
export function positionToward(
  places: Places,
  from: Position,
  to: Position,
  units: number,
): Position {
  const turn = turningDepth(places, from, to);
  const climb = places.depth[from.place] - from.rise - turn;
  return units <= climb
    ? ancestorAtDepth(places, from.place, turn + climb - units)
    : ancestorAtDepth(places, to.place, turn + units - climb);
}

function ancestorAtDepth({ parent, depth }: Places, place: number, wanted: number): Position {
  while (place > 0 && depth[parent[place]] >= wanted) place = parent[place];
  return { place, rise: depth[place] - wanted };
}

/**
 * The distance from a position to every place, in whole units. O(n).
 *
 * @category For algorithm authors
 */
export function unitsFrom(places: Places, from: Position): Float64Array {
  const { count, parent, end, depth } = places;
  const units = new Float64Array(count);
  const ownDepth = depth[from.place] - from.rise;
  for (let place = 0; place < count; place++) {
    const above = parent[place];
    const onRootPath = place <= from.place && from.place < end[place];
    units[place] = onRootPath
      ? Math.abs(ownDepth - depth[place])
      : units[above] + (depth[place] - depth[above]);
  }
  return units;
}
