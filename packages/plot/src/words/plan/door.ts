import type { Wording } from "@tree/graph";
import type { PlanCase } from "./case.js";

/** A lead of less than this part of the mean trip is a few doors: six seconds of five minutes. */
const HAIR = 0.02;
/** One of less than this part is still narrow, and worth a warning if it empties a site of the leader's. */
const NARROW = 0.1;
/** A reply rests on such leads if they bring one of its sites this part of its demand. */
const MUCH = 0.5;

/** What a new site of the rival's takes from one of the leader's by a hair, and its greatest lead in that. */
interface Raid {
  readonly rival: number;
  readonly own: number;
  won: number;
  lead: number;
}

/** The warning that the reply wins by standing at one of the leader's doors. */
export function doorRemark(planCase: PlanCase): Wording | undefined {
  const { speaker, plan, assessment, replySites } = planCase;
  const { sites, trips } = assessment;
  if (plan.gravity || plan.replyGiven || replySites === 0 || !trips) return undefined;
  const within = (part: number): Raid[] =>
    raidsOf(planCase, part * trips.built.mean)
      .filter(({ rival, won }) => won >= MUCH * sites[rival].served)
      .sort((a, b) => b.won - a.won);
  const atDoor = within(HAIR).at(0);
  const raid = atDoor ?? within(NARROW).find(({ own, won }) => won >= MUCH * sites[own].built);
  if (!raid) return undefined;
  const site = sites[raid.own];
  const door = site.name ? `at ${site.name}` : speaker.point(site);
  const how =
    raid.lead > 0
      ? `by being nearer to them by ${speaker.trip(raid.lead)} or less`
      : "by standing on the same spot";
  return [
    `This reply rests on ${atDoor ? "a rival at your door" : "a narrow lead"}: it takes ${speaker.demand(raid.won)} from your site ${door}, ${how}. By nearness, the least lead wins a user whole. Use `,
    ...[{ option: "alpha" }, " for a difference that users do not care about, or "],
    ...[{ option: "gravity" }, " to share each user among the sites."],
  ];
}

/** It looks at the users' margins, and not at the way between two sites, which a table does not have. */
function raidsOf({ speaker, assessment: { allocation, sites } }: PlanCase, hair: number): Raid[] {
  const raids = new Map<number, Raid>();
  for (let user = 0; user < speaker.nodeCount; user++) {
    const demand = speaker.demandOf(user);
    if (demand === 0) continue;
    const own = allocation.leaderSiteOf(user);
    const rival = allocation.followerSiteOf(user);
    if (own < 0 || rival < 0 || !sites[rival].isNew) continue;
    const lead = allocation.distanceToLeader(user) - allocation.distanceToFollower(user);
    // A rival on one of the new sites has a note of its own.
    const isOnTop = sites[own].node === sites[rival].node && !sites[own].isNew;
    if (!isOnTop && (lead > hair || allocation.choiceOf(user) !== "follower")) continue;
    const key = rival * sites.length + own;
    const raid = raids.get(key) ?? { rival, own, won: 0, lead: 0 };
    raid.won += demand * (1 - allocation.leaderShareOf(user));
    raid.lead = Math.max(raid.lead, lead);
    raids.set(key, raid);
  }
  return Array.from(raids.values());
}
