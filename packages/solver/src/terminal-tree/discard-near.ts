import { NOTHING, type FollowerList } from "./follower-list.js";

/**
 * DISCARDNEAR (Figure 4): the entries within `distance` become one, at that distance and with their
 * greatest weight. No score falls, and none changes within α - `distance` of the terminal.
 */
export function discardNear(list: FollowerList, distance: number): void {
  const { key, weight, size } = list;
  const keyLimit = distance + list.origin;
  let heaviest = NOTHING;
  for (let i = 0; i < size; i++) {
    if (key[i] <= keyLimit && weight[i] > heaviest) heaviest = weight[i];
  }
  list.keepBeyond(distance);
  list.add(keyLimit, heaviest);
}
