import type { Network } from "@tree/graph";

/** Edge `e` joins `from[e]` and `to[e]`. A list of nodes is one of edges from each to itself. */
export interface Edges {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly length: Float64Array;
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
export function simpleEdges(network: Network): Edges {
  const { ids, from, to, length } = network;
  const numbers = Int32Array.from({ length: from.length }, (_, edge) => edge);
  const { first, neighbour, length: edgeOf } = linkNodes(ids.count, { from, to, length: numbers });
  const isKept = new Uint8Array(from.length);
  const seenFrom = new Int32Array(ids.count).fill(-1);
  const shortestTo = new Int32Array(ids.count);
  for (let node = 0; node < ids.count; node++) {
    for (let link = first[node]; link < first[node + 1]; link++) {
      const other = neighbour[link];
      const edge = edgeOf[link];
      if (other <= node) continue;
      if (seenFrom[other] === node) {
        if (length[shortestTo[other]] <= length[edge]) continue;
        isKept[shortestTo[other]] = 0;
      }
      seenFrom[other] = node;
      shortestTo[other] = edge;
      isKept[edge] = 1;
    }
  }
  const kept = numbers.filter((edge) => isKept[edge] === 1);
  return {
    from: kept.map((edge) => from[edge]),
    to: kept.map((edge) => to[edge]),
    length: new Float64Array(kept).map((edge) => length[edge]),
  };
}

export function linkNodes(count: number, edges: Omit<Network, "ids">): Adjacency {
  const { from, to } = edges;
  const first = new Int32Array(count + 1);
  for (let edge = 0; edge < from.length; edge++) {
    first[from[edge]]++;
    first[to[edge]]++;
  }
  for (let node = 0; node < count; node++) first[node + 1] += first[node];

  const neighbour = new Int32Array(2 * from.length);
  const length = new Float64Array(neighbour.length);
  const link = (node: number, other: number, edge: number): void => {
    neighbour[--first[node]] = other;
    length[first[node]] = edges.length[edge];
  };
  for (let edge = from.length - 1; edge >= 0; edge--) {
    link(from[edge], to[edge], edge);
    link(to[edge], from[edge], edge);
  }
  return { first, neighbour, length };
}

/** The length of the edge between two nodes, or -1 if there is none. */
export function lengthBetween(adjacency: Adjacency, from: number, to: number): number {
  const { first, neighbour, length } = adjacency;
  const link = neighbour.subarray(first[from], first[from + 1]).indexOf(to);
  return link < 0 ? -1 : length[first[from] + link];
}
