import { inFinestUnit, usersOf } from "@tree/graph";
import type { Tree, Unit, Users, WeightedNetwork } from "@tree/graph";
import { lengthBetween, linkBothWays, type Directions, type Ways } from "../paths/adjacency.js";
import { Dijkstra } from "../paths/dijkstra.js";
import { checkedNetwork, exactNetwork, GRAIN, inGrains, toGrain } from "./exact-network.js";
import { longestNeededWay } from "./long-arcs.js";
import { needsOf, zoneExtent, type ExactnessOptions } from "./zone.js";

/** A checked network with its directions, in whole units. It may have loops and parallel edges. */
export interface DirectedNetwork extends Users, Directions {
  readonly edges: Ways;
  readonly lengthUnit: Unit;
  /** Distances up to this are exact, and longer ones decide nothing. */
  readonly extent: number;
}

/** What searches need of a network. It is plain data. */
export type Links = Pick<DirectedNetwork, "edges" | "forward" | "backward"> & {
  readonly ids: { readonly count: number };
};

/** Without directions, the unit and the lengths are those of the search for one site. */
export function directedNetwork(
  graph: Tree | WeightedNetwork,
  question: ExactnessOptions,
): DirectedNetwork {
  const back = (graph as Partial<WeightedNetwork> | null | undefined)?.reverseLength;
  if (!back) {
    const network = exactNetwork(graph, question);
    const { adjacency } = network.dijkstra;
    return { ...network, forward: adjacency, backward: adjacency };
  }
  const network = checkedNetwork(graph);
  const { ids, placeOf, places, demand, followerShare } = usersOf(graph);
  const users = { ids, placeOf, places, demand, followerShare };
  const ends = { from: new Int32Array(network.from), to: new Int32Array(network.to) };
  const given = {
    ...ends,
    length: new Float64Array(network.length),
    reverseLength: new Float64Array(back),
  };
  const asGiven = linkBothWays(ids.count, given);
  const needs = needsOf(users, question, (from, to) => lengthBetween(asGiven.forward, from, to));
  const zone = zoneExtent(users, needs, (source) => {
    const toSource = new Dijkstra(asGiven.backward).from([source]);
    const fromSource = new Dijkstra(asGiven.forward).from([source]);
    return fromSource.map((way, node) => Math.max(way, toSource[node]));
  });
  const limit = longestNeededWay(asGiven, needs, zone);
  const { edges, ...unit } = inFinestUnit(limit, "lengths", (lengthUnit) => {
    const length = inGrains(given.length, lengthUnit, limit);
    const reverseLength = inGrains(given.reverseLength, lengthUnit, limit);
    // Rounding may lengthen each edge of a way.
    const extent = toGrain(lengthUnit.toUnits(limit)) + GRAIN * ids.count;
    return { edges: { ...ends, length, reverseLength }, lengthUnit, extent };
  });
  return { ...users, ...unit, edges, ...linkBothWays(ids.count, edges, asGiven.forward) };
}
