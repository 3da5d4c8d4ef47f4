import type { Places, Position, SideWeights } from "@tree/graph";

/**
 * All that lies on one side of an edge.
 *
 * @category For algorithm authors
 */
export interface Branch {
  /** The edge, by its lower place. */
  readonly edge: number;
  /** Whether this is the side with the root, and not the subtree of `edge`. */
  readonly upward: boolean;
}

/**
 * The weight of a branch. O(1).
 *
 * @category For algorithm authors
 */
export function branchWeight(weights: SideWeights, branch: Branch): number {
  const below = weights.ofSubtree[branch.edge];
  return branch.upward ? weights.total - below : below;
}

/** The place at which a branch starts. */
export function branchTop({ parent }: Places, { edge, upward }: Branch): number {
  return upward ? parent[edge] : edge;
}

/**
 * A point with the parties of an α-neighbour (Definition 1.4), but one that can be printed.
 * It is beyond α, and yet so little beyond that the first node on the way is not the leader's.
 *
 * @param won - The branch whose top is the first node beyond α.
 * @param toTop - The distance from the leader to that node.
 * @param toFirstNode - The distance from the leader to the first node on the way there.
 */
export function printableNeighbour(
  places: Places,
  won: Branch,
  { toTop, toFirstNode, tolerance }: { toTop: number; toFirstNode: number; tolerance: number },
): Position {
  const shortOfTop = toTop - Math.min(toTop, tolerance + 2 * toFirstNode);
  if (shortOfTop === 0) return { place: branchTop(places, won), rise: 0 };
  const length = places.depth[won.edge] - places.depth[places.parent[won.edge]];
  return { place: won.edge, rise: won.upward ? length - shortOfTop : shortOfTop };
}
