/**
 * Reads tree networks from the files that people have, and writes answers.
 *
 * @packageDocumentation
 */
export { limits } from "./open/limits.js";
export { formats, type Format, type ReadOptions, type Source } from "./options.js";
export { readIdList } from "./read-id-list.js";
export { readTree, type Reading } from "./read-tree.js";
export { ReadError, type Problem } from "./report.js";
export { writeAllocationCsv, type Allocation } from "./writers/allocation.js";
export { writeGeoJson, type GeoJsonAnswer } from "./writers/geojson.js";
export { writeNativeJson } from "./writers/native.js";
