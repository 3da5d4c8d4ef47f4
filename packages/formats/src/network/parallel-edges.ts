import type { Network } from "@tree/graph";
import type { Report } from "../report.js";
import { counted } from "../words.js";
import { withEdges, type Draft } from "./draft.js";

/** The edges of a draft, each listed once. */
export interface DistinctEdges {
  readonly distinct: Int32Array;
  /** For each edge of the draft, the first that joins the same two nodes. */
  readonly first: Int32Array;
}

/** Merges the edges that a file lists again with the same length. */
export function mergeRepeats(draft: Draft, report: Report): DistinctEdges {
  const { edges } = draft;
  const all = new Int32Array(edges.count).map((_, edge) => edge);
  const first = firstOfPair(withEdges(draft, all));
  const { length } = edges;
  const distinct = all.filter(
    (edge) => first[edge] === edge || !isSameLength(length[first[edge]], length[edge]),
  );
  for (const edge of all) {
    if (length[edge] < length[first[edge]] && isSameLength(length[first[edge]], length[edge]))
      length[first[edge]] = length[edge];
  }
  if (distinct.length < all.length) {
    report.note(
      `Merged ${counted(all.length - distinct.length, "edge")} that the file lists again with the same length, in either direction.`,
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
  const leftOut = [
    kept.length < open.length &&
      `${counted(open.length - kept.length, "edge")} with a shorter one between the same two nodes`,
    open.length < distinct.length &&
      `${counted(distinct.length - open.length, "edge")} from a node to itself`,
  ].filter(Boolean);
  if (leftOut.length > 0)
    report.note(`Left out ${leftOut.join(", and ")}. No shortest way uses such an edge.`);
  return kept;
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
