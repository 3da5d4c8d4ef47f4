/**
 * What the searches of `@tree/plan` and `@tree/network` build on. It may change in any release.
 *
 * @packageDocumentation
 */
export { lengthBetween, nodesAsEdges, type Edges } from "./paths/adjacency.js";
export { indexOfGreatest, type Dijkstra } from "./paths/dijkstra.js";
export { directedNetwork } from "./units/directed-network.js";
export {
  GRAIN,
  LEADER_STEP,
  exactNetwork,
  openEdges,
  toleranceOn,
  unitsOf,
  type ExactNetwork,
} from "./units/exact-network.js";
export { FieldCache } from "./field-cache.js";
export { Halving, type Region } from "./regions/halving.js";
export { buildHierarchy } from "./hierarchy/hierarchy.js";
export { cacheBudget, type SearchLimits } from "./limits.js";
export { type NearSweep } from "./hierarchy/near-sweep.js";
export { endsOf, rulerOn } from "./regions/ruler.js";
export { addressesOf, aligned, Arena, type WasmCode } from "./kernels/arena.js";
export type { Nearest } from "./paths/nearest-sites.js";
export type { SparseField } from "./paths/pruned-search.js";
export type { FieldSource, Fields, Fill } from "./sources/field-source.js";
export { sourceOf } from "./sources/source-of.js";
export { UserDistances } from "./hierarchy/user-distances.js";
export { Watch } from "./watch.js";
export { FAR, commonDivisor, greater, lesser } from "./units/whole-numbers.js";
export { AS_GIVEN, type NetworkUnitsOptions, type Question, userTest } from "./units/zone.js";
