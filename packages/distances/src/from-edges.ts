import { checkNetwork, numberNodes, usersOf } from "@tree/graph";
import type { EdgeInput, TreeInput, WeightedNetwork } from "@tree/graph";

/**
 * Builds a network from the same plain data as `treeFromEdges`, but allows cycles. The arrays hold
 * every edge that was given. The searches ignore loops, and of parallel edges all but the shortest.
 * `planSites` heeds `oneWay` and `reverseLength`. Nearly linear time.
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
  const numbered = numberNodes(input);
  const reverseLength = waysBack(input.edges);
  const network = reverseLength ? { ...numbered, reverseLength } : numbered;
  checkNetwork(network);
  // Weighing the users checks their demands and shares.
  usersOf(network);
  return network;
}

/** Each edge's length on the way back, if any edge has a direction. */
function waysBack(edges: readonly EdgeInput[]): Float64Array | undefined {
  const back = Float64Array.from(edges, ({ length, oneWay, reverseLength }) => {
    // The searches for one site take any values here, so a bad one is refused only by a plan.
    const isPlain =
      typeof (oneWay ?? false) === "boolean" && typeof (reverseLength ?? 0) === "number";
    if (!isPlain) return NaN;
    return oneWay ? Infinity : (reverseLength ?? length);
  });
  return back.some((length, edge) => length !== edges[edge].length) ? back : undefined;
}
