import type { WeightedNetwork } from "./network.js";
import type { SideWeights, Tree } from "./tree.js";

/**
 * A tree as a list of edges, each from a parent to its child, so that one piece of code can serve
 * trees and networks. The nodes keep their numbers. O(n), and O(1) for what is a network already.
 *
 * @category Build a network
 */
export function networkOf(graph: Tree | WeightedNetwork): WeightedNetwork {
  if (!("places" in graph)) return graph;
  const { ids, parentOf, placeOf, places, lengthUnit, followerShare } = graph;
  const from = new Int32Array(ids.count - 1);
  const to = new Int32Array(from.length);
  const length = new Float64Array(from.length);
  for (let node = 0, edge = 0; node < ids.count; node++) {
    const parent = parentOf[node];
    if (parent < 0) continue;
    from[edge] = parent;
    to[edge] = node;
    length[edge++] = lengthUnit.fromUnits(
      places.depth[placeOf[node]] - places.depth[placeOf[parent]],
    );
  }

  const { unit, leader, follower } = graph.demand;
  const real = ({ ofNode }: SideWeights): Float64Array =>
    ofNode.map((units) => unit.fromUnits(units));
  const demands =
    leader === follower
      ? { demand: real(leader) }
      : { leaderDemand: real(leader), followerDemand: real(follower) };
  return { ids, from, to, length, ...demands, followerShare };
}
