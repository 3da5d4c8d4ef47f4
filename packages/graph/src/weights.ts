import { amountError, isAmount, show } from "./errors.js";
import type { SideWeights, Tree, Weights } from "./tree.js";
import { inFinestUnit, type DecimalUnit } from "./unit.js";

type Shape = Pick<Tree, "ids" | "placeOf" | "places">;

/**
 * Puts weights on a tree's nodes: rounds them to one exact unit and sums every subtree. O(n).
 *
 * @param leader - Each node's weight to the leader.
 * @param follower - Each node's weight to the follower, if that differs.
 * @category For algorithm authors
 */
export function weighNodes(
  tree: Pick<Tree, "ids" | "placeOf" | "places">,
  leader: ArrayLike<number>,
  follower: ArrayLike<number> = leader,
): Weights {
  return weighSides(tree, leader, follower);
}

/** The same, with an array that may be taken for the leader's subtrees. */
export function weighSides(
  tree: Shape,
  leader: ArrayLike<number>,
  follower: ArrayLike<number>,
  spare?: Float64Array,
): Weights {
  const twoWeights = follower !== leader;
  const estimate = twoWeights
    ? checkedSum(tree, leader, "leader's demand") + checkedSum(tree, follower, "follower's demand")
    : checkedSum(tree, leader, "demand");

  return inFinestUnit(estimate, "demands", (unit) => {
    const leaderSide = weighSide(tree, leader, unit, spare);
    const followerSide = twoWeights ? weighSide(tree, follower, unit) : leaderSide;
    return {
      weights: Object.freeze({ unit, leader: leaderSide, follower: followerSide }),
      extent: leaderSide.total + (twoWeights ? followerSide.total : 0),
    };
  }).weights;
}

function checkedSum({ ids }: Shape, values: ArrayLike<number>, name: string): number {
  const count = ids.count;
  let sum = 0;
  for (let node = 0; node < count; node++) {
    const value = values[node];
    if (!isAmount(value)) throw amountError(value, `The ${name} of node ${show(ids.idOf(node))}`);
    sum += value;
  }
  return sum;
}

function weighSide(
  tree: Shape,
  values: ArrayLike<number>,
  unit: Pick<DecimalUnit, "count">,
  spare?: Float64Array,
): SideWeights {
  const { placeOf } = tree;
  const { count, parent } = tree.places;
  const ofNode = new Float64Array(placeOf.length);
  const ofSubtree = (spare?.subarray(0, count) ?? new Float64Array(count)).fill(0);
  for (let node = 0; node < ofNode.length; node++) ofNode[node] = unit.count(values[node]);
  for (let node = 0; node < ofNode.length; node++) ofSubtree[placeOf[node]] += ofNode[node];
  for (let place = count - 1; place > 0; place--) ofSubtree[parent[place]] += ofSubtree[place];
  return Object.freeze({ ofNode, ofSubtree, total: ofSubtree[0] });
}
