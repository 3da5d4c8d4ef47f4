import type { Contest } from "@tree/voting";
import { firstWhere } from "../first-where.js";
import { leadsUp, outwardWeight } from "../reroot.js";
import type { Optimum } from "../terminal-tree/main-loop.js";
import { Cover, type OptimalSet } from "./cover.js";
import { findHeavyCore, leadsToAny, type HeavyCore } from "./heavy-core.js";
import { lastOptimalToward } from "./last-optimal.js";
import { RootPath } from "./root-path.js";

/**
 * All optimal points, given one. The set is connected. Its extent along the few paths that the
 * heavy core cannot speak for is found by bisection. Every other edge leads away from the optimum,
 * so it is optimal for as long as its inward offer is. O(n log n).
 */
export function optimalSet(contest: Contest, optimum: Optimum): OptimalSet {
  const core = findHeavyCore(contest);
  const { view } = core;
  const { place, rise } = optimum.position;
  const cover = new Cover(contest.tree);
  const ends = rise > 0 ? [place, contest.tree.places.parent[place]] : [place];
  const targets = core.landmarks.concat(
    0,
    ends.map((end) => view.place.indexOf(end)),
  );
  for (const target of new Set(targets)) {
    const last = lastOptimalToward(contest, optimum, { place: view.place[target], rise: 0 });
    cover.addPath(optimum.position, last);
  }

  const path = new RootPath(view);
  for (let index = 1; index < view.count; index++) {
    path.visit(index);
    const above = view.parent[index];
    if (!cover.hasPlace(view.place[above]) || leadsToAny(view, index, targets)) continue;
    const length = view.depth[index] - view.depth[above];
    const extent = Math.min(
      length,
      contest.tolerance - farthestThreat(contest, core, path, optimum.score),
    );
    if (extent <= 0) continue;
    if (leadsUp(view, index)) cover.addStretch(view.edge[index], 0, extent);
    else cover.addStretch(view.edge[index], length - extent, length);
  }
  return cover.toOptimalSet();
}

/**
 * For the last edge of the path: how far from its inner end the farthest subtree is that would gain
 * the follower more than `score`, or -Infinity if none would. O(log n).
 */
function farthestThreat(contest: Contest, core: HeavyCore, path: RootPath, score: number): number {
  const { view, weight, stages, distance } = core;
  const index = path.at[path.size - 1];
  const above = view.parent[index];
  const kept = outwardWeight(view, contest.weights.leader, index);
  const isThreat = (won: number): boolean => contest.gain(won, kept) > score;

  const step = firstWhere(1, path.size, (step) => isThreat(weight[0] - weight[path.at[step]]));
  let farthest = step < path.size ? view.depth[above] - view.depth[path.at[step - 1]] : -Infinity;

  // No subtree outside this one can outweigh all that is outside it.
  const outside = weight[0] - weight[index];
  const stage =
    firstWhere(
      0,
      stages.weight.length,
      (stage) => !isThreat(Math.min(outside, stages.weight[stage])),
    ) - 1;
  if (stage < 0) return farthest;
  for (const end of [stages.oneEnd[stage], stages.otherEnd[stage]]) {
    if (end < index || end >= view.end[index]) farthest = Math.max(farthest, distance(above, end));
  }
  return farthest;
}
