/**
 * Reads networks from the files that people have, and writes answers.
 *
 * @packageDocumentation
 */
export { nearestId } from "@tree/graph/internal";
export { limits } from "./open/limits.js";
export {
  formats,
  type DataSource,
  type Format,
  type ReadOptions,
  type SiteFiles,
  type SiteLists,
  type Source,
  type Travel,
} from "./options.js";
export { readDistanceTable } from "./read-distance-table.js";
export { readIdList } from "./read-id-list.js";
export { readNetwork, readTree } from "./read.js";
export type {
  DistanceReading,
  DroppedEdge,
  NetworkReading,
  Reading,
  ReadingDetails,
  SiteRow,
  Units,
  UserRows,
} from "./reading.js";
export { ReadError, type Problem } from "./report.js";
export { writeAllocationCsv, type Allocation, type ServedSite } from "./writers/allocation.js";
export { writeGeoJson, type GeoJsonAnswer } from "./writers/geojson.js";
export { writeNativeJson } from "./writers/native.js";
export type { GeoJsonPlan } from "./writers/plan-geojson.js";
export { writeRankingCsv } from "./writers/ranking.js";
