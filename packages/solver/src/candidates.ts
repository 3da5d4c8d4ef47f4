import { findNode, TreeError, type Tree } from "@tree/graph";
import type { ModelOptions } from "@tree/voting";

/** The rules, and where the leader may build. */
export interface CandidateOptions extends ModelOptions {
  /** The ids of the nodes on which the leader may build. The follower is not limited by them. */
  readonly candidates?: readonly (string | number)[];
}

/** The nodes on which the leader may build, each once and in the tree's order. */
export function candidateNodes(
  { ids }: Tree,
  candidates?: readonly (string | number)[],
): Int32Array {
  if (candidates === undefined) return new Int32Array(ids.count).map((_, node) => node);
  const isList: boolean = Array.isArray(candidates);
  if (!isList || candidates.length === 0) {
    throw new TreeError(
      "invalid-option",
      "There are no candidates. Give a list of at least one node id.",
    );
  }
  return Int32Array.from(new Set(candidates.map((id) => findNode(ids, id)))).sort();
}
