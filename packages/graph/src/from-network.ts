import { assembleTree } from "./assemble.js";
import { findComponents } from "./components.js";
import { cycleError, findCycle, selfLoopError } from "./cycle.js";
import { checkCount, type DemandArrays } from "./demands.js";
import { amountError, isAmount, show, TreeError } from "./errors.js";
import type { Network } from "./network.js";
import { peelLeaves } from "./peel.js";
import type { Tree } from "./tree.js";

/**
 * Builds a tree from edges between numbered nodes, rooted at node 0. This is the door for readers
 * that number the ids themselves. The tree keeps `ids` and copies the rest. O(n).
 *
 * @throws {@link TreeError} if the network is no tree, or a number is unusable.
 */
export function treeFromNetwork(network: Network & DemandArrays): Tree {
  const { ids, from, to } = network;
  checkEdges(network);
  const { upward, count, edgeUp } = peelLeaves(network, from.length, 0);
  if (count !== ids.count - 1 || count !== from.length) throw notATreeError(network);

  const parentOf = new Int32Array(ids.count);
  const length = new Float64Array(ids.count);
  parentOf[0] = -1;
  for (let node = 1; node <= count; node++) {
    const edge = edgeUp[node];
    parentOf[node] = node ^ from[edge] ^ to[edge];
    length[node] = network.length[edge];
  }
  return assembleTree({ ids, parentOf, length, upward }, network);
}

function checkEdges({ ids, from, to, length }: Network): void {
  const { count } = ids;
  if (count === 0) throw new TreeError("empty", "There are no nodes. Give at least one.");
  checkCount(to, "to", from.length);
  checkCount(length, "length", from.length);
  const isNode = (node: number): boolean => node >>> 0 === node && node < count;
  for (let edge = 0; edge < from.length; edge++) {
    if (!isNode(from[edge]) || !isNode(to[edge])) {
      throw new TreeError(
        "unknown-node",
        `Edge ${edge} joins ${show(from[edge])} and ${show(to[edge])}. Use node numbers from 0 to ${count - 1}.`,
      );
    }
    if (from[edge] === to[edge]) throw selfLoopError(ids, from[edge]);
    if (!isAmount(length[edge])) {
      const ends = `${show(ids.idOf(from[edge]))} - ${show(ids.idOf(to[edge]))}`;
      throw amountError(length[edge], `The length of edge ${ends}`);
    }
  }
}

function notATreeError(network: Network): TreeError {
  const { ids } = network;
  const cycle = findCycle(network);
  if (cycle) return cycleError(ids, cycle.nodes);
  const { count, componentOf } = findComponents(network);
  const stray = ids.idOf(componentOf.indexOf(1));
  return new TreeError(
    "disconnected",
    `The network has ${count} components: no path joins ${show(ids.idOf(0))} and ${show(stray)}. Connect them, or keep only one.`,
  );
}
