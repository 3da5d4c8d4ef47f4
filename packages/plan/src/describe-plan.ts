import type { NodePoint } from "@tree/graph";
import { completed, type Selection } from "./competitor.js";
import type { PlanOptions } from "./options.js";
import type { Plan } from "./result.js";
import type { Allowance, Rules } from "./rules.js";
import { nearestInReach, Standing } from "./standing.js";

/** The sites that a search would stop with. Any that are missing are filled in. */
export interface Duel {
  readonly plan: Selection;
  readonly reply: Selection;
  readonly isReplyProven: boolean;
}

type Outcome = Pick<Plan, "score" | "leader" | "follower" | "demand">;

/**
 * Puts a search's progress in the caller's terms. Score and parties are counted anew from the sites,
 * once however often they are reported. A bound of `Infinity` says that no plan is better.
 */
export function describer(
  rules: Rules,
  { alpha = 0, reach = Infinity }: PlanOptions,
): (duel: Duel, bound: number) => Plan {
  const { source, yours, theirs } = rules;
  const idsOf = (sites: readonly number[]): string[] =>
    sites.map((site) => source.siteIds.idOf(site));
  const setting = {
    // JSON cannot hold an infinite α, and all that exceed every distance are the same.
    alpha: alpha < Infinity ? alpha : source.lengthUnit.fromUnits(rules.tolerance),
    ...(reach < Infinity ? { reach } : {}),
    ...(yours.length > 0 ? { yours: idsOf(yours) } : {}),
    ...(theirs.length > 0 ? { theirs: idsOf(theirs) } : {}),
  };
  let last: { key: string; outcome: Outcome } | undefined;
  return ({ plan, reply, isReplyProven }, bound) => {
    const key = `${plan.join()} ${reply.join()}`;
    if (last?.key !== key) last = { key, outcome: outcomeOf(rules, plan, reply) };
    const { score, ...sites } = last.outcome;
    return {
      score,
      bound: Math.min(bound, score),
      proven: isReplyProven && bound >= score,
      ...(isReplyProven ? {} : { replyProven: false }),
      ...sites,
      ...setting,
    };
  };
}

function outcomeOf(rules: Rules, plan: Selection, reply: Selection): Outcome {
  const { source, scoring } = rules;
  const sitesOf = (selection: Selection, { count, candidates }: Allowance): number[] =>
    completed(selection, count).map((member) => candidates[member]);
  const leader = sitesOf(plan, rules.leader);
  const follower = sitesOf(reply, rules.follower);
  const standing = new Standing(
    rules,
    nearestInReach(rules, rules.yours.concat(leader)),
    nearestInReach(rules, rules.theirs.concat(follower)),
  );
  const parties = standing.weigh(scoring.weights);
  const point = (site: number): NodePoint => ({ node: source.siteIds.idOf(site) });
  return {
    score: scoring.gain(parties.follower, parties.leader),
    leader: leader.map(point),
    follower: follower.map(point),
    demand: standing.demand,
  };
}
