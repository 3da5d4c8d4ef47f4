import { FieldCache, type Watch } from "@tree/distances/internal";
import { Competitor } from "./competitor.js";
import { Effort } from "./effort.js";
import type { Rules } from "./rules.js";
import { contestOf, type Contest } from "./stakes.js";
import { nearestInReach } from "./standing.js";

export interface Sides extends Pick<Contest, "scoreOf"> {
  readonly leader: Competitor;
  readonly follower: Competitor;
}

/** Both sides, ready to search. Their fields hold only the users who weigh anything. */
export function setUpSides(rules: Rules, watch: Watch, budget: number): Sides {
  const { source, scoring, tolerance, reach } = rules;
  const { leader, follower } = scoring.weights;
  const weighty = new Int32Array(leader.ofNode.length)
    .map((_, user) => user)
    .filter((user) => leader.ofNode[user] + follower.ofNode[user] > 0);
  const fields = source.fieldsFor(weighty, watch);
  const [yours, theirs] = [rules.yours, rules.theirs].map((sites) => {
    const { distance } = nearestInReach(rules, sites);
    return Float64Array.from(fields.users, (user) => distance[user]);
  });
  const contest = contestOf(scoring, fields.users);
  const bothBuild = rules.leader.count > 0 && rules.follower.count > 0;
  const cache = bothBuild ? new FieldCache(budget / 3) : undefined;
  const tools = { fields, tolerance, reach, effort: new Effort(watch), budget, cache };
  return {
    leader: new Competitor(rules.leader, yours, theirs, contest.leader, tools),
    follower: new Competitor(rules.follower, theirs, yours, contest.follower, tools),
    scoreOf: contest.scoreOf,
  };
}
