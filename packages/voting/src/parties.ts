import { findNode, positionOf, unitsBetween, unitsFrom } from "@tree/graph";
import type { Point, Tree, Weights } from "@tree/graph";
import { toleranceIn } from "./tolerance.js";

/** Which site a user prefers. */
export type Choice = "leader" | "follower" | "undecided";

/** Two sites, and the users' tolerance. */
export interface Duel {
  /** The leader's site. */
  readonly leader: Point;
  /** The follower's site, or `null` if it stays out. Then all go to the leader. */
  readonly follower: Point | null;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number;
}

/**
 * The demand of the three parties. With two weights per node, the leader's party is counted in the
 * leader's weights and the other two in the follower's.
 */
export interface PartyDemand {
  /** The demand that prefers the leader. */
  readonly leader: number;
  /** The demand that prefers the follower. */
  readonly follower: number;
  /** The rest. */
  readonly undecided: number;
}

/** Who goes where. The functions take a node's number, and are O(1). */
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

/** Definition 1.1, the relaxed preference. */
function choose(toLeader: number, toFollower: number, tolerance: number): Choice {
  if (toLeader < toFollower - tolerance) return "leader";
  return toFollower < toLeader - tolerance ? "follower" : "undecided";
}

/** Which of two sites the user at a node prefers (Definition 1.1). O(edges to the two sites). */
export function preference(tree: Tree, user: string | number, duel: Duel): Choice {
  const home = { place: tree.placeOf[findNode(tree.ids, user)], rise: 0 };
  const unitsTo = (site: Point | null): number =>
    site === null ? Infinity : unitsBetween(tree.places, home, positionOf(tree, site));
  return choose(unitsTo(duel.leader), unitsTo(duel.follower), toleranceIn(tree, duel.alpha));
}

/** The parties of any two points. O(n). */
export function parties(tree: Tree, { leader, follower, alpha }: Duel): Parties {
  const { places, placeOf, lengthUnit } = tree;
  const tolerance = toleranceIn(tree, alpha);
  const toLeader = unitsFrom(places, positionOf(tree, leader));
  const toFollower =
    follower === null
      ? new Float64Array(places.count).fill(Infinity)
      : unitsFrom(places, positionOf(tree, follower));
  const choiceOf = (node: number): Choice =>
    choose(toLeader[placeOf[node]], toFollower[placeOf[node]], tolerance);

  const units = weighParties(tree.demand, choiceOf);
  const { unit } = tree.demand;
  return {
    demand: {
      leader: unit.fromUnits(units.leader),
      follower: unit.fromUnits(units.follower),
      undecided: unit.fromUnits(units.undecided),
    },
    choiceOf,
    distanceToLeader: (node) => lengthUnit.fromUnits(toLeader[placeOf[node]]),
    distanceToFollower: (node) => lengthUnit.fromUnits(toFollower[placeOf[node]]),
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
