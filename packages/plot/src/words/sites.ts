import type { Point } from "@tree/graph";
import { isUnproven, type Answer, type PlottedSites } from "./answer.js";
import { roundedLength } from "./numbers.js";
import type { Speaker } from "./phrases.js";

/** What the leader's site is called. */
export function leaderTitle({ best }: Speaker, answer: PlottedSites): string {
  if (!best) return "Your site";
  return isUnproven(answer) ? "Best so far" : "Best site";
}

/** Whether the follower's site is its best reply, and not one that was given. */
export function isReply(answer: PlottedSites & Pick<Answer, "moves">): boolean {
  return answer.score !== undefined && !answer.moves;
}

export function followerTitle(answer: PlottedSites): string {
  if (!isReply(answer)) return "Rival's site";
  return answer.replyProven === false ? "Reply so far" : "Rival's reply";
}

export function isSamePoint(a: Point, b: Point): boolean {
  if ("node" in a) return "node" in b && a.node === b.node;
  return !("node" in b) && a.from === b.from && a.to === b.to && a.offset === b.offset;
}

/** Where the follower stands, in a way that tells it from the leader however near the two are. */
export function followerPlace(
  speaker: Speaker,
  { leader, follower, theirs }: PlottedSites,
  describe = speaker.point,
): string {
  if (follower === null) return theirs?.length ? "adds no site" : "stays out";
  if (isSamePoint(leader, follower)) return "shares the site";
  if ("node" in leader || "node" in follower) return describe(follower);
  const readsTheSame = isSamePoint(
    { ...leader, offset: roundedLength(leader.offset, speaker.units?.length) },
    { ...follower, offset: roundedLength(follower.offset, speaker.units?.length) },
  );
  if (!readsTheSame) return describe(follower);
  const toward = follower.offset > leader.offset ? leader.to : leader.from;
  return `right next to your site, toward ${speaker.node(toward)}`;
}
