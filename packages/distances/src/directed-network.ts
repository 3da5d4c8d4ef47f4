import { inFinestUnit, usersOf } from "@tree/graph";
import type { Tree, Unit, Users, WeightedNetwork } from "@tree/graph";
import { lengthBetween, linkNodes, type Ways } from "./adjacency.js";
import { Dijkstra } from "./dijkstra.js";
import { checkedNetwork, exactNetwork, GRAIN, inGrains, toGrain } from "./exact-network.js";
import { zoneExtent, type Question } from "./zone.js";

/** A checked network with its directions, in whole units. It may have loops and parallel edges. */
export interface DirectedNetwork extends Users {
  readonly edges: Ways;
  readonly lengthUnit: Unit;
  /** Distances up to this are exact, and longer ones decide nothing. */
  readonly extent: number;
}

/** Without directions, the unit and the lengths are those of the search for one site. */
export function directedNetwork(
  graph: Tree | WeightedNetwork,
  question: Question,
): DirectedNetwork {
  const network = checkedNetwork(graph);
  if (!network.reverseLength) return exactNetwork(graph, question);
  const { ids, placeOf, places, demand, followerShare } = usersOf(graph);
  const users = { ids, placeOf, places, demand, followerShare };
  const ends = { from: Int32Array.from(network.from), to: Int32Array.from(network.to) };
  const there = Float64Array.from(network.length);
  const back = Float64Array.from(network.reverseLength);
  const forward = new Dijkstra(linkNodes(ids.count, { ...ends, length: there }, back));
  const backward = new Dijkstra(linkNodes(ids.count, { ...ends, length: back }, there));
  const zone = zoneExtent(users, question, {
    lengthBetween: (from, to) => lengthBetween(forward.adjacency, from, to),
    distancesFrom(source) {
      const toSource = backward.from([source]);
      return forward.from([source]).map((way, node) => Math.max(way, toSource[node]));
    },
  });
  const limit = Math.min(zone, longestWay(forward));
  const lengths = inFinestUnit(limit, "lengths", (lengthUnit) => {
    const [length, reverseLength] = [there, back].map((way) => inGrains(way, lengthUnit, limit));
    // Rounding may lengthen each edge of a way.
    const extent = toGrain(lengthUnit.toUnits(limit)) + GRAIN * ids.count;
    return { edges: { ...ends, length, reverseLength }, lengthUnit, extent };
  });
  return { ...users, ...lengths };
}

/** A bound on all finite distances: the sum of the lengths, without any long ones that all have detours. */
function longestWay(dijkstra: Dijkstra): number {
  let sum = 0;
  for (const length of dijkstra.adjacency.length.toSorted()) {
    if (length === Infinity || (length > 10 * sum && sum > 0 && haveDetours(dijkstra, sum))) break;
    sum += length;
  }
  return sum;
}

/** Whether every open arc that is longer than `limit` has a shorter way around it. */
function haveDetours(dijkstra: Dijkstra, limit: number): boolean {
  const { first, neighbour, length } = dijkstra.adjacency;
  const distance = dijkstra.from([]);
  for (let node = 0; node < distance.length; node++) {
    for (let arc = first[node]; arc < first[node + 1]; arc++) {
      if (length[arc] <= limit || length[arc] === Infinity) continue;
      const settled: number[] = [];
      dijkstra.reach(distance, node, 0);
      while (settled.at(-1) !== neighbour[arc]) settled.push(dijkstra.settleNext(distance));
      const way = distance[neighbour[arc]];
      dijkstra.abandon(distance);
      for (const passed of settled) distance[passed] = Infinity;
      if (way >= length[arc]) return false;
    }
  }
  return true;
}
