import { findComponents } from "./components.js";
import { selfLoopError } from "./cycle.js";
import { checkCount } from "./demands.js";
import { amountError, isAmount, show, TreeError } from "./errors.js";
import type { Network } from "./network.js";

/**
 * Checks that a network is connected, and that its edges have usable ends and lengths. Cycles,
 * loops and parallel edges pass. Nearly linear time.
 *
 * @throws {@link TreeError} at the first fault.
 * @category Build a network
 */
export function checkNetwork(network: Network): void {
  checkEdges(network, true);
  if (findComponents(network).count > 1) throw disconnectedError(network);
}

export function checkEdges({ ids, from, to, length }: Network, allowLoops: boolean): void {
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
    if (from[edge] === to[edge] && !allowLoops) throw selfLoopError(ids, from[edge]);
    if (!isAmount(length[edge])) {
      const ends = `${show(ids.idOf(from[edge]))} - ${show(ids.idOf(to[edge]))}`;
      throw amountError(length[edge], `The length of edge ${ends}`);
    }
  }
}

export function disconnectedError(network: Network): TreeError {
  const { ids } = network;
  const { count, componentOf } = findComponents(network);
  const stray = ids.idOf(componentOf.indexOf(1));
  return new TreeError(
    "disconnected",
    `The network has ${count} components: no path joins ${show(ids.idOf(0))} and ${show(stray)}. Connect them, or keep only one.`,
  );
}
