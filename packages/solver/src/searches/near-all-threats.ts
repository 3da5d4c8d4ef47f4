import { positionToward, type Position } from "@tree/graph";
import type { Contest } from "@tree/voting";
import { deepestThreat, farthestThreatAbove } from "./farthest-threat.js";
import { SiteSet } from "./site-set.js";

/**
 * The points that are within α of every subtree that weighs `threat` or more to the follower. The two
 * that are farthest apart decide, so this is a ball around the middle between them. O(n).
 */
export function nearAllThreats(contest: Contest, threat: number): SiteSet {
  const { places } = contest.tree;
  const one = { place: Math.max(0, deepestThreat(contest, threat, 1, places.count)), rise: 0 };
  const { top, distance } = farthestThreatAbove(contest, threat, one.place);
  if (top < 0) return spread(contest, threat, one, Infinity);
  const middle = positionToward(places, one, { place: top, rise: 0 }, distance / 2);
  return spread(contest, threat, middle, contest.tolerance - distance / 2);
}

/**
 * The points within `radius` of a centre. If no threat is seen from the centre, the radius is infinite,
 * and each way out ends α after it has left a threat behind.
 */
function spread(contest: Contest, threat: number, centre: Position, radius: number): SiteSet {
  const { tree, tolerance } = contest;
  const { parent, end, depth } = tree.places;
  const { ofSubtree: weight, total } = contest.weights.follower;
  const set = new SiteSet(tree);

  const addBelow = (start: number, stop: number, depthLimit: number): void => {
    for (let place = start, limit = depthLimit, limitEnd = start; place < stop;) {
      if (depthLimit === Infinity && place >= limitEnd) {
        const isThreatBehind = total - weight[place] >= threat;
        limit = isThreatBehind ? depth[parent[place]] + tolerance : Infinity;
        if (isThreatBehind) limitEnd = end[place];
      }
      set.addStretch(place, 0, limit);
      place = depth[place] < limit ? place + 1 : end[place];
    }
  };

  const centreDepth = depth[centre.place] - centre.rise;
  const most = centreDepth + radius;
  if (depth[centre.place] <= most) {
    set.addPlace(centre.place);
    addBelow(centre.place + 1, end[centre.place], most);
  }
  let least = centreDepth - radius;
  for (let child = centre.place; child > 0; child = parent[child]) {
    const fork = parent[child];
    if (least === -Infinity && weight[child] >= threat) least = depth[child] - tolerance;
    set.addStretch(child, least, most);
    if (depth[fork] <= least) break;
    // Going down a side counts as rising just as far.
    addBelow(fork + 1, child, 2 * depth[fork] - least);
    addBelow(end[child], end[fork], 2 * depth[fork] - least);
  }
  return set;
}
