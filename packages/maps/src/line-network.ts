import type { Ground } from "./crs/ground.js";

/** Nodes on a map, and the lines between them. Each step of this stage makes one from another. */
export interface LineNetwork {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** Each edge's vertices, from `from` to `to`, as x, y, x, y … */
  readonly shape: readonly (readonly number[])[];
  /** The feature, or the edge of the file, that each edge is a piece of. */
  readonly origin: readonly number[];
}

/** A network to add nodes and edges to. */
export function emptyNetwork(): { [Key in keyof LineNetwork]: LineNetwork[Key][number][] } {
  return { x: [], y: [], from: [], to: [], shape: [], origin: [] };
}

/** A place on an edge: a part of the way from one of its vertices to the next. */
export interface Spot {
  readonly edge: number;
  /** The index of that vertex's x in the edge's shape. */
  readonly vertex: number;
  readonly part: number;
  readonly x: number;
  readonly y: number;
}

/** The node that a spot is, or -1 if it lies inside its edge. */
export function nodeAt({ from, to, shape }: LineNetwork, { edge, vertex, part }: Spot): number {
  if (vertex === 0 && part === 0) return from[edge];
  return vertex === shape[edge].length - 4 && part === 1 ? to[edge] : -1;
}

/**
 * The part of its origin's length that each edge has, by its length on the ground. The pieces of
 * an origin without any length get equal parts.
 */
export function sharesOf({ shape, origin }: LineNetwork, ground: Ground): Float64Array {
  const origins = origin.reduce((most, own) => Math.max(most, own + 1), 0);
  const totals = new Float64Array(origins);
  const pieces = new Int32Array(origins);
  const lengths = Float64Array.from(shape, (line) => ground.length(line));
  lengths.forEach((length, edge) => {
    totals[origin[edge]] += length;
    pieces[origin[edge]]++;
  });
  return lengths.map((length, edge) =>
    totals[origin[edge]] > 0 ? length / totals[origin[edge]] : 1 / pieces[origin[edge]],
  );
}

/** Lists the indexes of `keys` by key: those with the key k lie from `first[k]` up to `first[k + 1]`. */
export function groupBy(
  keys: ArrayLike<number>,
  keyCount: number,
): { first: Int32Array; members: Int32Array } {
  const first = new Int32Array(keyCount + 2);
  for (let i = 0; i < keys.length; i++) first[keys[i] + 2]++;
  for (let key = 2; key < first.length; key++) first[key] += first[key - 1];
  const members = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) members[first[keys[i] + 1]++] = i;
  return { first, members };
}
