import { select } from "@tree/select";
import { discardFar } from "./discard-far.js";
import { discardNear } from "./discard-near.js";
import { leaderReach } from "./leader-reach.js";
import type { End, TerminalTree } from "./terminal-tree.js";

/** Tells which half of a terminal's followers can go without losing the optimum. */
export type NearOrFarTest = (
  tree: TerminalTree,
  terminal: End,
  medianDistance: number,
) => "near" | "far";

/** Which entries went, and the distance from the terminal that parts them from the rest. */
export interface Discard {
  readonly discarded: "near" | "far" | "unreachable";
  readonly distance: number;
}

/** HALVEFOLLOWER (Figure 3, Lemma 2.6): at most half of the entries, plus one, remain. O(|T|). */
export function halveFollower(tree: TerminalTree, terminal: End, test: NearOrFarTest): Discard {
  const list = tree.followers[terminal];
  const sizeBefore = list.size;

  // An entry within α of every leader point is nobody's witness. On thin trees that is most of them.
  const unreachable = tree.contest.tolerance - leaderReach(tree, terminal);
  if (unreachable > 0) list.keepBeyond(unreachable);
  if (2 * list.size <= sizeBefore) return { discarded: "unreachable", distance: unreachable };

  // Folding has already merged all entries at α or more, so the median is below α.
  const distance = select(list.key.slice(0, list.size), list.size >> 1) - list.origin;
  const discarded = test(tree, terminal, distance);
  if (discarded === "near") discardNear(list, distance);
  else discardFar(list, distance);
  return { discarded, distance };
}
