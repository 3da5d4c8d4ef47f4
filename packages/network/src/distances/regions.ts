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
  /** A node on its rim. */
  readonly corner: number;
  halves?: readonly Region[];
}

/** Neither half gets less than this part of the edges, so that regions are nested only O(log m) deep. */
const LEAST_PART = 1 / 8;

/** A list of edges, or of nodes, halved again and again as far as the searches ask for it. */
export class Regions {
  /** The first is the whole list. */
  readonly all: Region[] = [];
  private readonly edges: Edges;
  private readonly dijkstra: Dijkstra;
  /** Room for one search. Between searches, all distances are `Infinity` and no node is wanted. */
  private readonly distance: Float64Array;
  private readonly isWanted: Uint8Array;
  private readonly settled: Int32Array;

  constructor(edges: Edges, dijkstra: Dijkstra) {
    const nodeCount = dijkstra.adjacency.first.length - 1;
    this.edges = edges;
    this.dijkstra = dijkstra;
    this.distance = new Float64Array(nodeCount).fill(Infinity);
    this.isWanted = new Uint8Array(nodeCount);
    this.settled = new Int32Array(nodeCount);
    this.add(
      edges.from.map((_, edge) => edge),
      edges.from[0],
    );
  }

  /** The edge of a region that has only one. */
  soleEdge({ members }: Region): Edge | undefined {
    return members.length === 1 ? edgeAt(this.edges, members[0]) : undefined;
  }

  /** Visits the ends of a region's edges, some of them more than once. */
  forEachNode({ members }: Region, visit: (node: number) => void): void {
    const { from, to } = this.edges;
    for (let member = 0; member < members.length; member++) {
      visit(from[members[member]]);
      visit(to[members[member]]);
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

  private add(members: Int32Array, corner: number): Region {
    const region = { index: this.all.length, members, corner, halves: undefined };
    this.all.push(region);
    return region;
  }

  /** Takes two nodes that are far apart, and gives each the edges that are nearer to it. */
  private split(region: Region): Region[] {
    const { members, corner } = region;
    const one = this.measure(region, corner);
    const keys = one.toEdge;
    const nearer = subtractAndCount(keys, this.measure(region, one.farthest).toEdge);
    const fewest = Math.ceil(LEAST_PART * members.length);
    const size = Math.max(fewest, Math.min(Math.floor(nearer), members.length - fewest));
    moveLeastToFront(members, keys, size);
    return [
      this.add(members.subarray(0, size), corner),
      this.add(members.subarray(size), one.farthest),
    ];
  }

  /** Searches from a node only until the whole region is reached. */
  private measure(region: Region, source: number): { toEdge: Float64Array; farthest: number } {
    const { dijkstra, distance, isWanted, settled } = this;
    const { members } = region;
    const { from, to } = this.edges;
    let wanted = 0;
    this.forEachNode(region, (node) => {
      wanted += 1 - isWanted[node];
      isWanted[node] = 1;
    });

    let count = 0;
    dijkstra.reach(distance, source, 0);
    while (wanted > 0) {
      const node = dijkstra.settleNext(distance);
      settled[count++] = node;
      wanted -= isWanted[node];
      isWanted[node] = 0;
    }
    const toEdge = new Float64Array(members.length);
    for (let member = 0; member < members.length; member++) {
      toEdge[member] = distance[from[members[member]]] + distance[to[members[member]]];
    }
    dijkstra.abandon(distance);
    for (let index = 0; index < count; index++) distance[settled[index]] = Infinity;
    return { toEdge, farthest: settled[count - 1] };
  }
}

/** Takes `other` from `keys`, and counts those that fall below 0. A 0 counts half. */
function subtractAndCount(keys: Float64Array, other: Float64Array): number {
  let count = 0;
  for (let index = 0; index < keys.length; index++) {
    keys[index] -= other[index];
    count += (1 - Math.sign(keys[index])) / 2;
  }
  return count;
}

/** Reorders items so that the `count` with the least keys come first. */
function moveLeastToFront(items: Int32Array, keys: Float64Array, count: number): void {
  const limit = select(keys.slice(), count);
  const given = items.slice();
  let next = 0;
  for (let sign = -1; sign <= 1; sign++) {
    for (let index = 0; index < given.length; index++) {
      if (Math.sign(keys[index] - limit) === sign) items[next++] = given[index];
    }
  }
}
