import type { DemandArrays } from "./demands.js";
import type { NodeIds } from "./ids.js";

/**
 * A network that need not be a tree: edge `e` joins nodes `from[e]` and `to[e]`.
 *
 * @category Build a network
 */
export interface Network {
  /** The nodes' ids. */
  readonly ids: NodeIds;
  /** One end of each edge, as a node's number. */
  readonly from: ArrayLike<number>;
  /** The other end of each edge. */
  readonly to: ArrayLike<number>;
  /** The length of each edge. */
  readonly length: ArrayLike<number>;
  /**
   * Each edge's length on the way back, from `to` to `from`, and `Infinity` if it is one-way. Only
   * plans for several sites travel by it. All else uses `length`, both ways.
   */
  readonly reverseLength?: ArrayLike<number> | undefined;
}

/**
 * A network with its users' demands. It may have cycles.
 *
 * @category Build a network
 */
export interface WeightedNetwork extends Network, DemandArrays {}
