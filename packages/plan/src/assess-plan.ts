import { sourceOf } from "@tree/distances/internal";
import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import type { Market, PlanAllocation, PlanAssessment, PlanSites, SiteMarket } from "./result.js";
import { settingOf, sitesIn, type Setting } from "./rules.js";
import { nearestInReach, Standing } from "./standing.js";

type SideName = SiteMarket["side"];

/**
 * What given sites do to the market: each side's share before and after, what each site sells, and
 * who goes where. It costs a few runs of Dijkstra's search, or O(users × sites given) in a table.
 *
 * @example
 * ```ts
 * const { today, replied, sites } = assessPlan(network, planSites(network, { sites: 3 }));
 * ```
 * @throws `TreeError` if the input or an option is unusable, or a site is unknown.
 * @category Plan several sites
 */
export function assessPlan(
  input: Tree | WeightedNetwork | DistanceTable,
  plan: PlanSites,
): PlanAssessment {
  const setting = settingOf(sourceOf(input, plan), plan);
  const { source, yours, theirs } = setting;
  const added = (side: SideName): number[] =>
    sitesIn(
      source,
      plan[side].map(({ node }) => node),
      side,
    );
  const existing = { leader: yours, follower: theirs };
  const all = { leader: yours.concat(added("leader")), follower: theirs.concat(added("follower")) };

  const today = new Standing(
    setting,
    nearestInReach(setting, yours),
    nearestInReach(setting, theirs),
  );
  const built = new Standing(setting, nearestInReach(setting, all.leader), today.follower);
  const replied = new Standing(setting, built.leader, nearestInReach(setting, all.follower));

  const { unit, leader, follower } = source.users.demand;
  const sitesOf = (side: SideName): SiteMarket[] => {
    const before = salesOf(setting, today, side);
    const after = salesOf(setting, replied, side);
    const served = new Float64Array(all[side].length);
    const fromOwnSites = served.slice();
    replied[side].site.forEach((site, user) => {
      if (site < 0) return;
      served[site] += after[user];
      if (site >= existing[side].length) fromOwnSites[site] += Math.min(before[user], after[user]);
    });
    return all[side].map((site, index) => ({
      node: source.siteIds.idOf(site),
      side,
      isNew: index >= existing[side].length,
      served: unit.fromUnits(served[index]),
      fromOwnSites: unit.fromUnits(fromOwnSites[index]),
    }));
  };
  return {
    total: { leader: unit.fromUnits(leader.total), follower: unit.fromUnits(follower.total) },
    today: marketOf(setting, today),
    built: marketOf(setting, built),
    replied: marketOf(setting, replied),
    sites: sitesOf("leader").concat(sitesOf("follower")),
    allocation: allocationOf(setting, replied, all.leader.length),
  };
}

/** What each user buys from one side, in whole units. */
function salesOf({ source: { users } }: Setting, standing: Standing, side: SideName): Float64Array {
  return users.demand[side].ofNode.map((demand, user) => {
    const choice = standing.choiceOf(user);
    if (choice !== "undecided") return choice === side ? demand : 0;
    const toFollower = Math.round((users.followerShare?.[user] ?? 0.5) * demand);
    return side === "follower" ? toFollower : demand - toFollower;
  });
}

function marketOf(setting: Setting, standing: Standing): Market {
  const { unit } = setting.source.users.demand;
  const sum = (side: SideName): number =>
    unit.fromUnits(salesOf(setting, standing, side).reduce((a, b) => a + b, 0));
  return { leader: sum("leader"), follower: sum("follower"), demand: standing.demand };
}

function allocationOf(
  { source: { lengthUnit } }: Setting,
  standing: Standing,
  leaderSites: number,
): PlanAllocation {
  const { leader, follower } = standing;
  return {
    choiceOf: (user) => standing.choiceOf(user),
    leaderSiteOf: (user) => leader.site[user],
    followerSiteOf: (user) => (follower.site[user] < 0 ? -1 : leaderSites + follower.site[user]),
    distanceToLeader: (user) => lengthUnit.fromUnits(leader.distance[user]),
    distanceToFollower: (user) => lengthUnit.fromUnits(follower.distance[user]),
  };
}
