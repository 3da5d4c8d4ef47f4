import type { Edges } from "./adjacency.js";
import type { Dijkstra } from "./dijkstra.js";
import { Halving, type Region, type Ruler } from "./halving.js";
import { edgeAt, type Edge } from "./site.js";

export type { Region };

/** The regions of a list of edges, or of nodes. */
export class Regions extends Halving {
  private readonly edges: Edges;

  constructor(edges: Edges, dijkstra: Dijkstra) {
    super(edges.from.length, rulerOn(edges, dijkstra));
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

function endsOf({ from, to }: Edges, members: Int32Array): Int32Array {
  const ends = new Int32Array(2 * members.length);
  for (let member = 0; member < members.length; member++) {
    ends[2 * member] = from[members[member]];
    ends[2 * member + 1] = to[members[member]];
  }
  return ends;
}

/** Measures along the network. A search ends once all the members are reached. */
export function rulerOn(edges: Edges, dijkstra: Dijkstra): Ruler {
  const { from, to } = edges;
  // Room for one search. Between searches, all distances are `Infinity` and no node is wanted.
  const distance = dijkstra.from([]);
  const isWanted = new Uint8Array(distance.length);
  const settled = new Int32Array(distance.length);
  return (members, corner) => {
    let wanted = 0;
    for (let member = 0; member < members.length; member++) {
      wanted += 1 - isWanted[from[members[member]]];
      isWanted[from[members[member]]] = 1;
      wanted += 1 - isWanted[to[members[member]]];
      isWanted[to[members[member]]] = 1;
    }

    let count = 0;
    dijkstra.reach(distance, from[corner], 0);
    while (wanted > 0) {
      const node = dijkstra.settleNext(distance);
      settled[count++] = node;
      wanted -= isWanted[node];
      isWanted[node] = 0;
    }
    const toMember = new Float64Array(members.length);
    for (let member = 0; member < members.length; member++) {
      toMember[member] = distance[from[members[member]]] + distance[to[members[member]]];
    }
    dijkstra.abandon(distance);
    for (let index = 0; index < count; index++) distance[settled[index]] = Infinity;
    return toMember;
  };
}
