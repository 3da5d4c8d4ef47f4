import { unweightedMedian, weightedMedian } from "@tree/select";
import type { Contest } from "@tree/voting";
import { discreteReply, raiseBounds, type DiscreteReply } from "./discrete-reply.js";

/** The best place against a follower on places: median descent by the guide rule. O(n log² n). */
export function discreteOptimum(contest: Contest): DiscreteReply {
  const { places } = contest.tree;
  const open = new Uint8Array(places.count).fill(1);
  const openBelow = new Float64Array(places.count);
  let best: DiscreteReply | undefined;
  for (let leader = unweightedMedian(places); ;) {
    const { reply, view, branch } = discreteReply(contest, leader);
    if (!best || reply.score < best.score) best = reply;
    if (branch < 0) return best;

    openBelow.fill(0);
    for (let index = view.count - 1; index >= 0; index--) {
      if (index < branch || index >= view.end[branch]) open[view.place[index]] = 0;
      openBelow[index] += open[view.place[index]];
      if (index > 0) openBelow[view.parent[index]] += openBelow[index];
    }
    if (openBelow[0] === 0) return best;
    leader = view.place[weightedMedian(view, openBelow)];
  }
}

/**
 * The best of some places against a follower on places. Every reply that is found bounds the scores
 * of all of them from below, and the one with the least bound is tried next. Each try is O(n log n).
 * There are few as a rule, and at worst one for each candidate.
 */
export function discreteOptimumAmong(contest: Contest, candidates: Int32Array): DiscreteReply {
  const bounds = new Float64Array(contest.tree.places.count).fill(Infinity);
  for (const place of candidates) bounds[place] = contest.floor;
  let best: DiscreteReply | undefined;
  for (;;) {
    const leader = candidates.reduce((least, place) =>
      bounds[place] < bounds[least] ? place : least,
    );
    if (best && bounds[leader] >= best.score) return best;
    const { reply } = discreteReply(contest, leader);
    if (!best || reply.score < best.score) best = reply;
    bounds[leader] = Infinity;
    if (reply.follower >= 0) raiseBounds(contest, reply.follower, bounds);
  }
}
