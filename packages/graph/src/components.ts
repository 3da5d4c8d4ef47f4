import { DisjointSets } from "./disjoint-sets.js";
import type { Network } from "./network.js";

/**
 * The connected parts of a network.
 *
 * @category Build a network
 */
export interface Components {
  /** How many components there are. */
  readonly count: number;
  /** Each node's component, numbered from 0 in the order of their first nodes. */
  readonly componentOf: Int32Array;
}

/**
 * Finds the connected parts of a network, in nearly linear time.
 *
 * @category Build a network
 */
export function findComponents(network: Network): Components {
  const { ids, from, to } = network;
  const sets = new DisjointSets(ids.count);
  for (let edge = 0; edge < from.length; edge++) sets.join(from[edge], to[edge]);

  const componentOf = new Int32Array(ids.count).fill(-1);
  let count = 0;
  for (let node = 0; node < componentOf.length; node++) {
    const representative = sets.find(node);
    if (componentOf[representative] < 0) componentOf[representative] = count++;
    componentOf[node] = componentOf[representative];
  }
  return { count, componentOf };
}
