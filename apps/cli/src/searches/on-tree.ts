import type { Tree } from "@tree/graph";
import { assessSite, leastAlpha, rank, sweep } from "@tree/solver";
import { solve, solveAll, solveAmong, solveDiscrete, type OptimalSet } from "@tree/solver";
import { assessDuel, createContest, isFlat, parties, simpson, type Outcome } from "@tree/voting";
import type { Rules, Searches } from "./searches.js";

/** The linear solver, for a tree with no existing sites. */
export function treeSearches(tree: Tree, rules: Rules): Searches {
  const { gain, alpha, apart, discrete, candidates, timeLimit } = rules;
  const model = { gain, alpha, apart };

  function search(withTies: boolean): Outcome & { optimal?: OptimalSet } {
    if (discrete) {
      const result = solveDiscrete(tree, { ...model, candidates });
      return { ...result, optimal: withTies ? discreteTies() : undefined };
    }
    if (candidates) return solveAmong(tree, { ...model, candidates });
    return withTies ? solveAll(tree, model) : solve(tree, model);
  }

  /** Under Simpson's gain, a node's score is the same whether or not the rival is kept to nodes. */
  function discreteTies(): OptimalSet | undefined {
    if (gain !== simpson) return undefined;
    const { optimal } = candidates
      ? solveAmong(tree, { ...model, candidates })
      : solveAll(tree, model);
    return optimal.nodes.length > 0 ? { nodes: optimal.nodes, segments: [] } : undefined;
  }

  return {
    solve({ all, ties }) {
      const found = search(all || ties);
      // This solver never stops early, but whoever gives a time limit looks for the bound.
      const bound = timeLimit === undefined ? undefined : found.score;
      const result = { ...found, optimal: all ? found.optimal : undefined, bound };
      return { result, ties: found.optimal };
    },
    assessSite: (leader) => assessSite(tree, { ...model, leader }),
    assessDuel: (leader, follower) => assessDuel(tree, { ...model, leader, follower }),
    rank: ({ top, more }) => rank(tree, { ...model, candidates, top: more ? undefined : top }),
    sweep: (range) => sweep(tree, { gain, apart, ...range }),
    leastAlpha: (target) => leastAlpha(tree, { gain, apart, target }),
    parties: (answer) => parties(tree, answer),
    size: () => tree,
    optimaAt: (alpha) => solveAll(tree, { ...model, alpha }).optimal,
    flatScore() {
      const contest = createContest(tree, model);
      return !candidates && isFlat(contest) ? contest.floor : undefined;
    },
  };
}
