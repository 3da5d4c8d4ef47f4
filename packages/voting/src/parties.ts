import { findNode, positionOf, TreeError, unitsBetween, unitsFrom } from "@tree/graph";
import type { Point, Tree, Weights } from "@tree/graph";
import { refuseExistingSites } from "./existing-sites.js";
import { toleranceIn } from "./tolerance.js";
import { prefers } from "./preference.js";

/**
 * Which site a user prefers.
 *
 * @category Judge a site
 */
export type Choice = "leader" | "follower" | "undecided";

/**
 * Two sites, and the users' tolerance.
 *
 * @category Judge a site
 */
export interface Duel {
  /** The leader's site. */
  readonly leader: Point;
  /** The follower's site, or `null` if it stays out. Then all go to the leader. */
  readonly follower: Point | null;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
}

/**
 * The demand of the three parties. With two weights per node, the leader's party is counted in the
 * leader's weights and the other two in the follower's.
 *
 * @category Judge a site
 */
export interface PartyDemand {
  /** The demand that prefers the leader. */
  readonly leader: number;
  /** The demand that prefers the follower. */
  readonly follower: number;
  /** The rest. */
  readonly undecided: number;
}

/**
 * Who goes where. The functions take a node's number, which counts from 0 in the order of the input
 * and is not its id. They are O(1), and throw a `TreeError` for a number that no node has.
 *
 * @category Judge a site
 */
export interface Parties {
  /** The demand of each party. */
  readonly demand: PartyDemand;
  /** Which site a node prefers. */
  readonly choiceOf: (node: number) => Choice;
  /** A node's distance to the leader. */
  readonly distanceToLeader: (node: number) => number;
  /** A node's distance to the follower, and `Infinity` if that stays out. */
  readonly distanceToFollower: (node: number) => number;
}

/**
 * {@link Parties} that can also be asked by id.
 *
 * @category Judge a site
 */
export interface PartiesById extends Parties {
  /** Which site the node with this id prefers. O(1). */
  readonly choiceOfId: (id: string | number) => Choice;
}

/** Which of the two sites a user prefers, if any. */
export function choose(toLeader: number, toFollower: number, tolerance: number): Choice {
  if (prefers(toLeader, toFollower, tolerance)) return "leader";
  return prefers(toFollower, toLeader, tolerance) ? "follower" : "undecided";
}

/**
 * Which of two sites the user at a node prefers (Definition 1.1). O(edges to the two sites).
 *
 * @category Judge a site
 */
export function preference(tree: Tree, user: string | number, duel: Duel): Choice {
  refuseExistingSites(duel);
  const home = { place: tree.placeOf[findNode(tree.ids, user)], rise: 0 };
  const unitsTo = (site: Point | null): number =>
    site === null ? Infinity : unitsBetween(tree.places, home, positionOf(tree, site));
  return choose(unitsTo(duel.leader), unitsTo(duel.follower), toleranceIn(tree, duel.alpha));
}

/**
 * The parties of any two points. A result serves as the duel, since it carries its α. O(n).
 *
 * @category Judge a site
 */
export function parties(tree: Tree, duel: Duel): PartiesById {
  refuseExistingSites(duel);
  const { places, placeOf } = tree;
  const tolerance = toleranceIn(tree, duel.alpha);
  const toLeader = unitsFrom(places, positionOf(tree, duel.leader));
  const toFollower =
    duel.follower === null
      ? new Float64Array(places.count).fill(Infinity)
      : unitsFrom(places, positionOf(tree, duel.follower));
  return partiesByDistance(
    tree,
    (node) => toLeader[placeOf[node]],
    (node) => toFollower[placeOf[node]],
    tolerance,
  );
}

/**
 * The parties, given each node's distance to either side and α, all in whole length units. O(n).
 *
 * @category For algorithm authors
 */
export function partiesByDistance(
  graph: Pick<Tree, "ids" | "demand" | "lengthUnit">,
  toLeader: (node: number) => number,
  toFollower: (node: number) => number,
  tolerance: number,
): PartiesById {
  const { ids, demand, lengthUnit } = graph;
  const { count } = ids;
  const choiceOf = (node: number): Choice => choose(toLeader(node), toFollower(node), tolerance);
  const checked = (node: number): number => {
    if (node >>> 0 === node && node < count) return node;
    throw new TreeError(
      "unknown-node",
      `No node has the number ${typeof node === "string" ? JSON.stringify(node) : node}. Give a number from 0 to ${count - 1}. For an id, use choiceOfId, or findNode to get its number.`,
    );
  };

  const units = weighParties(demand, choiceOf);
  return {
    demand: {
      leader: demand.unit.fromUnits(units.leader),
      follower: demand.unit.fromUnits(units.follower),
      undecided: demand.unit.fromUnits(units.undecided),
    },
    choiceOf: (node) => choiceOf(checked(node)),
    choiceOfId: (id) => choiceOf(findNode(ids, id)),
    distanceToLeader: (node) => lengthUnit.fromUnits(toLeader(checked(node))),
    distanceToFollower: (node) => lengthUnit.fromUnits(toFollower(checked(node))),
  };
}

/** The parties' weights, in whole units. O(n). */
export function weighParties(weights: Weights, choiceOf: Parties["choiceOf"]): PartyDemand {
  let leader = 0;
  let follower = 0;
  let undecided = 0;
  for (let node = 0; node < weights.leader.ofNode.length; node++) {
    const choice = choiceOf(node);
    if (choice === "leader") leader += weights.leader.ofNode[node];
    else if (choice === "follower") follower += weights.follower.ofNode[node];
    else undecided += weights.follower.ofNode[node];
  }
  return { leader, follower, undecided };
}
