import type { Polylines } from "./polylines.js";

/**
 * The coordinates of some points.
 *
 * @category Points and maps
 */
export interface Places {
  /** Each point's easting or longitude. */
  readonly x: ArrayLike<number>;
  /** Each point's northing or latitude. */
  readonly y: ArrayLike<number>;
}

/**
 * Nodes on a map, and the lines between them. Splitting, joining and snapping each make one, and
 * in all of them a piece runs the same way as what it was cut from.
 *
 * @category Points and maps
 */
export interface LineNetwork {
  /** Each node's easting or longitude. */
  readonly x: Float64Array;
  /** Each node's northing or latitude. */
  readonly y: Float64Array;
  /** The node that each edge starts at. */
  readonly from: Int32Array;
  /** The node that it ends at. */
  readonly to: Int32Array;
  /** Each edge's vertices, at least two, from `from` to `to`. */
  readonly shapes: Polylines;
}

/**
 * A network that was cut from other lines.
 *
 * @category Points and maps
 */
export interface Pieces extends LineNetwork {
  /** The line that each edge is a piece of. It never falls. */
  readonly origin: Int32Array;
}

export type DrawnEdges = Omit<LineNetwork, "x" | "y">;

/** A place on an edge: a part of the way from one of its vertices to the next. */
export interface Spot {
  readonly edge: number;
  /** That vertex's number among those of all shapes. */
  readonly vertex: number;
  readonly part: number;
  readonly x: number;
  readonly y: number;
}

/** The node that a spot is, or -1 if it lies inside its edge. */
export function nodeAt({ from, to, shapes }: DrawnEdges, { edge, vertex, part }: Spot): number {
  if (vertex === shapes.start[edge] && part === 0) return from[edge];
  return vertex + 2 === shapes.start[edge + 1] && part === 1 ? to[edge] : -1;
}

/**
 * The part of its origin's length that each piece has. The pieces of an origin without any length
 * get equal parts. O(pieces).
 *
 * @param shares - Where to write them, which may be `lengths` itself.
 * @category Points and maps
 */
export function sharesOf(
  lengths: Float64Array,
  origin: Int32Array,
  shares: Float64Array = new Float64Array(lengths.length),
): Float64Array {
  for (let first = 0, end = 0; first < shares.length; first = end) {
    let total = 0;
    for (; origin[end] === origin[first]; end++) total += lengths[end];
    for (let piece = first; piece < end; piece++)
      shares[piece] = total > 0 ? lengths[piece] / total : 1 / (end - first);
  }
  return shares;
}
