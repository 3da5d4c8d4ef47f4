import { copyShares, weighDemands } from "./demands.js";
import type { WeightedNetwork } from "./network.js";
import type { Tree } from "./tree.js";

/**
 * The part of a tree that gains look at: who the users are, and what they weigh.
 *
 * @category For algorithm authors
 */
export type Users = Pick<Tree, "ids" | "placeOf" | "places" | "demand" | "followerShare">;

/**
 * The users of a tree or a network, with their demands in whole units. A network has no subtrees to
 * sum, so all its users count as one place. O(n), and O(1) for a tree.
 *
 * @throws {@link TreeError} if a demand or a share is unusable.
 * @category For algorithm authors
 */
export function usersOf(graph: Tree | WeightedNetwork): Users {
  if ("places" in graph) return graph;
  const { ids, followerShare } = graph;
  const onePlace = {
    ids,
    placeOf: new Int32Array(ids.count),
    places: {
      count: 1,
      parent: Int32Array.of(-1),
      end: Int32Array.of(1),
      depth: Float64Array.of(0),
    },
  };
  return {
    ...onePlace,
    demand: weighDemands(onePlace, graph),
    followerShare: followerShare && copyShares(ids, followerShare),
  };
}
