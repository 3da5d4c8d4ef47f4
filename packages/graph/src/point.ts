import { show, TreeError } from "./errors.js";
import { findNode } from "./ids.js";
import { unitsBetween, type Position } from "./position.js";
import type { Tree } from "./tree.js";

/** A point on a node. */
export interface NodePoint {
  /** The node's id. */
  readonly node: string;
}

/** A point on an edge. */
export interface EdgePoint {
  /** The id of the end that the offset is measured from. */
  readonly from: string;
  /** The id of the other end. */
  readonly to: string;
  /** The distance from `from`. */
  readonly offset: number;
}

/** A point of a tree, by the ids and in the measure of the input. */
export type Point = NodePoint | EdgePoint;

/** A closed stretch of an edge. */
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
 * The position of a point. An offset is rounded to the tree's length unit. O(1).
 *
 * @throws {@link TreeError} if the point is not on the tree.
 */
export function positionOf(tree: Tree, point: Point): Position {
  const given: unknown = point;
  if (typeof given !== "object" || given === null || !("node" in given || "from" in given)) {
    throw new TreeError(
      "invalid-point",
      `Expected a point, but got ${show(given)}. Give { node } or { from, to, offset }.`,
    );
  }
  if ("node" in point) return { place: tree.placeOf[findNode(tree.ids, point.node)], rise: 0 };

  const { lower, upper, fromBelow } = findEdge(tree, point.from, point.to);
  const length = tree.places.depth[lower] - tree.places.depth[upper];
  const offset = tree.lengthUnit.toUnits(point.offset);
  if (!(Number.isFinite(point.offset) && point.offset >= 0 && offset <= length)) {
    throw new TreeError(
      "invalid-point",
      `The offset ${show(point.offset)} is not on the edge ${show(point.from)} - ${show(point.to)}. Give one from 0 to ${tree.lengthUnit.fromUnits(length)}.`,
    );
  }
  const rise = fromBelow ? offset : length - offset;
  return rise === length ? { place: upper, rise: 0 } : { place: lower, rise };
}

/** The point at a position. Of the nodes that share a place, it names the one nearest the root. O(1). */
export function pointAt(tree: Tree, { place, rise }: Position): Point {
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

/** The length of the path between two points. O(edges between them). */
export function distance(tree: Tree, a: Point, b: Point): number {
  const units = unitsBetween(tree.places, positionOf(tree, a), positionOf(tree, b));
  return tree.lengthUnit.fromUnits(units);
}

/**
 * The demand on either side of an edge. O(1).
 *
 * @param side - Whose weights to sum, if the tree has two.
 * @throws {@link TreeError} if there is no such edge, or it has no length and so no sides.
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
