import { DisjointSets } from "./disjoint-sets.js";
import type { Network } from "./network.js";

/**
 * The edges of a minimum spanning tree of each component, in their given order (Kruskal).
 * Edges of equal length are ranked by the ids of their ends, so the choice does not depend on the
 * order of the input. O(m log m) for m edges.
 *
 * @category Build a network
 */
export function spanningEdges(network: Network): Int32Array {
  const { ids, from, to, length } = network;
  const rank = rankIds(network);
  const lesserEnd = (edge: number): number => Math.min(rank[from[edge]], rank[to[edge]]);
  const greaterEnd = (edge: number): number => Math.max(rank[from[edge]], rank[to[edge]]);
  const sets = new DisjointSets(ids.count);
  return Int32Array.from({ length: from.length }, (_, edge) => edge)
    .sort(
      (a, b) =>
        length[a] - length[b] || lesserEnd(a) - lesserEnd(b) || greaterEnd(a) - greaterEnd(b),
    )
    .filter((edge) => sets.join(from[edge], to[edge]))
    .sort();
}

function rankIds({ ids }: Network): Int32Array {
  const texts = Array.from({ length: ids.count }, (_, node) => ids.idOf(node));
  const rank = new Int32Array(ids.count);
  Int32Array.from(texts, (_, node) => node)
    .sort((a, b) => (texts[a] < texts[b] ? -1 : 1))
    .forEach((node, index) => (rank[node] = index));
  return rank;
}
