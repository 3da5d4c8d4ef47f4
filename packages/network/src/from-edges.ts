import { checkNetwork, numberNodes, usersOf } from "@tree/graph";
import type { TreeInput, WeightedNetwork } from "@tree/graph";

/**
 * Builds a network from the same plain data as `treeFromEdges`, but allows cycles. The arrays hold
 * every edge that was given. The searches ignore loops, and of parallel edges all but the shortest.
 * Nearly linear time.
 *
 * @example
 * ```ts
 * networkFromEdges({
 *   edges: [
 *     { from: "a", to: "b", length: 4 },
 *     { from: "b", to: "c", length: 3 },
 *     { from: "c", to: "a", length: 5 },
 *   ],
 * });
 * ```
 * @throws `TreeError` if the network is not connected, or an id or a number is unusable.
 * @category Build a network
 */
export function networkFromEdges(input: TreeInput): WeightedNetwork {
  const network = numberNodes(input);
  checkNetwork(network);
  // Weighing the users checks their demands and shares.
  usersOf(network);
  return network;
}
