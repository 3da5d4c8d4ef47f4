import type { NodeValues } from "../columns/node-values.js";
import type { Context } from "../context.js";
import type { IdTable } from "../table/id-table.js";
import type { Edges } from "./edges.js";

/** A network as it was read, which may not be a tree. */
export interface Draft {
  readonly ids: IdTable;
  readonly edges: Edges;
  /** Whether every row became an edge. If not, it means nothing that the network falls apart. */
  readonly complete: boolean;
  /** What the same file says of the nodes. */
  readonly values?: NodeValues;
}

export interface DraftContext extends Context {
  /** Whether a table of loads follows. Its demands then count, and `id` and `demand` name its columns. */
  readonly hasLoads: boolean;
}
