import type { DistanceTable, Network, Tree, WeightedNetwork } from "@tree/graph";

/**
 * What a plan is made on.
 *
 * @category Draw
 */
export type PlanSource = Tree | WeightedNetwork | DistanceTable;

export function isTree(graph: Tree | Network): graph is Tree {
  return "places" in graph;
}

export function isTable(source: PlanSource): source is DistanceTable {
  return "siteIds" in source;
}
