import type { Contest } from "@tree/voting";

// Here a threat is any subtree that weighs `threat` or more to the follower. Its *top* is the place
// at which it is entered.

/** The deepest top among the sibling subtrees from `start` up to `stop`, or -1. O(stop - start). */
export function deepestThreat(
  contest: Contest,
  threat: number,
  start: number,
  stop: number,
): number {
  const { end, depth } = contest.tree.places;
  const weight = contest.weights.follower.ofSubtree;
  let deepest = -1;
  for (let place = start; place < stop;) {
    if (weight[place] < threat) {
      place = end[place];
    } else {
      if (deepest < 0 || depth[place] > depth[deepest]) deepest = place;
      place++;
    }
  }
  return deepest;
}

/** The distance from a place to the farthest top outside its subtree, and that top or -1. O(n). */
export function farthestThreatAbove(
  contest: Contest,
  threat: number,
  place: number,
): { top: number; distance: number } {
  const { parent, end, depth } = contest.tree.places;
  const { ofSubtree: weight, total } = contest.weights.follower;
  let top = -1;
  let distance = -Infinity;
  const offer = (candidate: number, fork: number): void => {
    if (candidate < 0 || depth[place] + depth[candidate] - 2 * depth[fork] <= distance) return;
    top = candidate;
    distance = depth[place] + depth[candidate] - 2 * depth[fork];
  };
  // Once all that is left above is too light, so is every part of it.
  for (let child = place; child > 0 && total - weight[child] >= threat; child = parent[child]) {
    const fork = parent[child];
    offer(fork, fork);
    if (weight[fork] - weight[child] < threat) continue;
    offer(deepestThreat(contest, threat, fork + 1, child), fork);
    offer(deepestThreat(contest, threat, end[child], end[fork]), fork);
  }
  return { top, distance };
}
