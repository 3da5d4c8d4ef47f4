import { nodesAsEdges, openEdges, type Edges, type ExactNetwork } from "@tree/distances/internal";
import { networkOf, TreeError, type Tree, type WeightedNetwork } from "@tree/graph";

/** The edges on which a site is worth trying, and the nodes, as edges of no length. */
export interface BuildingLand {
  readonly edges: Edges;
  /** Absent where all nodes may be built on. */
  readonly nodes?: Edges;
}

/** Where sites may be built: anywhere but on the marked edges. A node on any other edge may be built on. */
export function buildingLand(
  graph: Tree | WeightedNetwork,
  network: ExactNetwork,
  noStopping: ArrayLike<number> | undefined,
): BuildingLand {
  const open = openEdges(network);
  if (!noStopping) return { edges: open };
  const { ids, from, to, length } = networkOf(graph);
  const pairOf = (a: number, b: number): number => Math.min(a, b) * ids.count + Math.max(a, b);
  const closed = new Set<number>();
  const isOnStreet = new Uint8Array(ids.count);
  for (let edge = 0; edge < from.length; edge++) {
    if (!noStopping[edge]) isOnStreet[from[edge]] = isOnStreet[to[edge]] = 1;
    else if (length[edge] === network.givenLength(from[edge], to[edge]))
      closed.add(pairOf(from[edge], to[edge]));
  }
  if (noStopping.length !== from.length || !isOnStreet.includes(1)) {
    throw new TreeError("invalid-option", [
      { option: "noStopping" },
      ` must have a 0 or a 1 for each of the ${from.length} edges, and leave one edge to build on.`,
    ]);
  }

  const nodes = Int32Array.from(isOnStreet.keys()).filter((node) => isOnStreet[node]);
  const kept = open.from
    .map((_, edge) => edge)
    .filter((edge) => !closed.has(pairOf(open.from[edge], open.to[edge])));
  // A node stays a site even if its streets are too long to be worth trying.
  const isCovered = new Uint8Array(ids.count);
  for (const edge of kept) isCovered[open.from[edge]] = isCovered[open.to[edge]] = 1;
  const lone = nodes.filter((node) => !isCovered[node]);
  const ends = (all: Int32Array): Int32Array =>
    new Int32Array(kept.length + lone.length).map((_, i) =>
      i < kept.length ? all[kept[i]] : lone[i - kept.length],
    );
  const lengths = new Float64Array(kept.length + lone.length);
  kept.forEach((edge, i) => (lengths[i] = open.length[edge]));
  return {
    edges: { from: ends(open.from), to: ends(open.to), length: lengths },
    nodes: nodesAsEdges(nodes),
  };
}
