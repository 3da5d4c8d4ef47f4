import type { DistanceTable, Geometry, Tree, WeightedNetwork } from "@tree/graph";
import type { Polylines } from "@tree/maps";
import type { Format, SiteFiles, SiteLists } from "./options.js";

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
 * A site, with what its own row says of it.
 *
 * @category Read files
 */
export interface SiteRow {
  /** The id of its node, or of the table's site. Several sites may share one. */
  readonly id: string;
  /** What its row calls it. */
  readonly name?: string | undefined;
  /** From the column of the option `size`. */
  readonly size?: number | undefined;
  /** From the column of the option `cost`. */
  readonly cost?: number | undefined;
  /** From the column of the option `brand`, or else one called `brand` or `chain`. */
  readonly brand?: string | undefined;
  /** Its own easting or longitude, in the network's system, if it is a point. */
  readonly x?: number | undefined;
  /** Its own northing or latitude. */
  readonly y?: number | undefined;
  /** The cells of its row, by their columns. */
  readonly columns?: Readonly<Record<string, string>> | undefined;
  /** What messages call its file. */
  readonly file: string;
  /** Where its row is, for the first rows that lack a size or a cost that was asked for. */
  readonly place?: string | undefined;
}

/**
 * The users as their own file lists them. A feature with several points has an entry for each.
 *
 * @category Read files
 */
export interface UserRows {
  /** What the column with the rows' own ids is called. */
  readonly idName: string;
  /** Each row's own id, or else its number from 1. */
  readonly ids: readonly string[];
  /** The number of each row's node, or of the table's user. It is -1 for a row that was left out. */
  readonly nodes: ArrayLike<number>;
  /** Each row's demand. With two weights it is the leader's. */
  readonly demands: ArrayLike<number>;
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
  /** The lines of the parts that were dropped, if there are coordinates. A point beside one does not belong on the network. */
  readonly droppedLines?: Polylines;
  /** Whom the data is from, where its licence asks for that to be shown, as OpenStreetMap's does. */
  readonly credit?: string;
  /** The units, as far as the file tells them. */
  readonly units?: Units;
  /** The edges that `spanningTree` left out, if there are any. */
  readonly dropped?: readonly DroppedEdge[];
  /** The ids of the sites in each file of the option `sites`. */
  readonly sites?: SiteLists<string[]>;
  /** The rows of those files. The `existing` sites are among `yours` and `theirs`. */
  readonly siteRows?: Omit<SiteFiles<readonly SiteRow[]>, "existing">;
  /** Reads the rows of the users' file, if there is one. O(size of that file). */
  readonly userRows?: () => UserRows;
  /** Beside a table of distances, where its users and sites are, if their files say. Elsewhere the coordinates are NaN. */
  readonly places?: { readonly users: Geometry; readonly sites: Geometry };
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
