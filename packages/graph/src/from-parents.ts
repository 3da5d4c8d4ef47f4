import { assembleTree } from "./assemble.js";
import { cycleError, selfLoopError } from "./cycle.js";
import { checkCount, type DemandArrays } from "./demands.js";
import { amountError, isAmount, show, TreeError } from "./errors.js";
import { indexIds, type NodeIds } from "./ids.js";
import type { Tree } from "./tree.js";

/**
 * A tree as arrays with one entry a node, in any order of the nodes.
 *
 * @category Build a network
 */
export interface ParentArrays extends DemandArrays {
  /** Each node's parent, and -1 for the root. */
  readonly parent: ArrayLike<number>;
  /** The length of each node's edge to its parent. The root's entry is not read. */
  readonly length: ArrayLike<number>;
}

/**
 * Builds a tree from parent arrays, which it copies. The ids are the indexes. O(n).
 *
 * @example
 * ```ts
 * treeFromParents({ parent: [-1, 0, 0], length: [0, 4, 2], demand: [1, 3, 2] });
 * ```
 * @throws {@link TreeError} if the arrays describe no tree, or a number is unusable.
 * @category Build a network
 */
export function treeFromParents(arrays: ParentArrays): Tree {
  const count = (arrays as Partial<ParentArrays> | undefined)?.parent?.length;
  if (!count) throw new TreeError("empty", "`parent` has no entries. Give at least one node.");
  checkCount(arrays.length, "length", count);
  const ids = indexIds(count);
  const childCount = countChildren(ids, arrays);
  const parentOf = new Int32Array(arrays.parent);
  const upward = orderUpward(ids, parentOf, childCount);
  return assembleTree({ ids, parentOf, length: arrays.length, upward }, arrays);
}

function countChildren(ids: NodeIds, { parent, length }: ParentArrays): Int32Array {
  const { count } = ids;
  const childCount = new Int32Array(count);
  const roots: number[] = [];
  for (let node = 0; node < count; node++) {
    const above = parent[node];
    if (above === -1) {
      roots.push(node);
      continue;
    }
    if (above >>> 0 !== above || above >= count) {
      throw new TreeError(
        "unknown-node",
        `The parent of node ${node} is ${show(above)}. Use an index from 0 to ${count - 1}, or -1 for the root.`,
      );
    }
    if (above === node) throw selfLoopError(ids, node);
    if (!isAmount(length[node])) throw amountError(length[node], `The length of node ${node}`);
    childCount[above]++;
  }
  if (roots.length > 1) {
    throw new TreeError(
      "disconnected",
      `The network has ${roots.length} components: nodes ${roots[0]} and ${roots[1]} both have the parent -1. Keep one root.`,
    );
  }
  return childCount;
}

/** Lists each node once all of its children are listed. */
function orderUpward(ids: NodeIds, parentOf: Int32Array, waiting: Int32Array): Int32Array {
  const upward = new Int32Array(ids.count);
  let listed = 0;
  for (let start = upward.length - 1; start >= 0; start--) {
    for (let node = start; node >= start && waiting[node] === 0;) {
      upward[listed++] = node;
      node = parentOf[node];
      if (node >= 0) waiting[node]--;
    }
  }
  if (listed === upward.length) return upward;

  // Only the nodes of a cycle wait for ever.
  const cycle = [waiting.findIndex((children) => children > 0)];
  for (let node = parentOf[cycle[0]]; node !== cycle[0]; node = parentOf[node]) cycle.push(node);
  throw cycleError(ids, cycle);
}
