import type { NodeBatch, WayBatch } from "./batches.js";

/**
 * A file of OpenStreetMap, which is read in two passes: first the ways, and then the places of the
 * nodes that they use. So the order in the file does not matter, and nothing is kept of a building.
 */
export interface OsmFile {
  /** Gives the ways, in the order of the file. It may pass over blocks that seem to hold only nodes. */
  readWays(take: (ways: WayBatch) => void): Promise<void>;
  /**
   * Gives the nodes, and the places that ways may carry for theirs. Call this second.
   *
   * @returns Whether `readWays` had given all ways. If not, it will from now on.
   */
  readNodes(take: (nodes: NodeBatch) => void): Promise<boolean>;
}

/** Is told how much of a pass is done, from 0 to 1. */
export type Progress = (part: number) => void;

/** What is said of a file in which one object has several states. */
export const HISTORY =
  "the file holds several versions of the map, as a history file does, or extracts of two dates that were merged. Keep the latest with: osmium time-filter FILE -o latest.osm.pbf";
