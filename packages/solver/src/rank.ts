import type { Tree } from "@tree/graph";
import { candidateNodes, checkTop, createContest } from "@tree/voting";
import type { CandidateOptions } from "./candidates.js";
import { placeScores } from "./searches/place-scores.js";

/** The rules, and which nodes to list. */
export interface RankOptions extends CandidateOptions {
  /** List only this many of the best. */
  readonly top?: number;
}

/** A node and its score. */
export interface RankedSite {
  /** The node's id. */
  readonly node: string;
  /** Its score against a follower who may stand anywhere. */
  readonly score: number;
}

/** Nodes by score. Plain data. */
export interface Ranking {
  /** The best first, and ties in the order of the input. */
  readonly sites: RankedSite[];
}

/** Every node's score, best first. O(n log² n). */
export function rank(tree: Tree, options: RankOptions = {}): Ranking {
  const { top } = options;
  checkTop(top);
  const contest = createContest(tree, options);
  const nodes = candidateNodes(tree.ids, options.candidates);
  const scores = placeScores(contest);
  const scoreOf = (node: number): number => scores[tree.placeOf[node]];
  nodes.sort((a, b) => scoreOf(a) - scoreOf(b) || a - b);
  return {
    sites: Array.from(nodes.subarray(0, top), (node) => ({
      node: tree.ids.idOf(node),
      score: scoreOf(node),
    })),
  };
}
