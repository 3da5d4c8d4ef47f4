/** A way's tags. */
export type Tags = ReadonlyMap<string, string>;

/** Takes a way. The tags and the list of its nodes' ids are reused for the next one. */
export type WayVisitor = (id: number, tags: Tags, nodes: readonly number[]) => void;

/** Takes a node's place, which may be no valid one. */
export type PlaceVisitor = (id: number, lon: number, lat: number) => void;

/**
 * A file of OpenStreetMap, which is read in two passes: first the ways, and then the places of the
 * nodes that they use. So the order in the file does not matter, and nothing is kept of a building.
 */
export interface OsmFile {
  /** Visits the ways that have the tag `highway`. */
  readWays(visit: WayVisitor): Promise<void>;
  /** Visits the nodes, and the places that ways may carry for theirs. Call this second. */
  readPlaces(visit: PlaceVisitor): Promise<void>;
}

/** Is told how much of a pass is done, from 0 to 1. */
export type Progress = (part: number) => void;

/** What is said of a file in which one object has several states. */
export const HISTORY =
  "the file holds several versions of the map, as a history file does. Keep the latest with: osmium time-filter FILE -o latest.osm.pbf";
