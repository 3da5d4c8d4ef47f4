import type { ReadingDetails, Travel } from "@tree/formats";
import { networkOf, treeFromNetwork } from "@tree/graph";
import type { DistanceTable, NodeIds, Remedy, Tree, WeightedNetwork } from "@tree/graph";

/** What is known besides the distances, and how to name an option in a message. */
export interface Details extends Partial<ReadingDetails> {
  readonly notes: readonly string[];
  /** How the users travel, on OpenStreetMap's streets. */
  readonly travel?: Travel | undefined;
  /** The columns that the sites' sizes and costs were read from. */
  readonly siteColumns?: Readonly<Record<"size" | "cost", string | undefined>> | undefined;
  readonly maxSnap?: number | undefined;
  readonly spellRemedy?: ((remedy: Remedy) => string) | undefined;
}

export interface NetworkInput extends Details {
  /** With the edges in the order of `edgeNames`, and with their directions. */
  readonly network: WeightedNetwork;
  /** The same, if it has no cycles. */
  readonly tree?: Tree | undefined;
  /** What the questions about one site take: the tree, if there is one. */
  readonly graph: Tree | WeightedNetwork;
  readonly table?: undefined;
}

export interface TableInput extends Details {
  readonly table: DistanceTable;
}

/** What a study works on. Only this file tells trees, networks and tables apart by their shape. */
export type Input = NetworkInput | TableInput;

export function inputOf(source: Tree | WeightedNetwork | DistanceTable, details: Details): Input {
  if ("siteIds" in source) return { ...details, table: source };
  if ("places" in source)
    return networkInput({ ...details, network: networkOf(source), tree: source });
  return networkInput({ ...details, network: source, tree: asTree(source) });
}

export function networkInput(reading: Omit<NetworkInput, "graph">): NetworkInput {
  return { ...reading, graph: reading.tree ?? reading.network };
}

/** A connected network with one edge fewer than nodes has no cycle. */
export function asTree(network: WeightedNetwork): Tree | undefined {
  return network.from.length === network.ids.count - 1 ? treeFromNetwork(network) : undefined;
}

/** The network as the questions about one site see it: each edge with one length, both ways. */
export function bothWays(network: WeightedNetwork): WeightedNetwork {
  return network.reverseLength ? { ...network, reverseLength: undefined } : network;
}

/** The ids by which sites are named. */
export function siteIdsOf(input: Input): NodeIds {
  return input.table ? input.table.siteIds : input.network.ids;
}

/** The users alone, for what looks at nothing but their demands. */
export function usersIn(input: Input): Tree | WeightedNetwork {
  return input.table ? { ...input.table, from: [], to: [], length: [] } : input.graph;
}

export function idsFrom(list: readonly string[]): NodeIds {
  const numbers = new Map(list.map((id, node) => [id, node]));
  return { count: list.length, idOf: (node) => list[node], indexOf: (id) => numbers.get(id) ?? -1 };
}

export function listIds(ids: NodeIds): string[] {
  return Array.from({ length: ids.count }, (_, node) => ids.idOf(node));
}
