/**
 * What the searches of `@tree/plan` and `@tree/network` build on. It may change in any release.
 *
 * @packageDocumentation
 */
export { lengthBetween, nodesAsEdges, type Edges } from "./adjacency.js";
export { indexOfGreatest, type Dijkstra } from "./dijkstra.js";
export { directedNetwork } from "./directed-network.js";
export {
  GRAIN,
  LEADER_STEP,
  exactNetwork,
  openEdges,
  toleranceOn,
  type ExactNetwork,
} from "./exact-network.js";
export { FieldCache } from "./field-cache.js";
export { Halving, type Region } from "./halving.js";
export { buildHierarchy } from "./hierarchy.js";
export { cacheBudget, type SearchLimits } from "./limits.js";
export { type NearSweep } from "./near-sweep.js";
export { endsOf, rulerOn } from "./ruler.js";
export { addressesOf, aligned, Arena, type WasmCode } from "./kernels/arena.js";
export { type FieldSource, type Fields, type Fill, type Nearest } from "./sources/field-source.js";
export { sourceOf } from "./sources/source-of.js";
export { UserDistances } from "./user-distances.js";
export { Watch } from "./watch.js";
export { FAR, commonDivisor, greater, lesser } from "./whole-numbers.js";
export { AS_GIVEN, type NetworkUnitsOptions, type Question, userTest } from "./zone.js";
