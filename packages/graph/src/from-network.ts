import { assembleTree } from "./assemble.js";
import { checkEdges, disconnectedError } from "./check-network.js";
import { cycleError, findCycle } from "./cycle.js";
import type { DemandArrays } from "./demands.js";
import type { Network } from "./network.js";
import { peelLeaves } from "./peel.js";
import type { Tree } from "./tree.js";

/**
 * Builds a tree from edges between numbered nodes, rooted at node 0. This is the door for readers
 * that number the ids themselves. The tree keeps `ids` and copies the rest. O(n).
 *
 * @throws {@link TreeError} if the network is no tree, or a number is unusable.
 * @category Build a network
 */
export function treeFromNetwork(network: Network & DemandArrays): Tree {
  const { ids, from } = network;
  checkEdges(network, false);
  const { upward, count, edgeUp, parentOf } = peelLeaves(network, from.length, 0);
  if (count !== ids.count - 1 || count !== from.length) {
    const cycle = findCycle(network);
    throw cycle ? cycleError(ids, cycle.nodes) : disconnectedError(network);
  }

  return assembleTree({ ids, parentOf, length: network.length, edgeUp, upward }, network);
}
