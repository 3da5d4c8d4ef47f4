import { cacheBudget, sourceOf, Watch } from "@tree/distances/internal";
import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import { findBestSites } from "./best-sites.js";
import type { Competitor } from "./competitor.js";
import { describer, type Duel } from "./describe-plan.js";
import { Incumbent } from "./incumbent.js";
import { LeaderSearch } from "./leader-search.js";
import type { PlanOptions } from "./options.js";
import type { Plan } from "./result.js";
import { rulesOf, type Rules } from "./rules.js";
import { setUpSides } from "./set-up-sides.js";
import type { Stakes } from "./stakes.js";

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
  if (rules.leader.count + rules.follower.count === 0) {
    return describe({ plan: [], reply: [], isReplyProven: true }, Infinity);
  }

  const { leader, follower, scoreOf } = setUpSides(rules, watch, budget);
  const best = new Incumbent(Infinity, () => {
    watch.noteNews();
  });
  if (leader.count > 0) best.cap(firstCeiling(rules, leader.stakes));
  const search = searchFor(leader, follower, best);
  const soFar = (): Plan =>
    describe(search.duel, best.isSettled || leader.count === 0 ? Infinity : scoreOf(-best.ceiling));
  watch.completes(
    () => {
      search.run();
    },
    () => options.onProgress?.(soFar()),
  );
  return soFar();
}

/** `best` is the leader's, or the follower's where only that builds. */
function searchFor(
  leader: Competitor,
  follower: Competitor,
  best: Incumbent,
): { run(): void; readonly duel: Duel } {
  if (leader.count > 0 && follower.count > 0) return new LeaderSearch(leader, follower, best);
  const [builder, other] = leader.count > 0 ? [leader, follower] : [follower, leader];
  return {
    run() {
      findBestSites(builder, other.existing, best);
    },
    get duel() {
      return builder === leader
        ? { plan: best.selection, reply: [], isReplyProven: true }
        : { plan: [], reply: best.selection, isReplyProven: best.isSettled };
    },
  };
}

/** The most that the leader's value can be. A follower who can copy all its sites leaves it none to win. */
function firstCeiling(
  { leader, follower, yours }: Rules,
  { ofWon, ofHeld, value }: Stakes,
): number {
  const sum = (weights: Float64Array): number => weights.reduce((a, b) => a + b, 0);
  const allowed = new Set(follower.candidates);
  const canCopy =
    follower.count >= leader.count &&
    yours.length === 0 &&
    leader.candidates.every((site) => allowed.has(site));
  return value(canCopy ? 0 : sum(ofWon), sum(ofHeld));
}
