import type { Tree } from "@tree/graph";
import type { TiedSites } from "@tree/plot";
import { assessSite, leastAlpha, rank, sweep } from "@tree/solver";
import { solve, solveAll, solveAmong, solveDiscrete, solveWithTies } from "@tree/solver";
import { assessDuel, createContest, isFlat, parties, type Outcome } from "@tree/voting";
import type { Rules, Searches } from "./searches.js";

/** The linear solver, for a tree with no existing sites. */
export function treeSearches(tree: Tree, rules: Rules): Searches {
  const { gain, alpha, apart, discrete, candidates, timeLimit } = rules;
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
      const bound = timeLimit === undefined ? undefined : found.score;
      return { result: { ...found, bound }, ties };
    },
    assessSite: (leader) => assessSite(tree, { ...model, leader }),
    assessDuel: (leader, follower) => assessDuel(tree, { ...model, leader, follower }),
    rank: ({ top, more }) => rank(tree, { ...limited, top: more ? undefined : top }),
    sweep: (range) => sweep(tree, { gain, apart, ...range }),
    leastAlpha: (target) => leastAlpha(tree, { gain, apart, target }),
    parties: (answer) => parties(tree, answer),
    size: () => tree,
    tiesAt: (alpha) => solveWithTies(tree, { ...model, alpha }).ties,
    flatScore() {
      const contest = createContest(tree, model);
      return !candidates && isFlat(contest) ? contest.floor : undefined;
    },
  };
}
