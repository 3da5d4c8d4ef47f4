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
  const forward = storedLine(graph, geometry, from, to);
  if (forward) return forward;
  const back = storedLine(graph, geometry, to, from);
  if (back) return back.map((_, i) => back[(back.length - 1 - i) ^ 1]);
  const { x, y } = geometry;
  return [x[from], y[from], x[to], y[to]];
}

function storedLine(
  graph: Tree | Network,
  { bends, lines }: Geometry,
  from: number,
  to: number,
): readonly number[] | undefined {
  const line = "parentOf" in graph && graph.parentOf[to] === from ? lines?.get(to) : undefined;
  return line ?? (bends?.size ? bends.get(`${from} ${to}`) : undefined);
}
