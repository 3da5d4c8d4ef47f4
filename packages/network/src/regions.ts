import { select } from "@tree/select";
import type { Edges } from "./adjacency.js";
import type { Dijkstra } from "./dijkstra.js";
import { edgeAt, type Edge } from "./site.js";

/** Some edges that lie close together. */
export interface Region {
  /** Its place in {@link Regions.all}. */
  readonly index: number;
  /** The numbers of its edges. Splitting the region reorders them. */
  readonly members: Int32Array;
  halves?: readonly Region[];
}

/** A list of edges, or of nodes, halved again and again as far as the searches ask for it. */
export class Regions {
  /** The first is the whole list. */
  readonly all: Region[] = [];
  private readonly edges: Edges;
  private readonly dijkstra: Dijkstra;
  /** Is `Infinity` throughout between searches. */
  private readonly distance: Float64Array;
  /** The index of the last region that was split and had this node. */
  private readonly markOf: Int32Array;

  constructor(edges: Edges, dijkstra: Dijkstra) {
    const nodeCount = dijkstra.adjacency.first.length - 1;
    this.edges = edges;
    this.dijkstra = dijkstra;
    this.distance = new Float64Array(nodeCount).fill(Infinity);
    this.markOf = new Int32Array(nodeCount).fill(-1);
    this.add(edges.from.map((_, edge) => edge));
  }

  /** The edge of a region that has only one. */
  soleEdge({ members }: Region): Edge | undefined {
    return members.length === 1 ? edgeAt(this.edges, members[0]) : undefined;
  }

  /** Visits the ends of a region's edges, some of them more than once. */
  forEachNode({ members }: Region, visit: (node: number) => void): void {
    const { from, to } = this.edges;
    for (const edge of members) {
      visit(from[edge]);
      visit(to[edge]);
    }
  }

  /** The least value that a function takes on a region's nodes. */
  least(region: Region, valueOf: (node: number) => number): number {
    let least = Infinity;
    this.forEachNode(region, (node) => (least = Math.min(least, valueOf(node))));
    return least;
  }

  halvesOf(region: Region): readonly Region[] {
    return (region.halves ??= this.split(region));
  }

  private add(members: Int32Array): Region {
    const index = this.all.length;
    const region = { index, members, halves: undefined };
    this.all.push(region);
    return region;
  }

  /** Takes two nodes that are far apart, and splits at the median of the difference of the distances. */
  private split(region: Region): Region[] {
    const { members } = region;
    const middle = members.length >> 1;
    if (members.length > 2) {
      const start = this.measure(region, this.edges.from[members[0]]);
      const one = this.measure(region, start.farthest);
      const other = this.measure(region, one.farthest);
      const keys = one.toEdge.map((way, member) => way - other.toEdge[member]);
      const median = select(keys.slice(), middle);
      const withSign = (sign: number): Int32Array =>
        members.filter((_, member) => Math.sign(keys[member] - median) === sign);
      const [below, level, above] = [-1, 0, 1].map(withSign);
      members.set(below);
      members.set(level, below.length);
      members.set(above, below.length + level.length);
    }
    return [this.add(members.subarray(0, middle)), this.add(members.subarray(middle))];
  }

  /** Searches from a node only until the whole region is reached. */
  private measure(region: Region, source: number): { toEdge: Float64Array; farthest: number } {
    const { dijkstra, distance, markOf } = this;
    const { from, to } = this.edges;
    let waiting = 0;
    this.forEachNode(region, (node) => (markOf[node] = -1));
    this.forEachNode(region, (node) => {
      if (markOf[node] !== region.index) waiting++;
      markOf[node] = region.index;
    });

    const settled: number[] = [];
    let farthest = source;
    dijkstra.reach(distance, source, 0);
    while (waiting > 0) {
      farthest = dijkstra.settleNext(distance);
      settled.push(farthest);
      if (markOf[farthest] === region.index) waiting--;
    }
    const toEdge = new Float64Array(region.members).map(
      (edge) => distance[from[edge]] + distance[to[edge]],
    );
    dijkstra.abandon(distance);
    for (const node of settled) distance[node] = Infinity;
    return { toEdge, farthest };
  }
}
