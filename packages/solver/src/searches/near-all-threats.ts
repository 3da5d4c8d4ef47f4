import type { Contest } from "@tree/voting";
import type { SiteSet } from "./site-set.js";

/**
 * The points that are within α of every subtree that weighs `threat` or more to the follower. On each
 * edge two subtrees decide: the farthest below it sets `least`, and the farthest above it `most`. O(n).
 */
export function nearAllThreats(contest: Contest, threat: number): SiteSet {
  const { count } = contest.tree.places;
  const set = { least: new Float64Array(count), most: new Float64Array(count) };
  limitFromBelow(contest, threat, set);
  limitFromAbove(contest, threat, set);
  return set;
}

/** Sets `least`, and leaves in `most` the greatest `least` of each place's later siblings. */
function limitFromBelow(contest: Contest, threat: number, { least, most }: SiteSet): void {
  const { count, parent, depth } = contest.tree.places;
  const weight = contest.weights.follower.ofSubtree;
  const { tolerance } = contest;
  least.fill(-Infinity);
  for (let place = count - 1; place > 0; place--) {
    const above = parent[place];
    most[place] = least[above];
    if (weight[place] < threat) continue;
    if (least[place] === -Infinity) least[place] = depth[place] - tolerance;
    if (least[place] > least[above]) least[above] = least[place];
  }
}

function limitFromAbove(contest: Contest, threat: number, { least, most }: SiteSet): void {
  const { count, end, depth } = contest.tree.places;
  const { ofSubtree: weight, total } = contest.weights.follower;
  const { tolerance } = contest;
  most[0] = Infinity;
  for (let fork = 0; fork < count; fork++) {
    let earlier = -Infinity;
    for (let child = fork + 1; child < end[fork]; child = end[child]) {
      // A limit from a sibling's subtree is mirrored at the fork.
      let limit = 2 * depth[fork] - (earlier > most[child] ? earlier : most[child]);
      if (most[fork] < limit) limit = most[fork];
      if (total - weight[child] >= threat && depth[fork] + tolerance < limit)
        limit = depth[fork] + tolerance;
      most[child] = limit;
      if (least[child] > earlier) earlier = least[child];
    }
  }
}
