import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import { FieldCache } from "../distances/field-cache.js";
import { cacheBudget } from "../options.js";
import { Watch } from "../watch.js";
import { findBestSites } from "./best-sites.js";
import { Competitor } from "./competitor.js";
import { describer, leastScore } from "./describe-plan.js";
import { Incumbent } from "./incumbent.js";
import { LeaderSearch, type Progress } from "./leader-search.js";
import type { Plan, PlanOptions } from "./plan.js";
import { rulesOf, type Rules } from "./rules.js";
import { sourceOf } from "./sources/source-of.js";
import { contestOf } from "./stakes.js";

/**
 * The leader's best sites against a follower who answers with its own best, on a network or a distance
 * table. All sites are on nodes, and users travel to them by the edges' directions. Exact, by branch and
 * bound, in a time that is exponential at worst: set a `timeLimit`. A stopped search returns the best
 * plan so far, and a bound on all others.
 *
 * @example
 * ```ts
 * const { leader, follower, score, proven } = planSites(network, { sites: 3, rivalSites: 2, theirs: ["b"] });
 * ```
 * @throws `TreeError` if the input or an option is unusable, or the gain returns NaN.
 * @category Plan several sites
 */
export function planSites(
  input: Tree | WeightedNetwork | DistanceTable,
  options: PlanOptions = {},
): Plan {
  const watch = new Watch(options);
  const budget = cacheBudget(options);
  const rules = rulesOf(sourceOf(input, options), options);
  const describe = describer(rules, options);
  const progress: Progress = {
    best: new Incumbent(Infinity, () => {
      watch.noteNews();
    }),
    plan: [],
    reply: [],
    isReplyProven: rules.follower.count === 0,
  };
  if (rules.leader.count + rules.follower.count === 0) return describe(progress, Infinity);

  const { source, scoring, tolerance, reach } = rules;
  const fields = source.fieldsFor(weightyUsers(rules), watch);
  const contest = contestOf(scoring, fields.users);
  const bothBuild = rules.leader.count > 0 && rules.follower.count > 0;
  const cache = bothBuild ? new FieldCache(budget / 3) : undefined;
  const tools = { fields, tolerance, reach, watch, cache };
  const leader = new Competitor(rules.leader, rules.yours, contest.leader, tools);
  const follower = new Competitor(rules.follower, rules.theirs, contest.follower, tools);
  const { best } = progress;
  const ceiling = leastScore(rules, leader.stakes);
  best.cap(ceiling);

  const search = (): void => {
    if (bothBuild) new LeaderSearch(leader, follower, progress).run();
    else if (leader.count > 0) findBestSites(leader, follower.existing, best);
    else findBestSites(follower, leader.existing, attack);
  };
  const attack = new Incumbent();
  const soFar = (): Plan => {
    if (leader.count === 0)
      return describe(
        { plan: [], reply: attack.selection, isReplyProven: attack.isSettled },
        Infinity,
      );
    const bound = best.isSettled ? Infinity : contest.scoreOf(-best.ceiling);
    return describe(bothBuild ? progress : { ...progress, plan: best.selection }, bound);
  };
  watch.completes(search, () => options.onProgress?.(soFar()));
  return soFar();
}

function weightyUsers({ scoring: { weights } }: Rules): Int32Array {
  const { leader, follower } = weights;
  return new Int32Array(leader.ofNode.length)
    .map((_, user) => user)
    .filter((user) => leader.ofNode[user] + follower.ofNode[user] > 0);
}
