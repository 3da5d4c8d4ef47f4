import type { Network } from "./network.js";

/** A forest's component, rooted. */
export interface Peeled {
  /** The nodes that came off, each before its parent. */
  readonly upward: Int32Array;
  /** How many came off. In a tree that is all but the root. */
  readonly count: number;
  /** For each of those, the edge to its parent. */
  readonly edgeUp: Int32Array;
  /** In a tree, each node's parent, and -1 for the root. */
  readonly parentOf: Int32Array;
}

/**
 * Roots the first `edgeCount` edges by taking off leaves until only `root` is left. Each node keeps
 * the XOR of its edges, which for a leaf is its one edge, so no adjacency lists are built.
 */
export function peelLeaves({ ids, from, to }: Network, edgeCount: number, root: number): Peeled {
  // Zeroing costs less than to have fresh memory fetched once to read and again to write.
  const degree = new Int32Array(ids.count).fill(0);
  const edgeUp = new Int32Array(ids.count).fill(0);
  for (let edge = 0; edge < edgeCount; edge++) {
    degree[from[edge]]++;
    degree[to[edge]]++;
    edgeUp[from[edge]] ^= edge;
    edgeUp[to[edge]] ^= edge;
  }

  // A node that is off has no degree, so its entry holds its parent instead, as a negative number.
  const upward = new Int32Array(ids.count);
  let count = 0;
  for (let start = degree.length - 1; start >= 0; start--) {
    for (let node = start; node >= start && degree[node] === 1 && node !== root;) {
      const edge = edgeUp[node];
      const parent = node ^ from[edge] ^ to[edge];
      upward[count++] = node;
      degree[node] = ~parent;
      degree[parent]--;
      edgeUp[parent] ^= edge;
      node = parent;
    }
  }
  for (let node = 0; node < degree.length; node++) degree[node] = ~degree[node];
  return { upward, count, edgeUp, parentOf: degree };
}
