import type { Remedy } from "@tree/graph";
import type { Runner } from "@tree/graph/internal";

/**
 * The formats that {@link readTree} reads. `table` is text with any of the usual separators, `edgelist` is networkx's,
 * and `osm` is OpenStreetMap's PBF or XML.
 *
 * @category Read files
 */
export const formats = [
  "table",
  "xlsx",
  "json",
  "geojson",
  "newick",
  "graphml",
  "edgelist",
  "epanet",
  "shapefile",
  "geopackage",
  "osm",
] as const;

/**
 * The name of a format.
 *
 * @category Read files
 */
export type Format = (typeof formats)[number];

/**
 * A way to travel on the streets of an OpenStreetMap file.
 *
 * @category Read files
 */
export type Travel = "drive" | "walk" | "bike";

/**
 * A file's content.
 *
 * @category Read files
 */
export interface Source {
  /** The name that messages use. Its extension is a hint at the format. */
  readonly name: string;
  /** The bytes as they were saved, or text. */
  readonly content: Uint8Array | string;
  /** The files that belong with it: a shapefile's .dbf, .shx, .prj and .cpg. */
  readonly sideFiles?: readonly Source[] | undefined;
}

/**
 * Data that is in memory: whatever a JSON file could hold, or a hierarchy of d3.
 *
 * @category Read files
 */
export interface DataSource {
  /** The name that messages use. */
  readonly name: string;
  /** The data. It is only read. */
  readonly content: object;
}

/**
 * Something for each kind of site.
 *
 * @category Read files
 */
export interface SiteLists<List> {
  /** Where the leader may build. */
  readonly candidates?: List | undefined;
  /** Where the rival may build, in a plan of several sites. */
  readonly rivalCandidates?: List | undefined;
  /** The leader's sites that stand already. */
  readonly yours?: List | undefined;
  /** The rival's sites that stand already. */
  readonly theirs?: List | undefined;
}

/**
 * Something for each kind of file that lists sites.
 *
 * @category Read files
 */
export interface SiteFiles<List> extends SiteLists<List> {
  /** The sites of both sides that stand already. The option `brand` says whose each is. */
  readonly existing?: List | undefined;
  /** New sites of the leader's that are decided. They may be named as in `candidates`. */
  readonly open?: List | undefined;
  /** The leader's sites that must not close. They may be named as in `yours` or `existing`. */
  readonly keep?: List | undefined;
  /** A plan to judge. Its sites may be named as in `candidates`. */
  readonly leader?: List | undefined;
}

/** In the order in which they are read: a file may name the sites of those before it. */
export const SITE_FILES = [
  ...["candidates", "rivalCandidates", "yours", "theirs"],
  ...["existing", "open", "keep", "leader"],
] as const;

/**
 * How to read a network.
 *
 * @category Read files
 */
export interface ReadOptions {
  /** The format. By default it is told from the extension, or else the content. */
  readonly format?: Format | undefined;
  /** The users: a table of nodes and their demands, or points on a map. It replaces any demands in the network's file. */
  readonly nodes?: Source | DataSource | undefined;
  /** Files of sites, as ids or as points on a map. Several of one kind add up. The reading's `sites` has their ids. */
  readonly sites?: SiteFiles<Source | DataSource | readonly (Source | DataSource)[]> | undefined;
  /** Which of the `existing` sites are the leader's, as `COLUMN=VALUE` in any letter case. A list gives several values. */
  readonly brand?: string | readonly string[] | undefined;
  /** The column with the sizes, in each file of sites. */
  readonly size?: string | undefined;
  /** The column with the costs, in each file of sites. */
  readonly cost?: string | undefined;
  /** The column with one end of each edge. */
  readonly from?: string | undefined;
  /** The column with the other end. */
  readonly to?: string | undefined;
  /** The column with the lengths. */
  readonly length?: string | undefined;
  /** The column with the nodes' ids. */
  readonly id?: string | undefined;
  /** The column with each node's parent. */
  readonly parent?: string | undefined;
  /** The column with the demands. */
  readonly demand?: string | undefined;
  /** The column with names to show beside the ids. By default it is one called `name` or `label`. */
  readonly label?: string | undefined;
  /** Leave out the edges that have any of these values, each as `COLUMN=VALUE` in any letter case. */
  readonly skip?: readonly string[] | undefined;
  /** Leave out the demand of the rows that have any of these values for it, as codes for no data. */
  readonly skipDemand?: readonly string[] | undefined;
  /** Give every edge the length 1, whatever the file says. */
  readonly unitLengths?: boolean | undefined;
  /** Give every node the demand 1, whatever the file says. */
  readonly unitDemands?: boolean | undefined;
  /** Take the lengths from the coordinates, whatever the file says. */
  readonly measure?: boolean | undefined;
  /** On a map, join a line's end to another line or end that is at most this far away. */
  readonly join?: number | undefined;
  /** On a map, refuse a point that is farther than this from every line. */
  readonly maxSnap?: number | undefined;
  /** The workbook's sheet with the edges. */
  readonly sheet?: string | undefined;
  /** The sheet with the nodes: of `nodes` if that is given, else of the same workbook. */
  readonly nodeSheet?: string | undefined;
  /** The GeoPackage's layer with the lines, where more than one would fit. */
  readonly layer?: string | undefined;
  /** The layer with the users: of `nodes` if that is given, else of the same GeoPackage. */
  readonly nodeLayer?: string | undefined;
  /** Which ways of an OpenStreetMap file are used, and how fast. By default it is `drive`. */
  readonly travel?: Travel | undefined;
  /** Other speeds for kinds of way in an OpenStreetMap file, each as `HIGHWAY=KMH`. */
  readonly speed?: readonly string[] | undefined;
  /**
   * Whether the caller travels by the edges' directions, as a plan of several sites does. The notes
   * then say so, and `largestComponent` keeps a part in which every node reaches every other.
   */
  readonly directions?: boolean | undefined;
  /** Which tree of a Newick file, or graph of a GraphML file, to read, from 1. */
  readonly tree?: number | undefined;
  /** The text encoding, such as `windows-1251`, for a file that does not mark it. */
  readonly encoding?: string | undefined;
  /** Take 1,234 to be a little more than 1. */
  readonly decimalComma?: boolean | undefined;
  /** Have `readNetwork` refuse cycles as `readTree` does, except in OpenStreetMap's streets, which always have them. */
  readonly refuseCycles?: boolean | undefined;
  /** Break cycles by keeping a minimum spanning tree. */
  readonly spanningTree?: boolean | undefined;
  /** Of several components, keep the one with the most nodes. */
  readonly largestComponent?: boolean | undefined;
  /** How notes and errors name an option. By default they name it as it is called here. */
  readonly spellRemedy?: ((remedy: Remedy) => string) | undefined;
  /**
   * Shares the reading out among threads. A study sets it, from its option `threads`.
   *
   * @internal
   */
  readonly runner?: Runner | undefined;
  /** Is called now and then in a long file, with the part that has been read, from 0 to 1. */
  readonly onProgress?: ((name: string, part: number) => void) | undefined;
}
