import type { Network } from "./network.js";
import type { Tree } from "./tree.js";

/**
 * Where a network's nodes and edges lie on a map. Distances never come from here.
 *
 * @category Points and maps
 */
export interface Geometry {
  /** Each node's easting or longitude. */
  readonly x: ArrayLike<number>;
  /** Each node's northing or latitude. */
  readonly y: ArrayLike<number>;
  /** Whether the coordinates are known to be longitude and latitude. */
  readonly geographic?: boolean;
  /** The name of the coordinate system, if the input gave one. */
  readonly crs?: string;
  /**
   * The vertices of the edges that bend, as x, y, x, y … The key is the numbers of the two ends,
   * such as `"4 7"` for a line that runs from node 4 to node 7.
   */
  readonly bends?: ReadonlyMap<string, readonly number[]>;
  /** The same for a tree alone: the key is a node, and the line runs to it from its parent. */
  readonly lines?: ReadonlyMap<number, readonly number[]>;
}

/** The line between two nodes if it bends, and whether it starts at the second. */
type LineFinder = (
  from: number,
  to: number,
) => { line: readonly number[]; backward: boolean } | undefined;

/** The geometries that can find a line without building `bends`. A copy of one is not among them. */
export const lineFinders = new WeakMap<Geometry, LineFinder>();

/**
 * The vertices of the edge between two nodes, from `from` to `to`, as x, y, x, y … O(vertices).
 *
 * @category Points and maps
 */
export function edgeLine(
  graph: Tree | Network,
  geometry: Geometry,
  from: number,
  to: number,
): readonly number[] {
  const find = lineFinders.get(geometry);
  const found = find ? find(from, to) : storedLine(graph, geometry, from, to);
  if (found) {
    const { line, backward } = found;
    return backward ? line.map((_, i) => line[(line.length - 1 - i) ^ 1]) : line;
  }
  const { x, y } = geometry;
  return [x[from], y[from], x[to], y[to]];
}

function storedLine(
  graph: Tree | Network,
  { bends, lines }: Geometry,
  from: number,
  to: number,
): ReturnType<LineFinder> {
  const between = (a: number, b: number): readonly number[] | undefined =>
    ("parentOf" in graph && graph.parentOf[b] === a ? lines?.get(b) : undefined) ??
    (bends?.size ? bends.get(`${a} ${b}`) : undefined);
  const forward = between(from, to);
  const line = forward ?? between(to, from);
  return line && { line, backward: !forward };
}
