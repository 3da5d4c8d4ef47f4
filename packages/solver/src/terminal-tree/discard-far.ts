import type { FollowerList } from "./follower-list.js";

/**
 * DISCARDFAR (Figure 5): the entries at `distance` or more become one, at infinity and with their
 * greatest weight. No score falls, and none changes farther than α - `distance` from the terminal.
 */
export function discardFar(list: FollowerList, distance: number): void {
  list.raiseFarWeight(list.heaviestBeyond(distance - 1, list.farWeight));
}
