import type { Contest } from "@tree/voting";
import { firstWhere } from "../first-where.js";
import { outwardWeight } from "../reroot.js";
import { NOTHING } from "../terminal-tree/follower-list.js";
import { findHeavyCore, leadsToAny, type HeavyCore } from "./heavy-core.js";
import { RootPath } from "./root-path.js";

/** The score of every place, against a follower who may stand anywhere. O(n log² n). */
export function placeScores(contest: Contest): Float64Array {
  const { gain, floor, weights, tolerance } = contest;
  const core = findHeavyCore(contest);
  const { view } = core;
  // Across each edge, the heaviest subtree that is beyond α from the end behind it.
  const inward = new Float64Array(view.count).fill(NOTHING);
  const outward = new Float64Array(view.count).fill(NOTHING);
  addStraightPaths(core, tolerance, inward, outward);
  addSidesByStage(core, tolerance, inward);
  for (const landmark of core.landmarks) addSidesOfPath(core, tolerance, landmark, inward);

  const scores = new Float64Array(view.count).fill(floor);
  const offer = (index: number, won: number, kept: number): void => {
    if (won !== NOTHING)
      scores[view.place[index]] = Math.max(scores[view.place[index]], gain(won, kept));
  };
  for (let index = 1; index < view.count; index++) {
    const leaderWeight = outwardWeight(view, weights.leader, index);
    offer(index, inward[index], leaderWeight);
    offer(view.parent[index], outward[index], weights.leader.total - leaderWeight);
  }
  return scores;
}

/** Each index and its first ancestor beyond α offer each other their side of the path. */
function addStraightPaths(
  { view, weight }: HeavyCore,
  tolerance: number,
  inward: Float64Array,
  outward: Float64Array,
): void {
  const path = new RootPath(view);
  for (let index = 1; index < view.count; index++) {
    path.visit(index);
    const highestWithin = path.at[path.firstAtDepth(view.depth[index] - tolerance)];
    if (highestWithin === 0) continue;
    inward[index] = weight[0] - weight[highestWithin];
    outward[highestWithin] = Math.max(outward[highestWithin], weight[index]);
  }
  for (let index = view.count - 1; index > 0; index--) {
    const above = view.parent[index];
    outward[above] = Math.max(outward[above], outward[index]);
  }
}

/** An ancestor beyond α has half of the weight or more, so only indexes without one look further. */
function addSidesByStage(core: HeavyCore, tolerance: number, inward: Float64Array): void {
  const { view, stages, landmarks, distance } = core;
  let index = 1;
  const isBeyond = (stage: number): boolean =>
    distance(index, stages.oneEnd[stage]) > tolerance ||
    distance(index, stages.otherEnd[stage]) > tolerance;
  for (; index < view.count; index++) {
    if (inward[index] !== NOTHING || leadsToAny(view, index, landmarks)) continue;
    const stage = firstWhere(0, stages.weight.length, isBeyond);
    if (stage < stages.weight.length) inward[index] = stages.weight[stage];
  }
}

/** A subtree beside the path to a landmark is beyond α from some index of that path onward. */
function addSidesOfPath(
  { view, weight }: HeavyCore,
  tolerance: number,
  landmark: number,
  inward: Float64Array,
): void {
  const { parent, end, depth } = view;
  const path = new RootPath(view);
  for (let index = 1; index <= landmark; index++) path.visit(index);

  const heaviestFrom = new Float64Array(path.size + 1).fill(NOTHING);
  for (let step = 1; step < path.size; step++) {
    const child = path.at[step];
    const fork = parent[child];
    for (let side = fork + 1; side < end[fork]; side++) {
      if (side === child) side = end[child];
      if (side === end[fork]) break;
      const beyondFrom = tolerance + 1 + 2 * depth[fork] - depth[side];
      const first = Math.max(step, path.firstAtDepth(beyondFrom));
      heaviestFrom[first] = Math.max(heaviestFrom[first], weight[side]);
    }
    heaviestFrom[step] = Math.max(heaviestFrom[step], heaviestFrom[step - 1]);
    inward[child] = Math.max(inward[child], heaviestFrom[step]);
  }
}
