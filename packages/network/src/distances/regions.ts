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

  /** Visits the ends of a region's edges, some of them more than once. */
  forEachNode(region: Region, visit: (node: number) => void): void {
    forEachEnd(this.edges, region, visit);
  }

  /** The least value that a function takes on a region's nodes. */
  least(region: Region, valueOf: (node: number) => number): number {
    let least = Infinity;
    this.forEachNode(region, (node) => (least = Math.min(least, valueOf(node))));
    return least;
  }
}

function forEachEnd({ from, to }: Edges, { members }: Region, visit: (node: number) => void): void {
  for (let member = 0; member < members.length; member++) {
    visit(from[members[member]]);
    visit(to[members[member]]);
  }
}

/** Measures along the network. Corners are nodes, and a search ends once the whole region is reached. */
export function rulerOn(edges: Edges, dijkstra: Dijkstra): Ruler {
  const { from, to } = edges;
  // Room for one search. Between searches, all distances are `Infinity` and no node is wanted.
  const distance = dijkstra.from([]);
  const isWanted = new Uint8Array(distance.length);
  const settled = new Int32Array(distance.length);
  return {
    firstCorner: from[0],
    measure(region, corner) {
      const { members } = region;
      let wanted = 0;
      forEachEnd(edges, region, (node) => {
        wanted += 1 - isWanted[node];
        isWanted[node] = 1;
      });

      let count = 0;
      dijkstra.reach(distance, corner, 0);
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
      return { toMember, farthest: settled[count - 1] };
    },
  };
}
