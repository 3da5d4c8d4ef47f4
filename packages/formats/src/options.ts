import type { Remedy } from "@tree/graph";

/**
 * The formats that {@link readTree} reads. `table` is text with any of the usual separators, and `edgelist` is networkx's.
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
] as const;

/**
 * The name of a format.
 *
 * @category Read files
 */
export type Format = (typeof formats)[number];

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
  /** The files that belong with it: a shapefile's .dbf, .prj and .cpg. */
  readonly sideFiles?: readonly Source[];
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
  readonly candidates?: List;
  /** The leader's sites that stand already. */
  readonly yours?: List;
  /** The rival's sites that stand already. */
  readonly theirs?: List;
}

/** Turns each of the lists that are given into something else, one after the other. */
export async function mapSites<From, To>(
  lists: SiteLists<From> | undefined,
  turn: (list: From) => To | Promise<To>,
): Promise<SiteLists<To> | undefined> {
  if (!lists) return undefined;
  const turned: Partial<Record<keyof SiteLists<To>, To>> = {};
  for (const kind of ["candidates", "yours", "theirs"] as const) {
    const list = lists[kind];
    if (list !== undefined) turned[kind] = await turn(list);
  }
  return turned;
}

/**
 * How to read a network.
 *
 * @category Read files
 */
export interface ReadOptions {
  /** The format. By default it is told from the extension, or else the content. */
  readonly format?: Format;
  /** The users: a table of nodes and their demands, or points on a map. It replaces any demands in the network's file. */
  readonly nodes?: Source | DataSource;
  /** Files of sites, as ids or as points on a map. The reading's `sites` has their ids. */
  readonly sites?: SiteLists<Source | DataSource>;
  /** The column with one end of each edge. */
  readonly from?: string;
  /** The column with the other end. */
  readonly to?: string;
  /** The column with the lengths. */
  readonly length?: string;
  /** The column with the nodes' ids. */
  readonly id?: string;
  /** The column with each node's parent. */
  readonly parent?: string;
  /** The column with the demands. */
  readonly demand?: string;
  /** The column with names to show beside the ids. By default it is one called `name` or `label`. */
  readonly label?: string;
  /** Leave out the edges that have any of these values, each as `COLUMN=VALUE` in any letter case. */
  readonly skip?: readonly string[];
  /** Give every edge the length 1, whatever the file says. */
  readonly unitLengths?: boolean;
  /** Give every node the demand 1, whatever the file says. */
  readonly unitDemands?: boolean;
  /** Take the lengths from the coordinates, whatever the file says. */
  readonly measure?: boolean;
  /** On a map, join a line's end to another line or end that is at most this far away. */
  readonly join?: number;
  /** On a map, refuse a point that is farther than this from every line. */
  readonly maxSnap?: number;
  /** The workbook's sheet with the edges. */
  readonly sheet?: string;
  /** The sheet with the nodes: of `nodes` if that is given, else of the same workbook. */
  readonly nodeSheet?: string;
  /** Which tree of a Newick file, or graph of a GraphML file, to read, from 1. */
  readonly tree?: number;
  /** The text encoding, such as `windows-1251`, for a file that does not mark it. */
  readonly encoding?: string;
  /** Take 1,234 to be a little more than 1. */
  readonly decimalComma?: boolean;
  /** Break cycles by keeping a minimum spanning tree. */
  readonly spanningTree?: boolean;
  /** Of several components, keep the one with the most nodes. */
  readonly largestComponent?: boolean;
  /** How notes and errors name an option. By default they name it as it is called here. */
  readonly spellRemedy?: (remedy: Remedy) => string;
  /** Is called now and then in a long text table, with the part that has been read, from 0 to 1. */
  readonly onProgress?: (name: string, part: number) => void;
}
