import type { Contest } from "@tree/voting";
import { leadsUp } from "../reroot.js";
import type { Optimum } from "../terminal-tree/main-loop.js";
import { bestPlace, type ScoredPlace } from "./best-place.js";
import { nearAllThreats } from "./near-all-threats.js";
import { OutwardWalk } from "./outward-walk.js";
import { emptySiteSet, type SiteSet } from "./site-set.js";
import { fixedThreat, leastThreat } from "./threats.js";

/** All optimal points, given one. O(n) if the leader's party makes no difference, else O(n log n). */
export function optimalSet(contest: Contest, optimum: Optimum): SiteSet {
  const { position, score } = optimum;
  const threat = fixedThreat(contest, (gain) => gain > score);
  if (threat !== undefined) return nearAllThreats(contest, threat);

  const best = bestPlace(contest, optimum);
  if (best.score === score) return spreadFrom(contest, best);
  const set = emptySiteSet(contest.tree);
  set.least[position.place] = limitOn(contest, position.place, score, "least");
  set.most[position.place] = limitOn(contest, position.place, score, "most");
  return set;
}

/** The least or the greatest depth on one edge at which no threat is beyond α. O(n). */
function limitOn(contest: Contest, edge: number, score: number, limit: keyof SiteSet): number {
  const { leader, follower } = contest.weights;
  const [kept, rest] =
    limit === "least"
      ? [leader.total - leader.ofSubtree[edge], follower.ofSubtree[edge]]
      : [leader.ofSubtree[edge], follower.total - follower.ofSubtree[edge]];
  return nearAllThreats(contest, leastThreat(contest, score, kept, rest))[limit][edge];
}

/** The set is connected, so it goes into each edge for as long as no threat behind is beyond α. */
function spreadFrom(contest: Contest, best: ScoredPlace): SiteSet {
  const { depth } = contest.tree.places;
  const set = emptySiteSet(contest.tree);
  const addPlace = (place: number): void => {
    set.least[place] = set.most[place] = depth[place];
  };
  addPlace(best.place);

  const walk = new OutwardWalk(contest, best);
  const { view } = walk;
  for (let index = 1; index < view.count;) {
    walk.visit(index);
    const edge = view.edge[index];
    const isUpward = leadsUp(view, index);
    const start = depth[view.place[view.parent[index]]];
    const length = view.depth[index] - view.depth[view.parent[index]];
    let extent = length;
    if (!walk.isOnLongPath()) extent = contest.tolerance - walk.farthestThreat();
    else if (walk.score() > best.score) {
      const limit = limitOn(contest, edge, best.score, isUpward ? "least" : "most");
      extent = isUpward ? start - limit : limit - start;
    }

    if (!isUpward) set.most[edge] = start + extent;
    else if (extent > 0) set.least[edge] = start - extent;
    if (isUpward && extent >= length) addPlace(view.place[index]);
    index = extent >= length ? index + 1 : view.end[index];
  }
  return set;
}
