import type { Network } from "@tree/graph";
import type { Report } from "../report.js";
import { counted } from "../words.js";
import { lineKey, type DraftEdges } from "./draft-edges.js";
import { allEdges, withEdges, type Draft } from "./draft.js";

/** The edges of a draft, each listed once. */
export interface DistinctEdges {
  readonly distinct: Int32Array;
  /** For each edge of the draft, the first that joins the same two nodes. */
  readonly first: Int32Array;
}

/** Merges the edges that a file lists again with the same length. */
export function mergeRepeats(draft: Draft, report: Report): DistinctEdges {
  const { edges } = draft;
  const all = allEdges(draft);
  const first = firstOfPair(withEdges(draft, all));
  const { length } = edges;
  const isRepeat = (edge: number): boolean =>
    first[edge] !== edge && isSameLength(length[first[edge]], length[edge]);
  const distinct = all.filter((edge) => !isRepeat(edge));
  const apart = all.filter(
    (edge) => isRepeat(edge) && lineKey(edges, edge) !== lineKey(edges, first[edge]),
  ).length;
  for (const edge of all) {
    if (length[edge] < length[first[edge]] && isSameLength(length[first[edge]], length[edge]))
      length[first[edge]] = length[edge];
  }
  const again = all.length - distinct.length - apart;
  if (again > 0) {
    report.note(
      `Merged ${counted(again, "edge")} that the file lists again with the same length, in either direction.`,
    );
  }
  if (apart > 0) {
    report.note(
      `Where two lines of the same length join the same two nodes, as the halves of a ring may, one edge stands for both. That holds for ${counted(apart, "line")}, and changes no distance.`,
    );
  }
  return { distinct, first };
}

/** How many edges there are once the repeats are merged. */
export function countDistinct(network: Network): number {
  const { length } = network;
  return firstOfPair(network).filter(
    (first, edge) => first === edge || !isSameLength(length[first], length[edge]),
  ).length;
}

/** Of parallel edges only the shortest, and no loops: no site on the others is nearer to any user. */
export function shortestOfEachPair(
  { edges }: Draft,
  { distinct, first }: DistinctEdges,
  report: Report,
): Int32Array {
  const { from, to, length } = edges;
  const shortest = first.slice();
  for (const edge of distinct) {
    if (length[edge] < length[shortest[first[edge]]]) shortest[first[edge]] = edge;
  }
  const open = distinct.filter((edge) => from[edge] !== to[edge]);
  const kept = open.filter((edge) => shortest[first[edge]] === edge);
  const isWayBack = waysBack(edges, first, shortest);
  const longer = open.filter((edge) => shortest[first[edge]] !== edge && !isWayBack(edge)).length;
  const leftOut = [
    longer > 0 && `${counted(longer, "edge")} with a shorter one between the same two nodes`,
    open.length < distinct.length &&
      `${counted(distinct.length - open.length, "edge")} from a node to itself`,
  ].filter(Boolean);
  if (leftOut.length > 0)
    report.note(`Left out ${leftOut.join(", and ")}. No shortest way uses such an edge.`);
  return kept;
}

/** Tells the edges that live on as a way of the shortest edge between the same two nodes. */
function waysBack(
  edges: DraftEdges,
  first: Int32Array,
  shortest: Int32Array,
): (edge: number) => boolean {
  if (!edges.direction) return () => false;
  const { there, back } = shortestWays(edges, first);
  const way = (edge: number, start: number): number => lengthFrom(edges, edge, start);
  return (edge) => {
    const pair = first[edge];
    const gives = (start: number, best: number): boolean =>
      way(edge, start) === best && way(shortest[pair], start) > best;
    return gives(edges.from[pair], there[pair]) || gives(edges.to[pair], back[pair]);
  };
}

/** The length of an edge for those who enter it at a node. It is `Infinity` against its direction. */
function lengthFrom(edges: DraftEdges, edge: number, start: number): number {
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
  const first = firstOfPair(withEdges(draft, allEdges(draft)));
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
  return { ids, from, to, length, reverseLength };
}

/** A program that measures a line from either end gets two lengths that differ in their last digits. */
function isSameLength(a: number, b: number): boolean {
  return a === b || a.toPrecision(10) === b.toPrecision(10);
}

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
