import type { Contest } from "@tree/voting";
import { outwardWeight, reroot, type View } from "../reroot.js";
import { RootPath } from "./root-path.js";

/** A leader on a place, and the best reply of a follower who must also stand on one. */
export interface DiscreteReply {
  readonly leader: number;
  /** The follower's place, or -1 if it gains no more than the floor. */
  readonly follower: number;
  readonly score: number;
}

/**
 * Only the first places beyond α need trying. Each wins its subtree, and the leader keeps those who
 * join the path between them less than (distance - α) / 2 from the leader. O(n log n).
 *
 * @returns The reply, the tree as seen from the leader, and in it the branch of the follower.
 */
export function discreteReply(
  contest: Contest,
  leader: number,
): { reply: DiscreteReply; view: View; branch: number } {
  const { gain, tolerance, weights } = contest;
  const view = reroot(contest.tree.places, leader);
  const path = new RootPath(view);
  let score = contest.floor;
  let follower = -1;
  let branch = -1;
  for (let index = 1; index < view.count;) {
    path.visit(index);
    if (view.depth[index] <= tolerance) {
      index++;
      continue;
    }
    const firstLost = path.at[path.firstAtDepth((view.depth[index] - tolerance) / 2)];
    const kept = weights.leader.total - outwardWeight(view, weights.leader, firstLost);
    const offer = gain(outwardWeight(view, weights.follower, index), kept);
    if (offer > score) {
      score = offer;
      follower = view.place[index];
      branch = path.at[1];
    }
    index = view.end[index];
  }
  return { reply: { leader, follower, score }, view, branch };
}

/** Raises each place's bound to what a follower on `follower` gains against it. O(n log n). */
export function raiseBounds(contest: Contest, follower: number, bounds: Float64Array): void {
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
