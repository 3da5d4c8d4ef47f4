import type { Network, Wording } from "@tree/graph";
import type { NodeTable } from "../columns/node-names.js";
import type { NodeValues } from "../columns/node-values.js";
import type { Context } from "../context.js";
import type { IdTable } from "../table/id-table.js";
import type { DraftEdges } from "./draft-edges.js";
import { upTo } from "./index-lists.js";

/** A network as it was read, which may not be a tree. */
export interface Draft {
  readonly ids: IdTable;
  readonly edges: DraftEdges;
  /** Whether every row became an edge. If not, it means nothing that the network falls apart. */
  readonly complete: boolean;
  /** What the same file says of the nodes. */
  readonly values?: NodeValues;
  /** The table of the same file that lists the nodes. */
  readonly nodeTable?: NodeTable;
  /** The column of that table whose names are to replace the file's own ids. */
  readonly renaming?: number;
  /** The ends of the edges that the option `skip` left out. */
  readonly skippedEnds: readonly number[];
  /** The tables of points that lie on the nodes, which may hold names for them. */
  readonly pointTables?: readonly NodeTable[];
  /** Whether only the largest part in which every node reaches every other is kept, unasked. */
  readonly mainPartOnly?: boolean;
  /** A node of the part that is to stay, if that was chosen before points were snapped. */
  readonly anchor?: number;
  /** The draft before points were snapped to it, if any were and it may be refused for its parts. */
  readonly unsnapped?: Draft;
  /** On a map, a sentence on the narrowest gap between the components that the nodes are in. */
  readonly describeGap?: (componentOf: Int32Array) => Wording;
}

export interface DraftContext extends Context {
  /** Whether a table of loads follows. Its demands then count, and `id` and `demand` name its columns. */
  readonly hasLoads: boolean;
}

/** The numbers of all its edges. */
export function allEdges({ edges }: Draft): Int32Array {
  return upTo(edges.count);
}

/** The draft's network, or that of only some of its edges. With all it shares the draft's arrays. */
export function withEdges({ ids, edges }: Draft, kept?: Int32Array): Network {
  const { count } = edges;
  if (!kept || (kept.length === count && kept.every((edge, i) => edge === i))) {
    const [from, to] = [edges.from.subarray(0, count), edges.to.subarray(0, count)];
    return { ids, from, to, length: edges.length.subarray(0, count) };
  }
  const length = new Float64Array(kept.length).map((_, i) => edges.length[kept[i]]);
  return {
    ids,
    from: kept.map((edge) => edges.from[edge]),
    to: kept.map((edge) => edges.to[edge]),
    length,
  };
}
