import type { Contest } from "./contest.js";

// The passes that find a follower's party. They are exported for authors of algorithms, such as the
// solver. Each skips a subtree once its top is beyond the limit, or too light to hold the answer.

/**
 * Among the places from `start` up to `stop`, the one deeper than `depthLimit` whose subtree weighs
 * most to the follower, or -1 if none weighs more than `toBeat`. O(stop - start).
 *
 * @category For algorithm authors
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

/**
 * The way up from a place, as far as some depth.
 *
 * @category For algorithm authors
 */
export interface Climb {
  /** The place that it starts at. */
  readonly first: number;
  /** The highest place that it reaches. */
  readonly last: number;
  /** The depth that it may not rise above. Going down a side counts as rising just as far. */
  readonly leastDepth: number;
  /** Nothing beside the way weighs more than this to the follower. */
  readonly heaviestSide: number;
}

/**
 * Climbs from `first`, at most to `root`, while the depth is at least `leastDepth`. O(edges climbed).
 *
 * @category For algorithm authors
 */
export function climbWithin(
  contest: Contest,
  first: number,
  root: number,
  leastDepth: number,
): Climb {
  const { parent, depth } = contest.tree.places;
  const weight = contest.weights.follower.ofSubtree;
  let heaviestSide = -1;
  let last = first;
  while (last !== root) {
    const fork = parent[last];
    if (depth[fork] < leastDepth) break;
    const beside = weight[fork] - weight[last];
    if (beside > heaviestSide) heaviestSide = beside;
    last = fork;
  }
  return { first, last, leastDepth, heaviestSide };
}

/**
 * Like {@link heaviestBeyond}, among the places beside a climb that are out of its reach. It does not
 * look below `bottom`, unless that is -1. O(places below `climb.last` and not below those two).
 *
 * @category For algorithm authors
 */
export function heaviestBeside(
  contest: Contest,
  climb: Climb,
  bottom: number,
  toBeat: number,
): number {
  const { parent, end, depth } = contest.tree.places;
  const weight = contest.weights.follower.ofSubtree;
  const { first, last, leastDepth, heaviestSide } = climb;
  let heaviest = -1;
  let depthLimit = 0;
  for (let place = last, stop = end[last]; place < stop && toBeat < heaviestSide;) {
    if (place <= first && first < end[place]) {
      place = place === first ? end[place] : place + 1;
      continue;
    }
    const above = parent[place];
    if (above < first && first < end[above]) depthLimit = 2 * depth[above] - leastDepth;
    if (weight[place] > toBeat && depth[place] > depthLimit) {
      heaviest = place;
      toBeat = weight[place];
    }
    place = weight[place] <= toBeat || place === bottom ? end[place] : place + 1;
  }
  return heaviest;
}
