import { pointAt, type Tree } from "@tree/graph";
import { createContest, outcomeAt, outcomeOf, type Contest, type Outcome } from "@tree/voting";
import { givenCandidates, type CandidateOptions } from "./candidates.js";
import { listOf } from "./list-of.js";
import { bestNodes } from "./searches/best-nodes.js";
import { discreteOptimumAmong } from "./searches/discrete-among.js";
import { discreteOptimum } from "./searches/discrete-optimum.js";
import { refuseOptions } from "./sibling-options.js";
import type { AllOptima } from "./solve.js";

/**
 * The best of the candidate nodes, or of all nodes, against a follower who may stand anywhere.
 * `optimal` lists those that tie. O(n log² n) at worst.
 *
 * @throws `TreeError` if a candidate is unknown, or an option is unusable.
 * @category Find the best site
 */
export function solveAmong(tree: Tree, options: CandidateOptions = {}): AllOptima {
  refuseOptions(options, { discrete: "solveDiscrete" });
  const contest = createContest(tree, options);
  const best = bestNodes(contest, 1, givenCandidates(tree, options));
  const nodes = listOf(best.nodes, (node) => tree.ids.idOf(node));
  return { ...outcomeAt(contest, { node: nodes[0] }), optimal: { nodes, segments: [] } };
}

/**
 * The best node against a follower who must also stand on a node. O(n) for a gain that ignores the
 * leader's party, such as `simpson`, and else O(n log² n). With `candidates`, O(n log n) for each
 * one that has to be tried: few as a rule, and at worst all.
 *
 * @throws `TreeError` if a candidate is unknown, or an option is unusable.
 * @category Find the best site
 */
export function solveDiscrete(tree: Tree, options: CandidateOptions = {}): Outcome {
  const contest = createContest(tree, options);
  return discreteOutcome(contest, givenCandidates(tree, options));
}

/** {@link solveDiscrete} for a contest and candidates that are already set up. */
export function discreteOutcome(contest: Contest, nodes?: Int32Array): Outcome {
  const { tree } = contest;
  const reply = nodes
    ? discreteOptimumAmong(
        contest,
        nodes.map((node) => tree.placeOf[node]),
      )
    : discreteOptimum(contest);

  const node =
    nodes?.find((node) => tree.placeOf[node] === reply.leader) ?? tree.nodeAt[reply.leader];
  const leader = { node: tree.ids.idOf(node) };
  if (!reply.branches) return outcomeOf(contest, leader);
  const follower = pointAt(tree, { place: reply.follower, rise: 0 });
  return outcomeOf(contest, leader, { score: reply.score, follower, ...reply.branches });
}
