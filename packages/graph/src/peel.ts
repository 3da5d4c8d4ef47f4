import type { Network } from "./network.js";

/** A forest's component, rooted. */
export interface Peeled {
  /** The nodes that came off, each before its parent. */
  readonly upward: Int32Array;
  /** How many came off. In a tree that is all but the root. */
  readonly count: number;
  /** For each of those, the edge to its parent. */
  readonly edgeUp: Int32Array;
}

/**
 * Roots the first `edgeCount` edges by taking off leaves until only `root` is left. Each node keeps
 * the XOR of its edges, which for a leaf is its one edge, so no adjacency lists are built.
 */
export function peelLeaves({ ids, from, to }: Network, edgeCount: number, root: number): Peeled {
  const degree = new Int32Array(ids.count);
  const edgeUp = new Int32Array(ids.count);
  for (let edge = 0; edge < edgeCount; edge++) {
    degree[from[edge]]++;
    degree[to[edge]]++;
    edgeUp[from[edge]] ^= edge;
    edgeUp[to[edge]] ^= edge;
  }

  const upward = new Int32Array(ids.count);
  let count = 0;
  for (let start = degree.length - 1; start >= 0; start--) {
    for (let node = start; node >= start && degree[node] === 1 && node !== root;) {
      const edge = edgeUp[node];
      upward[count++] = node;
      degree[node] = 0;
      node ^= from[edge] ^ to[edge];
      degree[node]--;
      edgeUp[node] ^= edge;
    }
  }
  return { upward, count, edgeUp };
}
