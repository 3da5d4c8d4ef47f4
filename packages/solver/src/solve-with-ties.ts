import { pointAt, type Segment, type Tree } from "@tree/graph";
import { createContest, outcomeAt, type Contest, type Outcome } from "@tree/voting";
import { givenCandidates, type CandidateOptions } from "./candidates.js";
import { listOf } from "./list-of.js";
import { bestNodes } from "./searches/best-nodes.js";
import { nearAllThreats } from "./searches/near-all-threats.js";
import { optimalSet } from "./searches/optimal-set.js";
import { fixedThreat } from "./searches/threats.js";
import { discreteOutcome } from "./solve-on-nodes.js";
import { findOptimum } from "./terminal-tree/main-loop.js";

const MOST_LISTED = 10;

/**
 * The rules, and where the two sides may build.
 *
 * @category Find the best site
 */
export interface TieOptions extends CandidateOptions {
  /** Keep both sides on nodes. */
  readonly discrete?: boolean | undefined;
}

/**
 * The sites that share the best score: how many there are, and the first few. Plain data.
 *
 * @category Find the best site
 */
export interface Ties {
  /** The number of optimal nodes. */
  readonly nodeCount: number;
  /** The number of edges with an optimal point inside them. */
  readonly segmentCount: number;
  /** The ids of the first ten of those nodes, in the order of the input. */
  readonly nodes: string[];
  /** The optimal stretch of the first ten of those edges. */
  readonly segments: Segment[];
}

/**
 * One optimum, and a count of all.
 *
 * @category Find the best site
 */
export interface OptimumWithTies extends Outcome {
  /** Is absent only under `discrete`, if the leader's party may decide which nodes tie. */
  readonly ties?: Ties;
}

/**
 * The result of {@link solve}, or of {@link solveAmong} with `candidates`, or of {@link solveDiscrete}
 * with `discrete`, and a count of the sites that are as good. It makes no object for each of them, as
 * {@link solveAll} must. Counting is O(n) for a gain that ignores the leader's party, else O(n log n).
 *
 * @throws `TreeError` if a candidate is unknown, or an option is unusable.
 * @category Find the best site
 */
export function solveWithTies(tree: Tree, options: TieOptions = {}): OptimumWithTies {
  const contest = createContest(tree, options);
  const candidates = givenCandidates(tree, options);
  if (options.discrete) {
    const outcome = discreteOutcome(contest, candidates);
    const nodes = discreteTies(contest, outcome.score, candidates);
    return nodes ? { ...outcome, ties: tiedNodes(tree, nodes) } : outcome;
  }
  if (candidates) {
    const ties = tiedNodes(tree, bestNodes(contest, 1, candidates).nodes);
    return { ...outcomeAt(contest, { node: ties.nodes[0] }), ties };
  }

  const optimum = findOptimum(contest);
  const set = optimalSet(contest, optimum);
  const [nodes, edges] = [set.nodes(), set.edges()];
  const listed = set.list(nodes.subarray(0, MOST_LISTED), edges.subarray(0, MOST_LISTED));
  return {
    ...outcomeAt(contest, pointAt(tree, optimum.position)),
    ties: { nodeCount: nodes.length, segmentCount: edges.length, ...listed },
  };
}

function discreteTies(
  contest: Contest,
  score: number,
  candidates?: Int32Array,
): Int32Array | undefined {
  const { tree } = contest;
  const threat = fixedThreat(contest, (gain) => gain > score);
  if (threat === undefined) return undefined;
  const set = nearAllThreats(contest, threat);
  return candidates?.filter((node) => set.hasPlace(tree.placeOf[node])) ?? set.nodes();
}

function tiedNodes({ ids }: Tree, nodes: Int32Array): Ties {
  return {
    nodeCount: nodes.length,
    segmentCount: 0,
    nodes: listOf(nodes.subarray(0, MOST_LISTED), (node) => ids.idOf(node)),
    segments: [],
  };
}
