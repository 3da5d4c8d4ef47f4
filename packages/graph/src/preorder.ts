import type { NodeIds } from "./ids.js";

/** A checked tree, not yet laid out. */
export interface RootedNodes {
  readonly ids: NodeIds;
  readonly parentOf: Int32Array;
  /** The length of each node's edge to its parent: by node, or else by `edgeUp`. */
  readonly length: ArrayLike<number>;
  readonly edgeUp?: Int32Array;
  /** All nodes, each before its parent. */
  readonly upward: Int32Array;
}

/** The nodes by their rank in preorder. */
export interface Preorder {
  readonly rankOf: Int32Array;
  readonly nodeAt: Int32Array;
  readonly parent: Int32Array;
}

/** Needs no lists of children: a node's rank is its parent's plus the sizes of earlier siblings. */
export function sortInPreorder({
  parentOf,
  length,
  edgeUp,
  upward,
}: RootedNodes): Preorder & { length: Float64Array } {
  const count = upward.length;
  const descendants = new Int32Array(count).fill(0);
  const rankOf = new Int32Array(count);
  for (let i = 0; i < count - 1; i++) {
    const node = upward[i];
    const above = parentOf[node];
    rankOf[node] = descendants[above] + 1;
    descendants[above] += descendants[node] + 1;
  }
  for (let i = count - 2; i >= 0; i--) rankOf[upward[i]] += rankOf[parentOf[upward[i]]];

  // Fresh memory costs as much as a pass, so the spent arrays are used again. A loop that scatters
  // into one array is faster than one that scatters into three.
  const sorted = { rankOf, nodeAt: descendants, parent: upward, length: new Float64Array(count) };
  for (let node = 0; node < count; node++) sorted.nodeAt[rankOf[node]] = node;
  for (let node = 0; node < count; node++) {
    sorted.parent[rankOf[node]] = parentOf[node] < 0 ? -1 : rankOf[parentOf[node]];
  }
  for (let node = 0; node < count; node++) {
    if (parentOf[node] >= 0) sorted.length[rankOf[node]] = length[edgeUp ? edgeUp[node] : node];
  }
  return sorted;
}
