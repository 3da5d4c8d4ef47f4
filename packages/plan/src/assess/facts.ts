import { inFinestUnit } from "@tree/graph";
import type { BrandMarket, Guarantee, Market, Measure } from "../assessment.js";
import type { PlanAssessment, SiteMarket, Trips } from "../assessment.js";
import type { Plan, PlanSites } from "../result.js";
import type { Model } from "../rules/model.js";
import type { Allocation } from "../search/objective.js";

/**
 * The default score is the rival's market, and its share of the users out of reach. With none of
 * those it is all but the leader's market. With halves for shares, it falls by half of what the
 * leader's lead grows, and without a rival the lead is all the demand in reach.
 */
export function measureOf(model: Model, plan: PlanSites, built: Market, replied: Market): Measure {
  if (model.goal ?? model.gravity) return model.goal ?? "market";
  if (!hasDefaultGain(plan, replied)) return "score";
  if (built.demand.unreached === 0) return "market";
  if (model.source.users.followerShare) return "score";
  return plan.follower.length + model.theirs.nodes.length > 0 ? "lead" : "cover";
}

/**
 * The best reply is the worst for the leader if the score is all but the leader's market after every
 * reply. A reply only brings users into reach, so it is enough that all are in reach before it.
 */
export function guaranteeOf(
  model: Model,
  plan: PlanSites,
  built: Market,
  replied: Market,
): Guarantee {
  if (plan.replyProven === false) return "reply-unproven";
  if (plan.follower.length === 0) return "no-reply";
  if (plan.replyGiven) return "reply-given";
  if (measureOf(model, plan, built, replied) === "market") return "holds";
  return hasDefaultGain(plan, replied) ? "users-unreached" : "other-score";
}

/** A result of the first format does not name its gain, but the default one has a telling score. */
function hasDefaultGain(plan: PlanSites & Partial<Pick<Plan, "score">>, replied: Market): boolean {
  const { gainName, score, replyGuessed } = plan;
  if (gainName !== undefined) return false;
  if (score === undefined || replyGuessed) return true;
  // The gain's weights are rounded on their own, so the last digits may differ.
  const [given, least, most] = [
    score,
    replied.follower,
    replied.follower + replied.demand.unreached,
  ].map(Math.fround);
  return least <= given && given <= most;
}

export function brandsOf({ source }: Model, sites: readonly SiteMarket[]): BrandMarket[] {
  const { unit } = source.users.demand;
  const [ofLeader, ofFollower] = ["leader", "follower"].map((side) => {
    const names = new Set(
      sites.flatMap((site) => (site.side === side && !site.isNew ? [site.brand] : [])),
    );
    return names.size === 1 ? Array.from(names)[0] : undefined;
  });
  const sums = new Map<string, readonly [number, number]>();
  for (const { brand, side, today, served } of sites) {
    const name = brand ?? (side === "leader" ? ofLeader : ofFollower);
    if (name === undefined) continue;
    const [before, after] = sums.get(name) ?? [0, 0];
    sums.set(name, [before + unit.toUnits(today), after + unit.toUnits(served)]);
  }
  return Array.from(sums, ([name, [before, after]]) => ({
    name,
    today: unit.fromUnits(before),
    served: unit.fromUnits(after),
  })).sort((a, b) => b.today - a.today);
}

export function tripsOf({ source }: Model, { main }: Allocation): Trips {
  const { unit, leader } = source.users.demand;
  let [reached, travel, longest] = [0, 0, 0];
  main.leader.distance.forEach((distance, user) => {
    if (distance === Infinity || leader.ofNode[user] === 0) return;
    reached += leader.ofNode[user];
    travel += leader.ofNode[user] * source.lengthUnit.fromUnits(distance);
    longest = Math.max(longest, distance);
  });
  return {
    reached: unit.fromUnits(reached),
    mean: reached > 0 ? travel / reached : 0,
    longest: source.lengthUnit.fromUnits(longest),
  };
}

export function costOf({ leader, budget }: PlanSites): PlanAssessment["cost"] {
  const costs = leader.flatMap(({ cost }) => cost ?? []);
  if (costs.length < leader.length || (costs.length === 0 && budget === undefined))
    return undefined;
  const sum = costs.reduce((a, b) => a + b, 0);
  const { unit, spent } = inFinestUnit(Math.max(sum, budget ?? 0), "costs", (each) => {
    const units = costs.reduce((total, cost) => total + each.toUnits(cost), 0);
    return { unit: each, spent: units, extent: Math.max(units, each.toUnits(budget ?? 0)) };
  });
  return {
    spent: unit.fromUnits(spent),
    ...(budget !== undefined && { left: unit.fromUnits(unit.toUnits(budget) - spent) }),
  };
}
