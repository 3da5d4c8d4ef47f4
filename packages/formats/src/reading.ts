import type { DistanceTable, Geometry, Tree, WeightedNetwork } from "@tree/graph";
import type { Format, SiteLists } from "./options.js";

/**
 * An edge of the file that `spanningTree` left out.
 *
 * @category Read files
 */
export interface DroppedEdge {
  /** The id of one end. */
  readonly from: string;
  /** The id of the other end. */
  readonly to: string;
  /** Its length. */
  readonly length: number;
  /** Its vertices as x, y, x, y …, if it bends. */
  readonly line?: readonly number[];
}

/**
 * The units that a file names, such as `m` and `kW`.
 *
 * @category Read files
 */
export interface Units {
  /** The unit of the lengths, and so of α. */
  readonly length?: string;
  /** The unit of the demands, or what they count. */
  readonly demand?: string;
}

/**
 * What a reading tells besides the network.
 *
 * @category Read files
 */
export interface ReadingDetails {
  /** The coordinates, if every node has them. */
  readonly geometry?: Geometry;
  /** Whether nodes were made from lines or points. Their ids may then say nothing of where they are. */
  readonly fromMap?: boolean;
  /** The format that the file was read as. */
  readonly format: Format;
  /** Which columns were used, and all that was assumed, merged or dropped. Show these to the user. */
  readonly notes: readonly string[];
  /** Those of the notes which say that the file may not mean what was read. */
  readonly warnings?: readonly string[];
  /** The name to show beside each node's id, or an empty text. Absent if no node has one. */
  readonly labels?: readonly string[];
  /** The name of each edge's street, or an empty text, by the edge's number in the network. */
  readonly edgeNames?: readonly string[];
  /**
   * Has a 1 for each edge on which nobody can get out, by its number in the network: a motorway, a
   * tunnel or a ferry. No point is snapped to one. Absent if there is none.
   */
  readonly noStopping?: Uint8Array;
  /** Beside `noStopping`, has a 1 for each node that is on any other street, so that a site can be built there. */
  readonly buildable?: Uint8Array;
  /** Whom the data is from, where its licence asks for that to be shown, as OpenStreetMap's does. */
  readonly credit?: string;
  /** The units, as far as the file tells them. */
  readonly units?: Units;
  /** The edges that `spanningTree` left out, if there are any. */
  readonly dropped?: readonly DroppedEdge[];
  /** The ids of the sites in each file of the option `sites`. */
  readonly sites?: SiteLists<string[]>;
}

/**
 * A tree that has been read.
 *
 * @category Read files
 */
export interface Reading extends ReadingDetails {
  /** The network. */
  readonly tree: Tree;
}

/**
 * A network that has been read, with any cycles that it has.
 *
 * @category Read files
 */
export interface NetworkReading extends ReadingDetails {
  /** The network. It is connected, and has no loops and no parallel edges. */
  readonly network: WeightedNetwork;
  /** The same as a tree, if it has no cycles. The nodes have the same numbers in both. */
  readonly tree?: Tree;
}

/**
 * A table of distances that has been read. Its `labels` are the users', and it has no geometry.
 *
 * @category Read files
 */
export interface DistanceReading extends ReadingDetails {
  /** The users, the sites and the distances between them. */
  readonly table: DistanceTable;
}
