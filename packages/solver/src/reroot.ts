import type { Places, SideWeights } from "@tree/graph";
import type { TreePart } from "@tree/select";

/** A tree as seen from another root, in a preorder of its own. Depths are from that root. */
export interface View extends Places {
  /** Each index's place in the tree itself. */
  readonly place: Readonly<Int32Array>;
  /** The edge that leads to each index, by its lower place in the tree itself. */
  readonly edge: Readonly<Int32Array>;
}

/** Copies a tree, or a leader tree with its terminals, outward from one of its places. O(size). */
export function reroot(
  places: Places,
  start: number,
  { root, bottom }: TreePart = { root: 0, bottom: -1 },
): View {
  const top = places.parent[root];
  const belowBottom = bottom < 0 ? 0 : places.end[bottom] - bottom - 1;
  const count = places.end[root] - root - belowBottom + (top < 0 ? 0 : 1);
  const place = new Int32Array(count);
  const edge = new Int32Array(count);
  const parent = new Int32Array(count);
  const end = new Int32Array(count).fill(count);
  const depth = new Float64Array(count);
  place[0] = start;
  parent[0] = -1;

  let size = 1;
  const add = (head: number, tail: number, lower: number): void => {
    let above = size - 1;
    for (; place[above] !== tail; above = parent[above]) end[above] = size;
    place[size] = head;
    edge[size] = lower;
    parent[size] = above;
    depth[size++] = depth[above] + Math.abs(places.depth[head] - places.depth[tail]);
  };
  const addRange = (first: number, stop: number): void => {
    for (let next = first; next < stop; next = next === bottom ? places.end[next] : next + 1) {
      add(next, places.parent[next], next);
    }
  };

  if (start === top) addRange(root, places.end[root]);
  else if (start !== bottom) addRange(start + 1, places.end[start]);
  for (let child = start; child > 0 && child !== top; child = places.parent[child]) {
    const fork = places.parent[child];
    add(fork, child, child);
    if (fork === top) break;
    addRange(fork + 1, child);
    addRange(places.end[child], places.end[fork]);
  }
  return { count, place, edge, parent, end, depth };
}

/** Whether the edge that leads to an index runs toward the root of the tree itself. */
export function leadsUp(view: View, index: number): boolean {
  return view.edge[index] !== view.place[index];
}

/** The weight of an index and of all that lies outward of it, in the whole tree. O(1). */
export function outwardWeight(
  view: View,
  { ofSubtree, total }: SideWeights,
  index: number,
): number {
  if (index === 0) return total;
  const below = ofSubtree[view.edge[index]];
  return leadsUp(view, index) ? total - below : below;
}
