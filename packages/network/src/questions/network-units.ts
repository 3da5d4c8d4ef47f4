import {
  directedNetwork,
  exactNetwork,
  isTable,
  sourceOf,
  unitsOf,
  type NetworkUnitsOptions,
} from "@tree/distances/internal";
import type { DistanceTable, Tree, Units, WeightedNetwork } from "@tree/graph";

/**
 * What a search with these options rounds to, and what that loses. `roundingNotes` in `@tree/graph`
 * puts it in words. It costs about three runs of Dijkstra's search, or two passes over a table.
 *
 * @throws `TreeError` if the network is unusable, or a site is not on it.
 * @category Build a network
 */
export function networkUnits(
  graph: Tree | WeightedNetwork | DistanceTable,
  options: NetworkUnitsOptions = {},
): Units {
  if (isTable(graph)) return sourceOf(graph, options).units;
  return unitsOf((options.directions ? directedNetwork : exactNetwork)(graph, options));
}
