/**
 * What the searches of `@tree/plan` and `@tree/network` build on. It may change in any release.
 *
 * @packageDocumentation
 */

// Fields of a network or a table, for any search on nodes.
export type { Nearest } from "./paths/nearest-sites.js";
export { siteFieldsJob, type SparseField } from "./paths/pruned-search.js";
export type { FieldSource, Fields, FieldGround, Fill } from "./sources/field-source.js";
export { isTable, fieldsOn, sourceOf } from "./sources/source-of.js";
export {
  AS_GIVEN,
  userTest,
  type NetworkUnitsOptions,
  type ExactnessOptions,
} from "./units/zone.js";

// Regions of sites.
export { Halving, type Region, type Ruler } from "./regions/halving.js";
export { endsOf, rulerOn } from "./regions/ruler.js";

// The time and the memory of a search.
export { FieldCache } from "./field-cache.js";
export { cacheBudget, type SearchLimits } from "./limits.js";
export { Watch } from "./watch.js";

// WebAssembly.
export { addressesOf, aligned, Arena } from "./kernels/arena.js";

// The parts below a source, for the search that also builds inside edges.
export { buildHierarchy } from "./hierarchy/hierarchy.js";
export type { NearSweep } from "./hierarchy/near-sweep.js";
export { UserDistances } from "./hierarchy/user-distances.js";
export { lengthBetween, nodesAsEdges, type Edges } from "./paths/adjacency.js";
export { indexOfGreatest, type Dijkstra } from "./paths/dijkstra.js";
export { directedNetwork } from "./units/directed-network.js";
export {
  exactNetwork,
  GRAIN,
  LEADER_STEP,
  openEdges,
  toleranceOn,
  unchanging,
  unitsOf,
  type ExactNetwork,
} from "./units/exact-network.js";
export { commonDivisor, FAR, greater, lesser } from "./units/whole-numbers.js";
