import { edgeLine, lineFinders, type Geometry } from "./geometry.js";
import type { Network } from "./network.js";
import type { Tree } from "./tree.js";

/**
 * A geometry whose edges' vertices are fetched when they are needed, from wherever they are stored.
 * Its `bends` and `lines` are plain maps, but are built only if they are read, which
 * {@link edgeLine} does not do. O(1), and O(edges) at the first use.
 *
 * @param bendOf - An edge's vertices as x, y, x, y … if it bends, and whether they start at its `to`.
 * @param tree - The same network as a tree, if the geometry is to have `lines`.
 * @category For algorithm authors
 */
export function geometryOnDemand(
  places: Omit<Geometry, "bends" | "lines">,
  network: Pick<Network, "from" | "to">,
  bendOf: (edge: number) => { line: readonly number[]; backward: boolean } | undefined,
  tree?: Tree,
): Geometry {
  const { from, to } = network;
  const geometry: Geometry = { ...places };
  const onDemand = (key: string, make: () => unknown): void => {
    let value: unknown;
    Object.defineProperty(geometry, key, {
      enumerable: true,
      configurable: true,
      get: () => (value ??= make()),
      set(given: unknown) {
        Object.defineProperty(geometry, key, { value: given, writable: true });
        lineFinders.delete(geometry);
      },
    });
  };

  onDemand("bends", () => {
    const bends = new Map<string, readonly number[]>();
    for (let edge = 0; edge < from.length; edge++) {
      const bend = bendOf(edge);
      const [a, b] = [from[edge], to[edge]];
      if (bend) bends.set(bend.backward ? `${b} ${a}` : `${a} ${b}`, bend.line);
    }
    return bends;
  });
  if (tree) {
    onDemand("lines", () => {
      const lines = new Map<number, readonly number[]>();
      tree.parentOf.forEach((parent, node) => {
        const line = parent < 0 ? [] : edgeLine(tree, geometry, parent, node);
        if (line.length > 4) lines.set(node, line);
      });
      return lines;
    });
  }

  let edgeBetween: ((a: number, b: number) => number) | undefined;
  lineFinders.set(geometry, (a, b) => {
    const edge = (edgeBetween ??= edgeFinder(network, places.x.length))(a, b);
    const bend = edge < 0 ? undefined : bendOf(edge);
    return bend && { line: bend.line, backward: bend.backward === (from[edge] === a) };
  });
  return geometry;
}

/** Each edge is chained to that end which has fewer edges, so no chain is longer than √(2 edges). */
function edgeFinder(
  { from, to }: Pick<Network, "from" | "to">,
  nodeCount: number,
): (a: number, b: number) => number {
  const degree = new Int32Array(nodeCount);
  for (const ends of [from, to])
    for (let edge = 0; edge < ends.length; edge++) degree[ends[edge]]++;
  const holder = (a: number, b: number): number => ((degree[a] - degree[b] || a - b) < 0 ? a : b);
  const head = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) {
    const node = holder(from[edge], to[edge]);
    next[edge] = head[node];
    head[node] = edge;
  }
  return (a, b) => {
    let edge = head[holder(a, b)] ?? -1;
    while (edge >= 0 && from[edge] + to[edge] !== a + b) edge = next[edge];
    return edge;
  };
}
