import { copyShares, weighDemands, type DemandArrays } from "./demands.js";
import type { NodeIds } from "./ids.js";
import type { Places, Tree } from "./tree.js";
import { inFinestUnit, type DecimalUnit } from "./unit.js";

/** A checked tree, not yet laid out. */
export interface RootedNodes {
  readonly ids: NodeIds;
  readonly parentOf: Int32Array;
  /** The length of each node's edge to its parent. */
  readonly length: ArrayLike<number>;
  /** All nodes, each before its parent. */
  readonly upward: Int32Array;
}

interface Layout {
  readonly placeOf: Int32Array;
  readonly nodeAt: Int32Array;
  readonly places: Places;
  readonly lengthUnit: DecimalUnit;
  readonly height: number;
  /** The diameter, in units. */
  readonly extent: number;
}

/** The step that all constructors share: preorder, exact units, merged places, subtree weights. */
export function assembleTree(nodes: RootedNodes, demands: DemandArrays): Tree {
  const { ids, parentOf } = nodes;
  const preorder = sortInPreorder(nodes);
  const reach = new Float64Array(ids.count);
  const { placeOf, nodeAt, places, lengthUnit, height, extent } = inFinestUnit(
    estimateDiameter(nodes, reach),
    "lengths",
    (unit) => layOut(nodes, preorder, unit, reach.fill(0)),
  );
  return Object.freeze({
    ids,
    parentOf,
    placeOf,
    nodeAt,
    places,
    lengthUnit,
    height: lengthUnit.fromUnits(height),
    diameter: lengthUnit.fromUnits(extent),
    demand: weighDemands({ ids, placeOf, places }, demands),
    followerShare: demands.followerShare && copyShares(ids, demands.followerShare),
  });
}

/** Needs no lists of children: a node's rank is its parent's plus the sizes of earlier siblings. */
function sortInPreorder({ parentOf, upward }: RootedNodes): Int32Array {
  const count = upward.length;
  const descendants = new Int32Array(count);
  const rank = new Int32Array(count);
  for (let i = 0; i < count - 1; i++) {
    const node = upward[i];
    const parent = parentOf[node];
    rank[node] = descendants[parent] + 1;
    descendants[parent] += descendants[node] + 1;
  }
  const preorder = descendants;
  preorder[0] = upward[count - 1];
  for (let i = count - 2; i >= 0; i--) {
    const node = upward[i];
    rank[node] += rank[parentOf[node]];
    preorder[rank[node]] = node;
  }
  return preorder;
}

function estimateDiameter({ parentOf, length, upward }: RootedNodes, reach: Float64Array): number {
  let diameter = 0;
  for (let i = 0; i < upward.length - 1; i++) {
    const node = upward[i];
    const parent = parentOf[node];
    const through = reach[node] + length[node];
    if (reach[parent] + through > diameter) diameter = reach[parent] + through;
    if (through > reach[parent]) reach[parent] = through;
  }
  return diameter;
}

function layOut(
  { parentOf, length }: RootedNodes,
  preorder: Int32Array,
  lengthUnit: DecimalUnit,
  reach: Float64Array,
): Layout {
  const size = preorder.length;
  const placeOf = new Int32Array(size);
  const nodeAt = new Int32Array(size);
  const parent = new Int32Array(size);
  const depth = new Float64Array(size);
  nodeAt[0] = preorder[0];
  parent[0] = -1;
  let count = 1;
  for (let i = 1; i < size; i++) {
    const node = preorder[i];
    const above = placeOf[parentOf[node]];
    const units = lengthUnit.count(length[node]);
    if (units === 0) {
      placeOf[node] = above;
      continue;
    }
    placeOf[node] = count;
    nodeAt[count] = node;
    parent[count] = above;
    depth[count++] = depth[above] + units;
  }

  const end = new Int32Array(count);
  let extent = 0;
  for (let place = count - 1; place > 0; place--) {
    const above = parent[place];
    if (end[place] === 0) end[place] = place + 1;
    if (end[above] === 0) end[above] = end[place];
    const through = reach[place] + (depth[place] - depth[above]);
    if (reach[above] + through > extent) extent = reach[above] + through;
    if (through > reach[above]) reach[above] = through;
  }
  end[0] = count;

  const places = Object.freeze({
    count,
    parent: parent.subarray(0, count),
    end,
    depth: depth.subarray(0, count),
  });
  return {
    placeOf,
    nodeAt: nodeAt.subarray(0, count),
    places,
    lengthUnit,
    height: reach[0],
    extent,
  };
}
