import type { Wording } from "@tree/graph";
import type { PlanCase } from "./case.js";

/** A lead of less than this part of the mean trip is one that no shopper would notice. */
const HAIR = 0.05;
/** A reply rests on such leads if they bring one of its sites this part of its demand. */
const MUCH = 0.25;

/**
 * The warning that the reply wins by standing at one of the leader's doors. It looks at the users'
 * margins and not at the way between the two sites, which a table of distances does not have.
 */
export function doorRemark({
  speaker,
  plan,
  assessment,
  replySites,
}: PlanCase): Wording | undefined {
  const { allocation, sites, trips } = assessment;
  if (plan.gravity || plan.replyGiven || replySites === 0 || !trips) return undefined;
  const hair = HAIR * trips.built.mean;
  const pairs = new Map<number, { rival: number; own: number; won: number; lead: number }>();
  for (let user = 0; user < speaker.nodeCount; user++) {
    const demand = speaker.demandOf(user);
    if (demand === 0 || allocation.choiceOf(user) !== "follower") continue;
    const [own, rival] = [allocation.leaderSiteOf(user), allocation.followerSiteOf(user)];
    const lead = allocation.distanceToLeader(user) - allocation.distanceToFollower(user);
    if (!sites[rival].isNew || lead > hair) continue;
    const key = rival * sites.length + own;
    const pair = pairs.get(key) ?? { rival, own, won: 0, lead: 0 };
    pair.won += demand;
    pair.lead = Math.max(pair.lead, lead);
    pairs.set(key, pair);
  }
  const worst = Array.from(pairs.values())
    .filter(({ rival, won }) => won >= MUCH * sites[rival].served)
    .sort((a, b) => b.won - a.won)
    .at(0);
  if (!worst) return undefined;
  return [
    `This reply rests on a rival at your door: it takes ${speaker.demand(worst.won)} from your site ${speaker.whereIs(sites[worst.own]).replace(/ \(.*\)$/, "")}, by being nearer to them by ${speaker.trip(worst.lead)} or less. By nearness, the least lead wins a user whole. Use `,
    ...[{ option: "alpha" }, " for a difference that users do not care about, or "],
    ...[{ option: "gravity" }, " to share each user among the sites."],
  ];
}
