/**
 * Coordinate systems, and measuring, splitting, joining and snapping on lines.
 *
 * @packageDocumentation
 */
export { centreOf } from "./centre.js";
export { describeCrs, type CoordinateSystem, type Surface } from "./crs/coordinate-system.js";
export { fitsDegrees, Ground, groundOf } from "./crs/ground.js";
export {
  areDifferent,
  canTransform,
  findTransformation,
  toWgs84,
  type Transformation,
} from "./crs/transformation.js";
export { cutEdges, firstTwins, reversed, withoutTwins } from "./cut.js";
export { findGaps, narrowestGap, type Gap } from "./gaps.js";
export { closeGaps } from "./join.js";
export { groupBy, sharesOf, type LineNetwork } from "./line-network.js";
export { placesFromShapes } from "./node-places.js";
export { SegmentIndex, type Nearby } from "./segment-index.js";
export { splitLines, type DrawnLines } from "./split.js";
export { median, rangeOf } from "./statistics.js";
export { lineAt, measureLines, PolylineList, polylinesOf, type Polylines } from "./polylines.js";
