/**
 * Shortest ways from users to sites, on a network or in a table.
 *
 * @packageDocumentation
 */
export { distanceTable, type DistanceTableInput } from "./distance-table.js";
export { networkFromEdges } from "./from-edges.js";
export type { SearchLimits } from "./limits.js";
export {
  measureDistances,
  nearestSites,
  type MeasureOptions,
  type NearestSites,
} from "./measure.js";
export type { NetworkUnitsOptions } from "./units/zone.js";
