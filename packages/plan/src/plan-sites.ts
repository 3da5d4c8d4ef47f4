import { Watch } from "@tree/distances/internal";
import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import { finish } from "@tree/graph/internal";
import { objectiveOf } from "./objective-of.js";
import type { PlanOptions } from "./options.js";
import type { Plan } from "./result.js";
import { rulesOf } from "./rules/plan-rules.js";
import { runSearches } from "./run-searches.js";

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
 * @throws `TreeError` if the input or an option is unusable, rules contradict each other, an option's
 * name is misspelt, or the gain returns NaN.
 * @category Plan several sites
 */
export function planSites(
  input: Tree | WeightedNetwork | DistanceTable,
  options: PlanOptions = {},
): Plan {
  const watch = new Watch(options);
  const forStudies = { leader: undefined, follower: undefined, baseline: undefined };
  const rules = rulesOf(input, { ...options, ...forStudies });
  return finish(runSearches(rules, objectiveOf(rules.model), watch, options), () => watch.isOver());
}
