import type { Network } from "@tree/graph";

/** The streets by which a place is found. */
export interface Streets {
  /** One name, or the two at a corner. */
  readonly names: readonly string[];
  /** Whether the place itself is on no named street, and this is the nearest. */
  readonly isNear: boolean;
}

export interface StreetFinder {
  readonly atNode: (node: number) => Streets | undefined;
  readonly onEdge: (from: number, to: number) => Streets | undefined;
}

/** The edges at a node are `edges[start[node]]` up to `edges[start[node + 1]]`. */
interface Incidence {
  readonly start: Int32Array;
  readonly edges: Int32Array;
}

const finders = new WeakMap<readonly string[], StreetFinder>();

/** O(nodes + edges) the first time for these names, and then O(edges at the node) a question. */
export function streetFinder(network: Network, edgeNames: readonly string[]): StreetFinder {
  const known = finders.get(edgeNames);
  if (known) return known;
  const incidence = incidenceOf(network);
  const nearest = nearestNamedEdges(network, edgeNames, incidence);
  const edgesAt = (node: number): number[] =>
    Array.from(incidence.edges.subarray(incidence.start[node], incidence.start[node + 1]));
  const among = (edges: readonly number[], node: number): Streets | undefined => {
    const names = [...new Set(edges.map((edge) => edgeNames[edge]).filter(Boolean))];
    if (names.length > 0) return { names: names.slice(0, 2), isNear: false };
    return nearest[node] < 0 ? undefined : { names: [edgeNames[nearest[node]]], isNear: true };
  };
  const finder: StreetFinder = {
    atNode: (node) => among(edgesAt(node), node),
    onEdge(from, to) {
      const joins = (edge: number): boolean => network.from[edge] + network.to[edge] === from + to;
      return among(edgesAt(from).filter(joins).slice(0, 1), from);
    },
  };
  finders.set(edgeNames, finder);
  return finder;
}

function incidenceOf({ ids, from, to }: Network): Incidence {
  const start = new Int32Array(ids.count + 1);
  for (let edge = 0; edge < from.length; edge++) {
    start[from[edge]]++;
    start[to[edge]]++;
  }
  for (let node = 0; node < ids.count; node++) start[node + 1] += start[node];
  const edges = new Int32Array(2 * from.length);
  for (let edge = from.length - 1; edge >= 0; edge--) {
    edges[--start[from[edge]]] = edge;
    edges[--start[to[edge]]] = edge;
  }
  return { start, edges };
}

/** For each node the nearest edge with a name, or -1. The names spread outward in waves. */
function nearestNamedEdges(
  { ids, from, to, length }: Network,
  edgeNames: readonly string[],
  { start, edges }: Incidence,
): Int32Array {
  const nearest = new Int32Array(ids.count).fill(-1);
  const distance = new Float64Array(ids.count).fill(Infinity);
  let wave = new Set<number>();
  const offer = (node: number, named: number, away: number): void => {
    if (away >= distance[node]) return;
    distance[node] = away;
    nearest[node] = named;
    wave.add(node);
  };
  for (let edge = 0; edge < from.length; edge++) {
    if (!edgeNames[edge]) continue;
    offer(from[edge], edge, 0);
    offer(to[edge], edge, 0);
  }
  while (wave.size > 0) {
    const reached = wave;
    wave = new Set();
    for (const node of reached) {
      for (let i = start[node]; i < start[node + 1]; i++) {
        const edge = edges[i];
        offer(from[edge] + to[edge] - node, nearest[node], distance[node] + length[edge]);
      }
    }
  }
  return nearest;
}
