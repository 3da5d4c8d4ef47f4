import { pointAt, type Tree } from "@tree/graph";
import { candidateNodes, createContest, outcomeAt, parties, type Outcome } from "@tree/voting";
import type { CandidateOptions } from "./candidates.js";
import { discreteOptimum, discreteOptimumAmong } from "./searches/discrete.js";
import { placeScores } from "./searches/place-scores.js";
import type { AllOptima } from "./solve.js";

/**
 * The best of the candidate nodes, or of all nodes, against a follower who may stand anywhere.
 * `optimal` lists those that tie. O(n log² n).
 */
export function solveAmong(tree: Tree, options: CandidateOptions = {}): AllOptima {
  const contest = createContest(tree, options);
  const candidates = candidateNodes(tree.ids, options.candidates);
  const scores = placeScores(contest);
  const best = candidates.reduce(
    (least, node) => Math.min(least, scores[tree.placeOf[node]]),
    Infinity,
  );
  const nodes = Array.from(
    candidates.filter((node) => scores[tree.placeOf[node]] === best),
    (node) => tree.ids.idOf(node),
  );
  return { ...outcomeAt(contest, { node: nodes[0] }), optimal: { nodes, segments: [] } };
}

/**
 * The best node against a follower who must also stand on a node. O(n log² n). With `candidates`,
 * O(n log n) for each one that has to be tried: few as a rule, and at worst all.
 */
export function solveDiscrete(tree: Tree, options: CandidateOptions = {}): Outcome {
  const contest = createContest(tree, options);
  const nodes =
    options.candidates === undefined ? undefined : candidateNodes(tree.ids, options.candidates);
  const reply = nodes
    ? discreteOptimumAmong(
        contest,
        nodes.map((node) => tree.placeOf[node]),
      )
    : discreteOptimum(contest);

  const node =
    nodes?.find((node) => tree.placeOf[node] === reply.leader) ?? tree.nodeAt[reply.leader];
  const leader = { node: tree.ids.idOf(node) };
  const atFloor = contest.apart ? null : leader;
  const follower = reply.follower < 0 ? atFloor : pointAt(tree, { place: reply.follower, rise: 0 });
  const { demand } = parties(tree, { leader, follower, alpha: options.alpha });
  return { score: reply.score, leader, follower, demand, alpha: contest.alpha };
}
