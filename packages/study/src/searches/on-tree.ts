import type { Tree } from "@tree/graph";
import type { TiedSites } from "@tree/plot/words";
import { assessSite, leastAlpha, rank, sweep, type Step } from "@tree/solver";
import { solve, solveAll, solveAmong, solveDiscrete, solveWithTies } from "@tree/solver";
import {
  assessDuel,
  createContest,
  isFlat,
  parties,
  sweepAlphas,
  type Outcome,
} from "@tree/voting";
import type { Limits } from "./limits.js";
import { treeUnits } from "./rounding.js";
import type { OneSiteModel, Searches } from "./searches.js";
import { treeSize } from "./size.js";

/** The linear solver, for a tree with no existing sites. */
export function treeSearches(tree: Tree, rules: OneSiteModel, limits: Limits): Searches {
  const { gain, alpha, apart, discrete, candidates } = rules;
  const model = { gain, alpha, apart };
  const limited = { ...model, candidates };

  function search(all: boolean, withTies: boolean): { found: Outcome; ties?: TiedSites } {
    if (all) {
      const found = candidates ? solveAmong(tree, limited) : solveAll(tree, model);
      return { found, ties: found.optimal };
    }
    if (!withTies && discrete) return { found: solveDiscrete(tree, limited) };
    if (!withTies && !candidates) return { found: solve(tree, model) };
    const { ties, ...found } = solveWithTies(tree, { ...limited, discrete });
    return { found, ties };
  }

  return {
    solve(wanted) {
      const { found, ties } = search(wanted.all, wanted.ties);
      // This solver never stops early, but whoever gives a time limit looks for the bound.
      const isLimited = limits().timeLimit !== undefined;
      return { result: isLimited ? { ...found, bound: found.score } : found, ties };
    },
    assessSite: (leader) => assessSite(tree, { ...model, leader }),
    assessDuel: (leader, follower) => assessDuel(tree, { ...model, leader, follower }),
    rank: (top) => rank(tree, { ...limited, top }),
    rankAll: () => rank(tree, limited),
    sweep(range) {
      if (!candidates) return sweep(tree, { gain, apart, ...range });
      const optima = sweepAlphas(tree, range).map((alpha) => {
        const { score, leader, follower, demand } = solveAmong(tree, { ...limited, alpha });
        return { score, leader, follower, demand, alpha };
      });
      return { optima };
    },
    leastAlpha: (target) => leastAlpha(tree, { gain, apart, target }),
    steps() {
      const steps: Step[] = [];
      solve(tree, { ...model, observer: (step) => void steps.push(step) });
      return steps;
    },
    parties: (result) => parties(tree, result),
    size: treeSize(tree),
    units: () => treeUnits(tree),
    tiesAt: (alpha) => solveWithTies(tree, { ...limited, alpha }).ties,
    flatScore() {
      const contest = createContest(tree, model);
      return !candidates && isFlat(contest) ? contest.floor : undefined;
    },
  };
}
