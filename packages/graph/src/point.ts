import { show, TreeError } from "./errors.js";
import { findNode } from "./ids.js";
import { unitsBetween, type Position } from "./position.js";
import type { Tree } from "./tree.js";

/**
 * A point on a node.
 *
 * @category Points and maps
 */
export interface NodePoint {
  /** The node's id. */
  readonly node: string;
}

/**
 * A point on an edge.
 *
 * @category Points and maps
 */
export interface EdgePoint {
  /** The id of the end that the offset is measured from. */
  readonly from: string;
  /** The id of the other end. */
  readonly to: string;
  /** The distance from `from`. */
  readonly offset: number;
}

/**
 * A point of a tree, by the ids and in the measure of the input.
 *
 * @category Points and maps
 */
export type Point = NodePoint | EdgePoint;

/**
 * A closed stretch of an edge.
 *
 * @category Points and maps
 */
export interface Segment {
  /** The id of the end that `start` and `end` are measured from. */
  readonly from: string;
  /** The id of the other end. */
  readonly to: string;
  /** Where the stretch starts. */
  readonly start: number;
  /** Where it ends. This equals `start` for a single point. */
  readonly end: number;
}

/**
 * A point by the numbers of nodes, in whole length units. A node is an edge from itself to itself.
 *
 * @category For algorithm authors
 */
export interface EdgePosition {
  /** The end that the offset is measured from. */
  readonly from: number;
  /** The other end. */
  readonly to: number;
  /** The length of the edge. */
  readonly length: number;
  /** The distance from `from`. */
  readonly offset: number;
}

/**
 * Checks a point, and puts it in numbers. An offset is rounded to the length unit. O(1).
 *
 * @param lengthBetween - The length of the edge between two nodes, or -1 if there is none.
 * @param slack - How many units an offset may pass the end by, where lengths were rounded coarsely.
 * @throws {@link TreeError} if the point is not on the graph.
 * @category For algorithm authors
 */
export function locatePoint(
  graph: Pick<Tree, "ids" | "lengthUnit">,
  point: Point,
  lengthBetween: (from: number, to: number) => number,
  slack = 0,
): EdgePosition {
  const { ids, lengthUnit } = graph;
  const given: unknown = point;
  if (typeof given !== "object" || given === null || !("node" in given || "from" in given)) {
    throw new TreeError(
      "invalid-point",
      `Expected a point, but got ${show(given)}. Give { node } or { from, to, offset }.`,
    );
  }
  const from = findNode(ids, "node" in point ? point.node : point.from);
  if ("node" in point) return { from, to: from, length: 0, offset: 0 };

  const to = findNode(ids, point.to);
  const length = lengthBetween(from, to);
  if (length < 0) throw noEdgeError(point.from, point.to);
  const offset = lengthUnit.toUnits(point.offset);
  if (!(Number.isFinite(point.offset) && point.offset >= 0 && offset <= length + slack)) {
    throw new TreeError(
      "invalid-point",
      `The offset ${show(point.offset)} is not on the edge ${show(point.from)} - ${show(point.to)}. Give one from 0 to ${lengthUnit.fromUnits(length)}.`,
    );
  }
  return { from, to, length, offset: Math.min(offset, length) };
}

/**
 * The position of a point. An offset is rounded to the tree's length unit. O(1).
 *
 * @throws {@link TreeError} if the point is not on the tree.
 * @category For algorithm authors
 */
export function positionOf(tree: Tree, point: Point): Position {
  const { parentOf, placeOf, places } = tree;
  const { from, to, length, offset } = locatePoint(tree, point, (a, b) =>
    parentOf[a] === b || parentOf[b] === a
      ? Math.abs(places.depth[placeOf[a]] - places.depth[placeOf[b]])
      : -1,
  );
  const [lower, upper, rise] =
    parentOf[from] === to ? [from, to, offset] : [to, from, length - offset];
  return rise === length ? { place: placeOf[upper], rise: 0 } : { place: placeOf[lower], rise };
}

/**
 * The point at a position. Of the nodes that share a place, it names the one nearest the root. O(1).
 *
 * @category For algorithm authors
 */
export function pointAt(tree: Tree, position: Position): Point {
  const { place, rise } = position;
  const { ids, places } = tree;
  const node = tree.nodeAt[place];
  if (rise === 0) return { node: ids.idOf(node) };
  const length = places.depth[place] - places.depth[places.parent[place]];
  return {
    from: ids.idOf(tree.parentOf[node]),
    to: ids.idOf(node),
    offset: tree.lengthUnit.fromUnits(length - rise),
  };
}

/**
 * The length of the path between two points. O(edges between them).
 *
 * @category Points and maps
 */
export function distance(tree: Tree, a: Point, b: Point): number {
  const units = unitsBetween(tree.places, positionOf(tree, a), positionOf(tree, b));
  return tree.lengthUnit.fromUnits(units);
}

/**
 * The demand on either side of an edge. O(1).
 *
 * @param side - Whose weights to sum, if the tree has two.
 * @throws {@link TreeError} if there is no such edge, or it has no length and so no sides.
 * @category Points and maps
 */
export function demandAcross(
  tree: Tree,
  edge: { readonly from: string; readonly to: string },
  side: "leader" | "follower" = "leader",
): { from: number; to: number } {
  const { lower, upper, fromBelow } = findEdge(tree, edge.from, edge.to);
  if (lower === upper) {
    throw new TreeError(
      "invalid-point",
      `The edge ${show(edge.from)} - ${show(edge.to)} has length 0, so its ends are one place. Name a longer edge.`,
    );
  }
  const { ofSubtree, total } = tree.demand[side];
  const below = tree.demand.unit.fromUnits(ofSubtree[lower]);
  const above = tree.demand.unit.fromUnits(total - ofSubtree[lower]);
  return fromBelow ? { from: below, to: above } : { from: above, to: below };
}

export function findEdge(
  { ids, parentOf, placeOf }: Tree,
  fromId: string,
  toId: string,
): { lower: number; upper: number; fromBelow: boolean } {
  const from = findNode(ids, fromId);
  const to = findNode(ids, toId);
  if (parentOf[from] === to) return { lower: placeOf[from], upper: placeOf[to], fromBelow: true };
  if (parentOf[to] === from) return { lower: placeOf[to], upper: placeOf[from], fromBelow: false };
  throw noEdgeError(fromId, toId);
}

export function noEdgeError(fromId: string, toId: string): TreeError {
  return new TreeError(
    "invalid-point",
    `No edge joins ${show(fromId)} and ${show(toId)}. Name the two ends of one edge.`,
  );
}
