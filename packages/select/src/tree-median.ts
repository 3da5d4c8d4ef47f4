import type { Places } from "@tree/graph";

/**
 * The weighted median (Goldman, 1971): a place none of whose branches holds more than half of the
 * weight. O(n).
 *
 * @param subtreeWeight - The weight of each place's subtree, such as `tree.demand.leader.ofSubtree`.
 * @returns A place. `tree.nodeAt` tells its node.
 * @category For algorithm authors
 */
export function weightedMedian(places: Places, subtreeWeight: ArrayLike<number>): number {
  const { end } = places;
  const half = subtreeWeight[0] / 2;
  let median = 0;
  for (let child = 1; child < end[median];) {
    if (subtreeWeight[child] > half) median = child++;
    else child = end[child];
  }
  return median;
}

/**
 * A connected part of a tree: one subtree, less a subtree inside it.
 *
 * @category For algorithm authors
 */
export interface TreePart {
  /** The part's highest place. */
  readonly root: number;
  /** The highest place of the subtree that is left out, or -1. */
  readonly bottom: number;
}

/**
 * The unweighted median (Goldman, 1971): a place none of whose branches holds more than half of
 * the places. O(size of the part).
 *
 * @param part - The part to look at, which must not be empty. The whole tree by default.
 * @returns A place. `tree.nodeAt` tells its node.
 * @category For algorithm authors
 */
export function unweightedMedian(places: Places, part: TreePart = { root: 0, bottom: -1 }): number {
  const { parent, end } = places;
  const { root, bottom } = part;
  const leftOut = bottom < 0 ? 0 : end[bottom] - bottom;
  const sizeOf = (place: number): number =>
    end[place] - place - (place <= bottom && bottom < end[place] ? leftOut : 0);
  const size = sizeOf(root);

  // A subtree with more than half of the places covers the middle of the preorder.
  let median = root + (size >> 1);
  if (median >= bottom) median += leftOut;
  while (2 * sizeOf(median) <= size && median > root) median = parent[median];
  return median;
}
