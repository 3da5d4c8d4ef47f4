import type { Tree } from "@tree/graph";
import { checkTop, createContest, type Contest } from "@tree/voting";
import { givenCandidates, type CandidateOptions } from "./candidates.js";
import { firstWhere } from "./first-where.js";
import { listOf } from "./list-of.js";
import { bestNodes } from "./searches/best-nodes.js";
import { isSameOnPlaces } from "./searches/threats.js";
import { refuseOptions } from "./sibling-options.js";

/**
 * The rules, and which nodes to list.
 *
 * @category Find the best site
 */
export interface RankOptions extends CandidateOptions {
  /** List only this many of the best. */
  readonly top?: number | undefined;
}

/**
 * A node and its score.
 *
 * @category Find the best site
 */
export interface RankedSite {
  /** The node's id. */
  readonly node: string;
  /** Its score against a follower who may stand anywhere. */
  readonly score: number;
}

/**
 * Nodes by score. Plain data.
 *
 * @category Find the best site
 */
export interface Ranking {
  /** The best first, and ties in the order of the input. */
  readonly sites: RankedSite[];
  /** The tolerance that the scores hold for. Only rankings stored by the first release lack it. */
  readonly alpha?: number;
}

/**
 * The nodes by score, best first. O(n log² n) at worst. With `top` it scores only the nodes around
 * the optimum, which is much faster.
 *
 * @throws `TreeError` if a candidate is unknown, or an option is unusable.
 * @category Find the best site
 */
export function rank(tree: Tree, options: RankOptions = {}): Ranking {
  refuseOptions(options, { maxScore: "rankNetwork" });
  const { top = Infinity } = options;
  checkTop(options.top);
  const contest = createContest(tree, options);
  const { nodes, scores } = bestNodes(contest, top, givenCandidates(tree, options));
  const sites = listOf(risingOrder(scores).subarray(0, top), (index) => ({
    node: tree.ids.idOf(nodes[index]),
    score: scores[index],
  }));
  if ("discrete" in options && options.discrete && !holdOnNodes(contest, sites))
    refuseOptions(options, { discrete: "rankNetwork" });
  return { sites, alpha: contest.alpha };
}

/** Whether the list would be the same against a follower who must stand on a node, as for Simpson. */
function holdOnNodes(contest: Contest, sites: readonly RankedSite[]): boolean {
  return sites.every(
    ({ score }, i) => score === sites[i - 1]?.score || isSameOnPlaces(contest, score),
  );
}

/** The indexes by rising score, and ties by index. Sorting bare numbers spares a comparator. */
function risingOrder(scores: Float64Array): Int32Array {
  const sorted = scores.slice().sort();
  const distinct: number[] = [];
  const nextSlot: number[] = [];
  sorted.forEach((score, slot) => {
    if (slot > 0 && score === sorted[slot - 1]) return;
    distinct.push(score);
    nextSlot.push(slot);
  });
  const order = new Int32Array(scores.length);
  scores.forEach((score, index) => {
    order[nextSlot[firstWhere(0, distinct.length, (i) => distinct[i] >= score)]++] = index;
  });
  return order;
}
