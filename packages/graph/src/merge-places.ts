import type { Preorder } from "./preorder.js";
import type { Tree } from "./tree.js";

/** Makes the ends of each edge of zero units one place, in the arrays that it is given. */
export function mergePlaces(
  { rankOf, nodeAt, parent }: Preorder,
  depth: Float64Array,
): Pick<Tree, "placeOf" | "nodeAt" | "places"> {
  const placeAt = new Int32Array(parent.length);
  let count = 1;
  for (let rank = 1; rank < parent.length; rank++) {
    const above = placeAt[parent[rank]];
    if (depth[rank] === depth[above]) {
      placeAt[rank] = above;
      continue;
    }
    placeAt[rank] = count;
    nodeAt[count] = nodeAt[rank];
    parent[count] = above;
    depth[count++] = depth[rank];
  }
  const placeOf = count === parent.length ? rankOf : rankOf.map((rank) => placeAt[rank]);

  const end = placeAt.subarray(0, count).fill(0);
  for (let place = count - 1; place > 0; place--) {
    if (end[place] === 0) end[place] = place + 1;
    if (end[parent[place]] === 0) end[parent[place]] = end[place];
  }
  end[0] = count;

  const places = { count, parent: parent.subarray(0, count), end, depth: depth.subarray(0, count) };
  return { placeOf, nodeAt: nodeAt.subarray(0, count), places: Object.freeze(places) };
}
