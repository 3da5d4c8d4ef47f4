/**
 * Coordinate systems, and measuring, splitting, joining and snapping on lines.
 *
 * @packageDocumentation
 */
export { centreOf, type Polygon } from "./centre.js";
export {
  describeCrs,
  nameForGis,
  type CoordinateSystem,
  type Surface,
} from "./crs/coordinate-system.js";
export { fitsDegrees, Ground, groundOf } from "./crs/ground.js";
export {
  areDifferent,
  canTransform,
  findTransformation,
  toWgs84,
  type Transformation,
} from "./crs/transformation.js";
export { groundIfStretched } from "./crs/true-ground.js";
export type { CutNetwork } from "./cut-network.js";
export { findGaps, narrowestGap, type Gap } from "./gaps.js";
export { closeGaps } from "./join.js";
export { sharesOf, type LineNetwork, type Pieces, type Places } from "./line-network.js";
export { groundUnder, placeFinder, type NearestPlace } from "./place-finder.js";
export { lineAt, measureLines, PolylineList, polylinesOf, type Polylines } from "./polylines.js";
export { Snapper, type Snapped } from "./snapper.js";
export { splitLines, type SplitLines, type SplitOptions } from "./split.js";
export { median, rangeOf } from "./statistics.js";
