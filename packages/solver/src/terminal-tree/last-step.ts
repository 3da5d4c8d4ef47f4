import type { Position } from "@tree/graph";
import { evaluate } from "./evaluate.js";
import type { TerminalTree } from "./terminal-tree.js";

/**
 * Finishes on one edge with short lists. Going down it, the offer from above only rises, and the
 * offer from below falls only where the bottom terminal or one of its entries comes within α. O(1).
 *
 * @returns The points that it evaluated.
 */
export function lastStep(tree: TerminalTree): Position[] {
  const { depth } = tree.places;
  const list = tree.followers.bottom;
  const length = depth[tree.bottom] - depth[tree.top];
  const candidates = [list.origin]
    .concat(Array.from(list.key.subarray(0, list.size)))
    .map((key) => ({ place: tree.bottom, rise: tree.contest.tolerance - (key - list.origin) }))
    .filter(({ rise }) => rise > 0 && rise < length);
  for (const candidate of candidates) evaluate(tree, candidate);
  return candidates;
}
