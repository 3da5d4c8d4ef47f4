// What a reading needs of maps. It is imported on demand, so that a plain table loads none of it.
export {
  compareWithDrawing,
  measured,
  withDrawing,
  withGround,
  withOwnPoints,
} from "./drawn-draft.js";
export { byIdOrPlace } from "./id-or-place.js";
export {
  lineDemands,
  noteLineDemands,
  ownUsers,
  pointDemands,
  refusePlaceless,
  withData,
} from "./map-demands.js";
export { placesFromShapes } from "./node-places.js";
export { Placement } from "./placement.js";
export { warnOfFarPoints } from "./snap-report.js";
export { geometriesAsLayer } from "./table-layer.js";
export { layerToTables } from "./to-tables.js";
