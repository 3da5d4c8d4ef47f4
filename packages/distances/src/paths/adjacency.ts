import type { Network } from "@tree/graph";

/** Edge `e` joins `from[e]` and `to[e]`. A list of nodes is one of edges from each to itself. */
export interface Edges {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly length: Float64Array;
}

/** Edges that may have directions: the way back has its own length, `Infinity` if there is none. */
export interface Ways extends Edges {
  readonly reverseLength?: Float64Array | undefined;
}

/** The links of node `v` are those from `first[v]` up to `first[v + 1]`. An edge is two links. */
export interface Adjacency {
  readonly first: Int32Array;
  readonly neighbour: Int32Array;
  readonly length: Float64Array;
}

export function nodesAsEdges(nodes: Int32Array): Edges {
  return { from: nodes, to: nodes, length: new Float64Array(nodes.length) };
}

/** Drops the loops, and all but the shortest of parallel edges: no site on them is nearer to anyone. */
export function simpleEdges(count: number, edges: Omit<Network, "ids">): Edges {
  const { from, to, length } = edges;
  // Each node has a list of the edges to later nodes.
  const head = new Int32Array(count).fill(-1);
  const next = new Int32Array(from.length);
  for (let edge = from.length - 1; edge >= 0; edge--) {
    if (from[edge] === to[edge]) continue;
    const node = Math.min(from[edge], to[edge]);
    next[edge] = head[node];
    head[node] = edge;
  }

  const kept = new Int32Array(from.length);
  const slotOf = new Int32Array(count).fill(-1);
  let keptCount = 0;
  for (let node = 0; node < count; node++) {
    const firstSlot = keptCount;
    for (let edge = head[node]; edge >= 0; edge = next[edge]) {
      const other = Math.max(from[edge], to[edge]);
      if (slotOf[other] < firstSlot) {
        slotOf[other] = keptCount;
        kept[keptCount++] = edge;
      } else if (length[edge] < length[kept[slotOf[other]]]) {
        kept[slotOf[other]] = edge;
      }
    }
  }

  const simple = new EdgeList(keptCount);
  for (const edge of kept.subarray(0, keptCount)) simple.add(from[edge], to[edge], length[edge]);
  return simple.finish();
}

/** Collects up to a known number of edges. */
class EdgeList {
  private count = 0;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly length: Float64Array;

  constructor(room: number) {
    this.from = new Int32Array(room);
    this.to = new Int32Array(room);
    this.length = new Float64Array(room);
  }

  add(from: number, to: number, length: number): void {
    this.from[this.count] = from;
    this.to[this.count] = to;
    this.length[this.count++] = length;
  }

  finish(): Edges {
    const { from, to, length, count } = this;
    return {
      from: from.subarray(0, count),
      to: to.subarray(0, count),
      length: length.subarray(0, count),
    };
  }
}

/** @param back - The lengths of the links from `to` to `from`. */
export function linkNodes(
  count: number,
  edges: Omit<Network, "ids">,
  back = edges.length,
): Adjacency {
  const { from, to } = edges;
  const first = new Int32Array(count + 1);
  for (let edge = 0; edge < from.length; edge++) {
    first[from[edge]]++;
    first[to[edge]]++;
  }
  for (let node = 0; node < count; node++) first[node + 1] += first[node];

  const neighbour = new Int32Array(2 * from.length);
  const length = new Float64Array(neighbour.length);
  const link = (node: number, other: number, way: number): void => {
    neighbour[--first[node]] = other;
    length[first[node]] = way;
  };
  for (let edge = from.length - 1; edge >= 0; edge--) {
    link(from[edge], to[edge], edges.length[edge]);
    link(to[edge], from[edge], back[edge]);
  }
  return { first, neighbour, length };
}

/** The links with the traffic and against it. The two differ only in their lengths. */
export interface Directions {
  readonly forward: Adjacency;
  readonly backward: Adjacency;
}

/** @param known - The links of the same edges, if there are any, with whatever lengths. */
export function linkBothWays(count: number, ways: Ways, known?: Adjacency): Directions {
  const { length, reverseLength = length } = ways;
  const forward = known
    ? relink(known, ways, reverseLength)
    : linkNodes(count, ways, reverseLength);
  if (reverseLength === length) return { forward, backward: forward };
  return { forward, backward: relink(forward, { ...ways, length: reverseLength }, length) };
}

/** What {@link linkNodes} gives for the same edges with other lengths. It shares the other arrays. */
export function relink(links: Adjacency, edges: Edges, back = edges.length): Adjacency {
  const { from, to } = edges;
  const next = links.first.slice(1);
  const length = new Float64Array(links.length.length);
  for (let edge = from.length - 1; edge >= 0; edge--) {
    length[--next[from[edge]]] = edges.length[edge];
    length[--next[to[edge]]] = back[edge];
  }
  return { ...links, length };
}

/** The length of the edge between two nodes, or -1 if there is none. */
export function lengthBetween(adjacency: Adjacency, from: number, to: number): number {
  const { first, neighbour, length } = adjacency;
  const link = neighbour.subarray(first[from], first[from + 1]).indexOf(to);
  return link < 0 ? -1 : length[first[from] + link];
}
