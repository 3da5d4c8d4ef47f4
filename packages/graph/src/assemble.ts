import { copyShares, weighDemands, type DemandArrays } from "./demands.js";
import { measureDepths } from "./depths.js";
import { mergePlaces } from "./merge-places.js";
import { sortInPreorder, type RootedNodes } from "./preorder.js";
import type { Tree } from "./tree.js";

/** The step that all constructors share: preorder, exact units, merged places, subtree weights. */
export function assembleTree(nodes: RootedNodes, demands: DemandArrays): Tree {
  const { ids, parentOf } = nodes;
  const { length, ...preorder } = sortInPreorder(nodes);
  // Fresh memory costs as much as a pass, so this array goes on to hold the weights of the subtrees.
  const spare = new Float64Array(length.length);
  const { depth, lengthUnit, height, diameter } = measureDepths(preorder.parent, length, spare);
  const { placeOf, nodeAt, places } = mergePlaces(preorder, depth);
  return Object.freeze({
    ids,
    parentOf,
    placeOf,
    nodeAt,
    places,
    lengthUnit,
    height: lengthUnit.fromUnits(height),
    diameter: lengthUnit.fromUnits(diameter),
    demand: weighDemands({ ids, placeOf, places }, demands, spare),
    followerShare: demands.followerShare && copyShares(ids, demands.followerShare),
  });
}
