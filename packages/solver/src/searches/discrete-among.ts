import type { Contest } from "@tree/voting";
import { outwardWeight, reroot } from "../reroot.js";
import { DiscreteFollower, type DiscreteReply } from "./discrete-reply.js";
import { RootPath } from "./root-path.js";

/**
 * The best of some places against a follower on places. Every reply that is found bounds the scores
 * of all of them from below, and the one with the least bound is tried next. Each try is O(n log n).
 * There are few as a rule, and at worst one for each candidate.
 */
export function discreteOptimumAmong(contest: Contest, candidates: Int32Array): DiscreteReply {
  const bounds = new Float64Array(contest.tree.places.count).fill(Infinity);
  for (const place of candidates) bounds[place] = contest.floor;
  const follower = new DiscreteFollower(contest);
  let best: DiscreteReply | undefined;
  for (;;) {
    const leader = candidates.reduce((least, place) =>
      bounds[place] < bounds[least] ? place : least,
    );
    if (best && bounds[leader] >= best.score) return best;
    const reply = follower.replyTo(leader);
    if (!best || reply.score < best.score) best = reply;
    bounds[leader] = Infinity;
    if (reply.follower >= 0) raiseBounds(contest, reply.follower, bounds);
  }
}

/** Raises each place's bound to what a follower on `follower` gains against it. O(n log n). */
function raiseBounds(contest: Contest, follower: number, bounds: Float64Array): void {
  const { gain, tolerance, weights } = contest;
  const view = reroot(contest.tree.places, follower);
  const path = new RootPath(view);
  for (let index = 1; index < view.count; index++) {
    path.visit(index);
    const place = view.place[index];
    if (view.depth[index] <= tolerance || bounds[place] === Infinity) continue;
    const firstLost = path.at[path.firstAtDepth((view.depth[index] - tolerance) / 2)];
    const firstKept = path.at[path.firstAtDepth((view.depth[index] + tolerance + 1) / 2)];
    const won = weights.follower.total - outwardWeight(view, weights.follower, firstLost);
    bounds[place] = Math.max(
      bounds[place],
      gain(won, outwardWeight(view, weights.leader, firstKept)),
    );
  }
}
