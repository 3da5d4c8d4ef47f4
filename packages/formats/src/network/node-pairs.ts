import type { Network } from "@tree/graph";
import type { DraftEdges } from "./draft-edges.js";
import { withEdges, type Draft } from "./draft.js";

/** For each edge, the first edge that joins the same two nodes: as a rule itself. O(nodes + edges). */
export function firstOfPair({ ids, from, to }: Network): Int32Array {
  // The edges are chained by their lesser end. Within a chain, the greater end tells the pairs apart.
  const head = new Int32Array(ids.count).fill(-1);
  const next = new Int32Array(from.length);
  for (let edge = from.length - 1; edge >= 0; edge--) {
    const lesser = Math.min(from[edge], to[edge]);
    next[edge] = head[lesser];
    head[lesser] = edge;
  }

  const first = new Int32Array(from.length);
  const lastMet = new Int32Array(ids.count).fill(-1);
  for (let lesser = 0; lesser < head.length; lesser++) {
    for (let edge = head[lesser]; edge >= 0; edge = next[edge]) {
      const greater = Math.max(from[edge], to[edge]);
      const met = lastMet[greater];
      if (met < 0 || Math.min(from[met], to[met]) !== lesser) lastMet[greater] = edge;
      first[edge] = lastMet[greater];
    }
  }
  return first;
}

/** A program that measures a line from either end gets two lengths that differ in their last digits. */
export function isSameLength(a: number, b: number): boolean {
  return a === b || a.toPrecision(10) === b.toPrecision(10);
}

/** The length of an edge for those who enter it at a node. It is `Infinity` against its direction. */
export function lengthFrom(edges: DraftEdges, edge: number, start: number): number {
  const isForward = edges.from[edge] === start;
  if (edges.direction?.[edge] === (isForward ? -1 : 1)) return Infinity;
  return (isForward ? edges.length : (edges.reverseLength ?? edges.length))[edge];
}

/** Under the first edge of each pair of nodes, the shortest way along that edge and the shortest back. */
export function shortestWays(
  edges: DraftEdges,
  first: Int32Array,
): { there: Float64Array; back: Float64Array } {
  const [there, back] = [0, 1].map(() => new Float64Array(edges.count).fill(Infinity));
  first.forEach((pair, edge) => {
    there[pair] = Math.min(there[pair], lengthFrom(edges, edge, edges.from[pair]));
    back[pair] = Math.min(back[pair], lengthFrom(edges, edge, edges.to[pair]));
  });
  first.forEach((pair, edge) => {
    if (
      pair === edge &&
      there[edge] + back[edge] < Infinity &&
      isSameLength(there[edge], back[edge])
    )
      there[edge] = back[edge] = Math.min(there[edge], back[edge]);
  });
  return { there, back };
}

/**
 * The network of some edges, each with the shortest ways between its two nodes. An edge is turned
 * round if that lets it keep its length, which the searches for one site use both ways.
 */
export function withShortestWays(draft: Draft, kept: Int32Array): Network {
  const { edges, ids } = draft;
  if (!edges.direction) return withEdges(draft, kept);
  const first = firstOfPair(withEdges(draft));
  const { there, back } = shortestWays(edges, first);
  const [from, to] = [kept.slice(), kept.slice()];
  const [length, reverseLength] = [0, 1].map(() => new Float64Array(kept.length));
  kept.forEach((edge, i) => {
    const pair = first[edge];
    const isAlongPair = edges.from[edge] === edges.from[pair];
    const ahead = (isAlongPair ? there : back)[pair];
    const behind = (isAlongPair ? back : there)[pair];
    const own = edges.length[edge];
    const isTurned = ahead === Infinity || (ahead !== own && behind === own);
    from[i] = (isTurned ? edges.to : edges.from)[edge];
    to[i] = (isTurned ? edges.from : edges.to)[edge];
    length[i] = isTurned ? behind : ahead;
    reverseLength[i] = isTurned ? ahead : behind;
  });
  const isDirected = reverseLength.some((back, edge) => back !== length[edge]);
  return { ids, from, to, length, ...(isDirected && { reverseLength }) };
}
