import { copyShares, weighDemands, type DemandArrays } from "./demands.js";
import { measureDepths } from "./depths.js";
import { mergePlaces } from "./merge-places.js";
import { sortInPreorder, type RootedNodes } from "./preorder.js";
import type { Tree } from "./tree.js";

/** The step that all constructors share: preorder, exact units, merged places, subtree weights. */
export function assembleTree(nodes: RootedNodes, demands: DemandArrays): Tree {
  const { ids, parentOf } = nodes;
  const { length, ...preorder } = sortInPreorder(nodes);
  const { depth, lengthUnit, height, diameter } = measureDepths(preorder.parent, length);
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
    demand: weighDemands({ ids, placeOf, places }, demands),
    followerShare: demands.followerShare && copyShares(ids, demands.followerShare),
  });
}
