import type { Contest } from "@tree/voting";
import { leadsUp } from "../reroot.js";
import type { Optimum } from "../terminal-tree/main-loop.js";
import { bestPlace, type ScoredPlace } from "./best-place.js";
import { deepestThreat, farthestThreatAbove } from "./farthest-threat.js";
import { nearAllThreats } from "./near-all-threats.js";
import { OutwardWalk } from "./outward-walk.js";
import { SiteSet } from "./site-set.js";
import { fixedThreat, leastThreat } from "./threats.js";

/** All optimal points, given one. O(n) if the leader's party makes no difference, else O(n log n). */
export function optimalSet(contest: Contest, optimum: Optimum): SiteSet {
  const { position, score } = optimum;
  const threat = fixedThreat(contest, (gain) => gain > score);
  if (threat !== undefined) return nearAllThreats(contest, threat);

  const best = bestPlace(contest, optimum);
  if (best.score === score) return spreadFrom(contest, best);
  const set = new SiteSet(contest.tree);
  const edge = position.place;
  set.addStretch(edge, leastDepthOn(contest, edge, score), mostDepthOn(contest, edge, score));
  return set;
}

/** The least depth on one edge at which no threat below is beyond α. O(n). */
function leastDepthOn(contest: Contest, edge: number, score: number): number {
  const { leader, follower } = contest.weights;
  const { end, depth } = contest.tree.places;
  const kept = leader.total - leader.ofSubtree[edge];
  const threat = leastThreat(contest, score, kept, follower.ofSubtree[edge]);
  const top = deepestThreat(contest, threat, edge, end[edge]);
  return top < 0 ? -Infinity : depth[top] - contest.tolerance;
}

/** The greatest depth on one edge at which no threat above is beyond α. O(n). */
function mostDepthOn(contest: Contest, edge: number, score: number): number {
  const { leader, follower } = contest.weights;
  const rest = follower.total - follower.ofSubtree[edge];
  const threat = leastThreat(contest, score, leader.ofSubtree[edge], rest);
  const { distance } = farthestThreatAbove(contest, threat, edge);
  return contest.tree.places.depth[edge] + contest.tolerance - distance;
}

/** The set is connected, so it goes into each edge for as long as no threat behind is beyond α. */
function spreadFrom(contest: Contest, best: ScoredPlace): SiteSet {
  const { depth } = contest.tree.places;
  const set = new SiteSet(contest.tree);
  set.addPlace(best.place);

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
      extent = isUpward
        ? start - leastDepthOn(contest, edge, best.score)
        : mostDepthOn(contest, edge, best.score) - start;
    }

    if (isUpward) set.addStretch(edge, start - extent, start);
    else set.addStretch(edge, start, start + extent);
    index = extent >= length ? index + 1 : view.end[index];
  }
  return set;
}
