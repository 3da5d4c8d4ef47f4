import type { Network } from "@tree/graph";
import type { Report } from "../report.js";
import { counted } from "../words.js";
import { lineKey, type DraftEdges } from "./draft-edges.js";
import { allEdges, withEdges, type Draft } from "./draft.js";
import { where } from "./index-lists.js";
import { firstOfPair, isSameLength, lengthFrom, shortestWays } from "./node-pairs.js";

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
  const distinct = where(all, (edge) => !isRepeat(edge));
  const apart = where(
    all,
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
  const open = where(distinct, (edge) => from[edge] !== to[edge]);
  const kept = where(open, (edge) => shortest[first[edge]] === edge);
  const isWayBack = waysBack(edges, first, shortest);
  const longer = where(open, (edge) => shortest[first[edge]] !== edge && !isWayBack(edge)).length;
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
