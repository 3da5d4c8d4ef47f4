import type { NodeIds } from "./ids.js";
import type { Unit } from "./unit.js";

/**
 * The shape of a tree, as the algorithms see it. Nodes that edges of length zero join are one
 * *place*. Places are numbered in preorder from the root, 0, so the subtree of `p` is the range
 * from `p` up to `end[p]`.
 *
 * @category For algorithm authors
 */
export interface Places {
  /** How many places there are. */
  readonly count: number;
  /** Each place's parent, and -1 for the root. */
  readonly parent: Readonly<Int32Array>;
  /** The first place after each place's subtree. */
  readonly end: Readonly<Int32Array>;
  /** Each place's distance from the root, in whole length units. */
  readonly depth: Readonly<Float64Array>;
}

/**
 * The users' weights as one competitor counts them, in whole units.
 *
 * @category For algorithm authors
 */
export interface SideWeights {
  /** The weight of each node. */
  readonly ofNode: Readonly<Float64Array>;
  /** The weight of each place's subtree. The rest of `total` lies across its upper edge. */
  readonly ofSubtree: Readonly<Float64Array>;
  /** The weight of the whole tree. */
  readonly total: number;
}

/**
 * The users' weights. With one weight per node, `leader` and `follower` are the same object.
 *
 * @category For algorithm authors
 */
export interface Weights {
  /** The unit that both sides count in. */
  readonly unit: Unit;
  /** The weights that the leader's party sums. */
  readonly leader: SideWeights;
  /** The weights that the follower's party sums. */
  readonly follower: SideWeights;
}

/**
 * An immutable tree network. Nodes are numbered from 0 in the order in which they were given.
 * The arrays are the tree's own, not copies: read them, never write them.
 *
 * @category Build a network
 */
export interface Tree {
  /** The nodes' ids, and how many nodes there are. */
  readonly ids: NodeIds;
  /** Each node's neighbour toward the root, and -1 for the root. */
  readonly parentOf: Readonly<Int32Array>;
  /** The place of each node. */
  readonly placeOf: Readonly<Int32Array>;
  /** For each place, its node that is nearest to the root. */
  readonly nodeAt: Readonly<Int32Array>;
  /** The tree's shape, in preorder. */
  readonly places: Places;
  /** The unit that depths count in. */
  readonly lengthUnit: Unit;
  /** The greatest distance from the root, in the input's own measure. */
  readonly height: number;
  /** The greatest distance between two nodes, in the input's own measure. */
  readonly diameter: number;
  /** The users' demands. */
  readonly demand: Weights;
  /** The part of each node's demand that the follower gets while it is undecided, if given. */
  readonly followerShare: Readonly<Float64Array> | undefined;
}
