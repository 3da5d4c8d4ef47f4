import { treeFromNetwork } from "@tree/graph";
import type { Geometry, Network, Places, Tree } from "@tree/graph";
import { radialTree } from "./radial-tree.js";
import { isTree } from "./words/kinds.js";

/**
 * Coordinates that were made up for a drawing. Pictures say that they are schematic.
 *
 * @category Draw
 */
export interface Layout extends Geometry {
  /** Tells a layout from a map. */
  readonly schematic?: boolean;
  /** The numbers of the edges that have their true length, unless all have. */
  readonly toScale?: Int32Array;
}

/**
 * Coordinates in which every edge of a tree has its true length and no two cross. Each subtree gets
 * a wedge that grows with its leaves (the equal-angle method), from a centre at which none gets more
 * than half a turn. The result is turned so that it is wider than tall. O(n).
 *
 * Of a network it lays out a spanning tree of short ways from the middle, in O(nodes + edges).
 *
 * @category Draw
 */
export function layoutTree(graph: Tree | Network): Layout {
  if (isTree(graph)) return { ...coordinatesFor(graph), schematic: true };
  const edges = radialTree(graph);
  const [from, to, length] = [graph.from, graph.to, graph.length].map((values) =>
    Float64Array.from(edges, (edge) => values[edge]),
  );
  const layout = layoutTree(treeFromNetwork({ ids: graph.ids, from, to, length }));
  return edges.length < graph.from.length ? { ...layout, toScale: edges } : layout;
}

function coordinatesFor(tree: Tree): Geometry {
  const { x, y } = spreadInWedges(tree.places);
  const turn = -longAxis(x, y);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map((value) => value * tree.lengthUnit.size);
  const byNode = (value: (place: number) => number): Float64Array =>
    new Float64Array(tree.ids.count).map((_, node) => value(tree.placeOf[node]));
  return {
    x: byNode((place) => x[place] * cos - y[place] * sin),
    y: byNode((place) => x[place] * sin + y[place] * cos),
  };
}

/** The leaves of each subtree. A root with one child is a leaf too. */
function countLeaves({ count, parent, end }: Places): Int32Array {
  const leaves = new Int32Array(count);
  for (let place = count - 1; place > 0; place--) {
    if (end[place] === place + 1) leaves[place] = 1;
    leaves[parent[place]] += leaves[place];
  }
  if (end[1] === count) leaves[0]++;
  return leaves;
}

function spreadInWedges(places: Places): { x: Float64Array; y: Float64Array } {
  const { count, parent, end, depth } = places;
  const leaves = countLeaves(places);
  const anglePerLeaf = (2 * Math.PI) / leaves[0];
  const [x, y, wedgeStart] = [0, 1, 2].map(() => new Float64Array(count));
  const extend = (tail: number, head: number, leafCount: number): void => {
    const angle = wedgeStart[tail] + (leafCount * anglePerLeaf) / 2;
    const length = Math.abs(depth[head] - depth[tail]);
    x[head] = x[tail] + length * Math.cos(angle);
    y[head] = y[tail] + length * Math.sin(angle);
    wedgeStart[head] = wedgeStart[tail];
    wedgeStart[tail] += leafCount * anglePerLeaf;
  };

  const centre = Math.max(
    0,
    leaves.findLastIndex((inside) => 2 * inside > leaves[0]),
  );
  for (let child = centre; child > 0; child = parent[child])
    extend(child, parent[child], leaves[0] - leaves[child]);
  for (let place = 1; place < count; place++) {
    if (place > centre || end[place] <= centre) extend(parent[place], place, leaves[place]);
  }
  return { x, y };
}

/** The direction in which the points spread most. */
function longAxis(x: Float64Array, y: Float64Array): number {
  const [meanX, meanY] = [x, y].map(
    (values) => values.reduce((sum, value) => sum + value, 0) / values.length,
  );
  let cross = 0;
  let excess = 0;
  for (let i = 0; i < x.length; i++) {
    cross += (x[i] - meanX) * (y[i] - meanY);
    excess += (x[i] - meanX) ** 2 - (y[i] - meanY) ** 2;
  }
  return Math.atan2(2 * cross, excess) / 2;
}
