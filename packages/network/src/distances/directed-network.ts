import { inFinestUnit, usersOf } from "@tree/graph";
import type { Tree, Unit, Users, WeightedNetwork } from "@tree/graph";
import type { Ways } from "./adjacency.js";
import { checkedNetwork, exactNetwork, toGrain } from "./exact-network.js";

/** A checked network with its directions, in whole units. It may have loops and parallel edges. */
export interface DirectedNetwork extends Users {
  readonly edges: Ways;
  readonly lengthUnit: Unit;
  /** Whether any length had more digits than a grain holds. */
  readonly rounded: boolean;
  /** No distance is greater than this, unless it is infinite. */
  readonly extent: number;
}

/** Without directions, the unit and the lengths are those of the search for one site. */
export function directedNetwork(graph: Tree | WeightedNetwork): DirectedNetwork {
  const network = checkedNetwork(graph);
  if (!network.reverseLength) return exactNetwork(graph);
  const there = Float64Array.from(network.length);
  const back = Float64Array.from(network.reverseLength);
  const from = Int32Array.from(network.from);
  const to = Int32Array.from(network.to);
  const lengths = inFinestUnit(longestPath(there, back), "lengths", (lengthUnit) => {
    let rounded = false;
    const [length, reverseLength] = [there, back].map((values) =>
      values.map((value) => {
        const units = toGrain(lengthUnit.toUnits(value));
        rounded ||= lengthUnit.fromUnits(units) !== value;
        return units;
      }),
    );
    const extent = longestPath(length, reverseLength);
    return { edges: { from, to, length, reverseLength }, lengthUnit, rounded, extent };
  });
  const { ids, placeOf, places, demand, followerShare } = usersOf(graph);
  return { ids, placeOf, places, demand, followerShare, ...lengths };
}

/** A shortest way takes each edge once at most. */
function longestPath(there: Float64Array, back: Float64Array): number {
  const finite = (length: number): number => (length < Infinity ? length : 0);
  return there.reduce((sum, length, edge) => sum + Math.max(finite(length), finite(back[edge])), 0);
}
