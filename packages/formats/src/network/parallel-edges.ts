import type { Network } from "@tree/graph";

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
