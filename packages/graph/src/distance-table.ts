import type { DemandArrays } from "./demands.js";
import type { NodeIds } from "./ids.js";

/**
 * The distances from users to sites, with no network behind them. Its pairs are never chained.
 *
 * @category Build a network
 */
export interface DistanceTable extends DemandArrays {
  /** The users' ids. The demands are in this order. */
  readonly ids: NodeIds;
  /** The sites' ids. A site is not the user that has the same id. */
  readonly siteIds: NodeIds;
  /** From a user to a site, at `user * siteIds.count + site`. `Infinity` where there is no way. */
  readonly distances: Float64Array;
}
