import { exactNetwork, toleranceOn, type ExactNetwork } from "@tree/distances/internal";
import type { Point, Tree, WeightedNetwork } from "@tree/graph";
import { partiesByDistance, type PartiesById, type PartyDemand } from "@tree/voting";
import { distancesFrom, siteOf, type Site } from "../one-site/site.js";
import { existingNodes, type ExistingSites } from "../options.js";

/**
 * Two new sites beside the existing ones, and the users' tolerance. Every result is one.
 *
 * @category Judge a site
 */
export interface NetworkDuel extends ExistingSites {
  /** The leader's new site. */
  readonly leader: Point;
  /** The follower's new site, or `null` if it adds none. */
  readonly follower: Point | null;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
}

/**
 * Who goes where. A node's distance to a side is that to its nearest site, new or existing.
 * O(m log m) for m edges.
 *
 * @example
 * ```ts
 * networkParties(network, solveNetwork(network, { theirs: ["b"] })).choiceOfId("a");
 * ```
 * @throws `TreeError` if a site is not on the network.
 * @category Judge a site
 */
export function networkParties(graph: Tree | WeightedNetwork, duel: NetworkDuel): PartiesById {
  const network = exactNetwork(graph, duel);
  const follower = duel.follower === null ? null : siteOf(network, duel.follower);
  return partiesOf(network, duel, siteOf(network, duel.leader), follower);
}

/**
 * The demand that each side has now, before either adds a site. Where neither has one, all is
 * undecided. O(m log m) for m edges.
 *
 * @throws `TreeError` if a site is not on the network.
 * @category Judge a site
 */
export function existingDemand(
  graph: Tree | WeightedNetwork,
  options: Omit<NetworkDuel, "leader" | "follower">,
): PartyDemand {
  return partiesOf(exactNetwork(graph, options), options, null, null).demand;
}

export function partiesOf(
  network: ExactNetwork,
  model: Omit<NetworkDuel, "leader" | "follower">,
  leader: Site | null,
  follower: Site | null,
): PartiesById {
  const toLeader = distancesFrom(network, leader, existingNodes(network.ids, model, "yours"));
  const toFollower = distancesFrom(network, follower, existingNodes(network.ids, model, "theirs"));
  return partiesByDistance(
    network,
    (node) => toLeader[node],
    (node) => toFollower[node],
    toleranceOn(network, model.alpha),
  );
}
