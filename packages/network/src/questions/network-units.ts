import {
  directedNetwork,
  exactNetwork,
  GRAIN,
  type NetworkUnitsOptions,
} from "@tree/distances/internal";
import type { Tree, Unit, Units, WeightedNetwork } from "@tree/graph";

/**
 * What a search with these options rounds to, and what that loses. `roundingNotes` in `@tree/graph`
 * puts it in words. It costs about three runs of Dijkstra's search.
 *
 * @throws `TreeError` if the network is unusable, or a site is not on it.
 * @category Build a network
 */
export function networkUnits(
  graph: Tree | WeightedNetwork,
  options: NetworkUnitsOptions = {},
): Units {
  const { lengthUnit, demand } = (options.directions ? directedNetwork : exactNetwork)(
    graph,
    options,
  );
  return { lengthUnit: roundingTo(GRAIN, lengthUnit), demandUnit: roundingTo(1, demand.unit) };
}

export function roundingTo(units: number, unit: Unit): Units["lengthUnit"] {
  const { rounded, distortion } = unit;
  return { size: unit.fromUnits(units), rounded, ...(distortion && { distortion }) };
}
