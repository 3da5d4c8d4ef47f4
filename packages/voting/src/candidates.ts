import { findNode, TreeError, type NodeIds } from "@tree/graph";

/**
 * The nodes on which the leader may build, each once and in the order of the input. Without
 * `candidates` that is all. O(k log k) for k of them.
 *
 * @throws `TreeError` if the list is empty or has an unknown id.
 * @category For algorithm authors
 */
export function candidateNodes(
  ids: NodeIds,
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

/**
 * Refuses a length for a ranking that is not a whole number, 1 or more. O(1).
 *
 * @category For algorithm authors
 */
export function checkTop(top: number | undefined): void {
  if (top === undefined || (Number.isInteger(top) && top > 0)) return;
  throw new TreeError("invalid-option", [
    { option: "top" },
    ` is ${top}. Give a whole number, 1 or more.`,
  ]);
}
