import type { Contest } from "@tree/voting";
import { findOptimum } from "../terminal-tree/main-loop.js";
import { bestPlace } from "./best-place.js";
import { DiscreteFollower, type DiscreteReply } from "./discrete-reply.js";
import { nearAllThreats } from "./near-all-threats.js";
import { OpenRegion } from "./open-region.js";
import { countsLeader, fixedThreat, isSameOnPlaces } from "./threats.js";

/**
 * The best place against a follower on places. Of several, it is the first that a descent over
 * medians meets. O(n) if the leader's party makes no difference, and else O(n log² n).
 */
export function discreteOptimum(contest: Contest): DiscreteReply {
  const follower = new DiscreteFollower(contest);
  const known = countsLeader(contest) ? undefined : optimumWithoutReplies(contest);
  if (known !== undefined) return follower.replyTo(known);

  const region = new OpenRegion(contest.tree.places);
  let best: DiscreteReply | undefined;
  do {
    const reply = follower.replyTo(region.median());
    if (!best || reply.score < best.score) best = reply;
    if (reply.follower < 0) break;
    region.keepToward(reply.leader, reply.follower);
  } while (!region.isEmpty);
  return best;
}

/** If the best places are the same as against any follower, the descent's way needs no reply. */
function optimumWithoutReplies(contest: Contest): number | undefined {
  const { tree } = contest;
  const { place, score } = bestPlace(contest, findOptimum(contest));
  const threat = fixedThreat(contest, (gain) => gain > score);
  if (threat === undefined || !isSameOnPlaces(contest, score)) return undefined;

  const optimal = nearAllThreats(contest, threat);
  for (const region = new OpenRegion(tree.places); ;) {
    const median = region.median();
    if (median === place || optimal.hasPlace(median)) return median;
    region.keepToward(median, place);
  }
}
