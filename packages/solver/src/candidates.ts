import type { Tree } from "@tree/graph";
import { candidateNodes, type ModelOptions } from "@tree/voting";

/**
 * The rules, and where the leader may build.
 *
 * @category Find the best site
 */
export interface CandidateOptions extends ModelOptions {
  /** The ids of the nodes on which the leader may build. The follower is not limited by them. */
  readonly candidates?: readonly (string | number)[] | undefined;
}

/** The candidates' numbers in the order of the input, unless the leader may build on any node. */
export function givenCandidates(
  tree: Tree,
  { candidates }: CandidateOptions,
): Int32Array | undefined {
  return candidates === undefined ? undefined : candidateNodes(tree.ids, candidates);
}
