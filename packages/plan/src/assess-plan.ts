import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import { brandsOf, costOf, guaranteeOf, measureOf, tripsOf } from "./assess/facts.js";
import { listsOf, type MoveLists } from "./assess/move-lists.js";
import { siteMarkets, type Stages } from "./assess/site-markets.js";
import type { Market, PlanAssessment, PlanShares } from "./assessment.js";
import { objectiveOf } from "./objective-of.js";
import type { PlanMoves, PlanSites } from "./result.js";
import { checkModel } from "./rules/check-options.js";
import { modelOf, type Model, type Side } from "./rules/model.js";
import type { Allocation, Objective } from "./search/objective.js";

/**
 * What given sites do to the market: each side's share before and after, what each site sells, and
 * who goes where. By nearness it costs a few runs of Dijkstra's search, and under gravity one for each
 * site. In a table it is O(users × sites given).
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
  checkModel(plan);
  const { unchanged, optimum, alternatives = [] } = plan;
  const named = [plan, unchanged, optimum, ...alternatives].flatMap((each) => [
    each?.leader,
    each?.follower,
  ]);
  const model = modelOf(
    input,
    { ...plan, ...plan.existing, onlyNamed: true },
    named,
    plan.closed !== undefined,
  );
  return assess(model, objectiveOf(model), plan);
}

export function assess(model: Model, objective: Objective, plan: PlanSites): PlanAssessment {
  const { yours, theirs, gravity } = model;
  // No figure may rest on a placeholder.
  const moves = listsOf(model, plan.replyGuessed ? { ...plan, follower: [] } : plan);
  const stages: Stages = {
    today: objective.allocate(yours, theirs),
    built: objective.allocate(moves.all.leader, theirs),
    replied: objective.allocate(moves.all.leader, moves.all.follower),
  };
  const [today, built, replied] = [stages.today, stages.built, stages.replied].map((stage) =>
    marketOf(model, stage),
  );
  const after = (other: PlanMoves): Market => {
    const { all } = listsOf(model, other);
    return marketOf(model, objective.allocate(all.leader, all.follower));
  };
  const sites = siteMarkets(model, stages, moves, plan.open ?? []);
  const { unit, leader, follower } = model.source.users.demand;
  const measure = measureOf(model, plan, built, replied);
  const cost = costOf(plan);
  return {
    total: { leader: unit.fromUnits(leader.total), follower: unit.fromUnits(follower.total) },
    measure,
    guarantee: guaranteeOf(model, plan, built, replied),
    ...{ today, built, replied, sites },
    ...(plan.unchanged && { unchanged: after(plan.unchanged) }),
    ...(plan.alternatives && { alternatives: plan.alternatives.map(after) }),
    ...(plan.optimum && { optimum: after(plan.optimum) }),
    brands: brandsOf(model, sites),
    ...(!gravity && {
      trips: { today: tripsOf(model, stages.today), built: tripsOf(model, stages.built) },
    }),
    ...(cost && { cost }),
    allocation: sharesOf(model, stages.replied, moves),
  };
}

function marketOf({ source }: Model, allocation: Allocation): Market {
  const sum = (side: Side): number =>
    source.users.demand.unit.fromUnits(allocation.salesOf(side).reduce((a, b) => a + b, 0));
  return { leader: sum("leader"), follower: sum("follower"), demand: allocation.demand };
}

function sharesOf(
  { source }: Model,
  replied: Allocation,
  { isClosed, all }: MoveLists,
): PlanShares {
  // The assessment lists the closed sites too, and the allocation does not.
  const leaderCount = all.leader.nodes.length + isClosed.reduce((a, b) => a + b, 0);
  const listed = new Int32Array(leaderCount)
    .map((_, site) => site)
    .filter((site) => !isClosed[site]);
  const distanceTo = (side: Side) => (user: number) =>
    source.lengthUnit.fromUnits(replied.main[side].distance[user]);
  return {
    choiceOf: (user) => replied.choiceOf(user),
    leaderSiteOf(user) {
      const place = replied.main.leader.site[user];
      return place < 0 ? -1 : listed[place];
    },
    followerSiteOf(user) {
      const place = replied.main.follower.site[user];
      return place < 0 ? -1 : leaderCount + place;
    },
    distanceToLeader: distanceTo("leader"),
    distanceToFollower: distanceTo("follower"),
    leaderShareOf: (user) => replied.shareOf("leader", user),
    sharesOfSite(site) {
      const side = site < leaderCount ? "leader" : "follower";
      const place = site < leaderCount ? listed.indexOf(site) : site - leaderCount;
      if (place < 0) return new Float64Array(source.users.ids.count);
      return replied.partsOf(side, place).map((part, user) => part * replied.shareOf(side, user));
    },
  };
}
