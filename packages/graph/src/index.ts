/**
 * Immutable trees on typed arrays, with points, distances and exact units.
 *
 * @packageDocumentation
 */
export { checkNetwork } from "./check-network.js";
export { findComponents, type Components } from "./components.js";
export { findCycle, type Cycle } from "./cycle.js";
export type { DemandArrays } from "./demands.js";
export type { DistanceTable } from "./distance-table.js";
export { TreeError, type TreeErrorCode } from "./errors.js";
export {
  numberNodes,
  treeFromEdges,
  type EdgeInput,
  type NodeInput,
  type TreeInput,
} from "./from-edges.js";
export { treeFromNetwork } from "./from-network.js";
export { treeFromParents, type ParentArrays } from "./from-parents.js";
export { generateParents, shapes, type GenerateOptions, type Shape } from "./generate.js";
export { geometryOnDemand } from "./geometry-on-demand.js";
export { edgeLine, type Geometry } from "./geometry.js";
export { findNode, type NodeIds } from "./ids.js";
export { networkOf } from "./network-of.js";
export type { Network, WeightedNetwork } from "./network.js";
export {
  demandAcross,
  distance,
  locatePoint,
  pointAt,
  positionOf,
  type EdgePoint,
  type EdgePosition,
  type NodePoint,
  type Point,
  type Segment,
} from "./point.js";
export {
  commonAncestor,
  positionToward,
  unitsBetween,
  unitsFrom,
  type Position,
} from "./position.js";
export { spellOut, type Remedy, type Wording } from "./remedy.js";
export { roundingNotes, type Units } from "./rounding-notes.js";
export { spanningEdges } from "./spanning-tree.js";
export { coordinatesOf, traceSegment } from "./trace.js";
export type { Places, SideWeights, Tree, Weights } from "./tree.js";
export { inFinestUnit, type Unit } from "./unit.js";
export { usersOf, type Users } from "./users.js";
export { weighNodes } from "./weights.js";
