import type { Contest } from "./contest.js";

/**
 * Among the places from `start` up to `stop`, the one deeper than `depthLimit` whose subtree weighs
 * most to the follower, or -1 if none weighs more than `toBeat`. Only authors of algorithms need
 * this. O(stop - start), but it skips each subtree that is too deep or too light to hold the answer.
 */
export function heaviestBeyond(
  contest: Contest,
  start: number,
  stop: number,
  depthLimit: number,
  toBeat: number,
): number {
  const { end, depth } = contest.tree.places;
  const weight = contest.weights.follower.ofSubtree;
  let heaviest = -1;
  for (let place = start; place < stop;) {
    if (weight[place] <= toBeat) {
      place = end[place];
    } else if (depth[place] <= depthLimit) {
      place++;
    } else {
      heaviest = place;
      toBeat = weight[place];
      place = end[place];
    }
  }
  return heaviest;
}
