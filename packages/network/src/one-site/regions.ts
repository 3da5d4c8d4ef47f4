import {
  endsOf,
  Halving,
  rulerOn,
  type Dijkstra,
  type Edges,
  type Region,
} from "@tree/distances/internal";
import { edgeAt, type Edge } from "./site.js";

export type { Region };

/** The regions of a list of edges, or of nodes. */
export class Regions extends Halving {
  private readonly edges: Edges;

  constructor(edges: Edges, dijkstra: Dijkstra) {
    super(edges.from.length, rulerOn(edges, dijkstra.adjacency));
    this.edges = edges;
  }

  /** The edge of a region that has only one. */
  soleEdge({ members }: Region): Edge | undefined {
    return members.length === 1 ? edgeAt(this.edges, members[0]) : undefined;
  }

  /** The ends of a region's edges, some of them more than once. */
  nodesOf({ members }: Region): Int32Array {
    return endsOf(this.edges, members);
  }

  /** The least value that a function takes on a region's nodes. */
  least(region: Region, valueOf: (node: number) => number): number {
    return this.nodesOf(region).reduce((least, node) => Math.min(least, valueOf(node)), Infinity);
  }
}
