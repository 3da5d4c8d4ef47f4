import { findNode, TreeError, usersOf } from "@tree/graph";
import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import { numbered } from "./distance-table.js";
import type { FieldSource } from "./sources/field-source.js";
import { sourceOf } from "./sources/source-of.js";
import { checkedNetwork } from "./units/exact-network.js";
import { userTest } from "./units/zone.js";
import { Watch } from "./watch.js";

/**
 * Every node's nearest site. Both arrays are by the node's number in the network's `ids`.
 *
 * @category Measure distances
 */
export interface NearestSites {
  /** The distance from the node to that site, and `Infinity` if it has a way to none. */
  readonly distance: Float64Array;
  /** The site's place in the list that was given, or -1. Of equally near sites it is the first. */
  readonly site: Int32Array;
}

/**
 * Finds every node's nearest site, by the edges' directions. However many sites there are, it costs
 * about four runs of Dijkstra's search. Lengths are added exactly, to 12 digits of the greatest distance.
 *
 * @example
 * ```ts
 * const { distance, site } = nearestSites(network, ["north", "south"]);
 * ```
 * @throws `TreeError` if the network is unusable, or a site is not on it.
 * @category Measure distances
 */
export function nearestSites(
  network: Tree | WeightedNetwork,
  sites: readonly (string | number)[],
): NearestSites {
  const graph = checkedNetwork(network);
  const nodes = nodesIn(graph, sites, "sites");
  const source = sourceBetween(graph, new Float64Array(graph.ids.count).fill(1), sites);
  const { distance, site } = source.nearest(nodes);
  return { distance: distance.map((way) => source.lengthUnit.fromUnits(way)), site };
}

/**
 * Which distances {@link measureDistances} takes. An id that is listed twice counts once.
 *
 * @category Measure distances
 */
export interface MeasureOptions {
  /** The ids of the nodes that the ways lead to. */
  readonly sites: readonly (string | number)[];
  /** The ids of the nodes that they start from. By default, all that have demand. */
  readonly users?: readonly (string | number)[] | undefined;
  /** A greater distance is given as `Infinity`. On a large network that saves most of the time. */
  readonly reach?: number | undefined;
}

/**
 * The table of the shortest ways from users to sites, by the edges' directions, with the users' demands.
 * It takes one search for each site or, where that is less work, a contraction hierarchy and one sweep
 * for each. Lengths are added exactly, to 12 digits of the greatest distance.
 *
 * @example
 * ```ts
 * const { ids, siteIds, distances } = measureDistances(network, { sites: ["north", "south"], reach: 15 });
 * ```
 * @throws `TreeError` if the network or an option is unusable.
 * @category Measure distances
 */
export function measureDistances(
  network: Tree | WeightedNetwork,
  options: MeasureOptions,
): DistanceTable {
  const graph = checkedNetwork(network);
  const { reach = Infinity } = { ...options };
  if (typeof reach !== "number" || !(reach >= 0)) {
    const wording = [{ option: "reach" }, ` is ${String(reach)}. Give a distance, 0 or more.`];
    throw new TreeError("invalid-option", wording);
  }
  const sites = Int32Array.from(new Set(nodesIn(graph, { ...options }.sites, "sites")));
  const users = Int32Array.from(
    new Set(options.users ? nodesIn(graph, options.users, "users") : homesIn(graph)),
  );
  const isUser = new Float64Array(graph.ids.count);
  for (const node of users) isUser[node] = 1;
  const source = sourceBetween(graph, isUser, options.sites, reach);

  const limits = new Float64Array(users.length).fill(source.inUnits(reach));
  // Expecting no fields keeps the users in the order of the rows.
  const { sparse } = source.fieldsFor(users, new Watch({}), 0).within(limits, sites.length);
  const distances = new Float64Array(users.length * sites.length).fill(Infinity);
  sites.forEach((site, column) => {
    const field = sparse([site]);
    field.users.forEach((row, index) => {
      distances[row * sites.length + column] = source.lengthUnit.fromUnits(field.distances[index]);
    });
  });

  const [ids, siteIds] = [users, sites].map(
    (nodes) =>
      numbered(
        "nodes",
        Array.from(nodes, (node) => ({ id: graph.ids.idOf(node) })),
      ).ids,
  );
  const [demand, leaderDemand, followerDemand, followerShare] = [
    graph.demand,
    graph.leaderDemand,
    graph.followerDemand,
    graph.followerShare,
  ].map((values) => values && Float64Array.from(users, (node) => values[node]));
  return { ids, siteIds, distances, demand, leaderDemand, followerDemand, followerShare };
}

/** A source whose unit suits the ways from the nodes that have this demand to these sites. */
function sourceBetween(
  { ids, from, to, length, reverseLength }: WeightedNetwork,
  demand: Float64Array,
  candidates: readonly (string | number)[],
  reach?: number,
): FieldSource {
  return sourceOf({ ids, from, to, length, reverseLength, demand }, { candidates, reach });
}

function nodesIn(
  { ids }: WeightedNetwork,
  list: readonly (string | number)[],
  option: string,
): number[] {
  const isList: boolean = Array.isArray(list);
  if (isList && list.length > 0) return list.map((id) => findNode(ids, id));
  throw new TreeError("invalid-option", [
    { option },
    " lists no node. Give an array of at least one id.",
  ]);
}

function homesIn(graph: WeightedNetwork): Int32Array {
  const users = usersOf(graph);
  const homes = users.placeOf.map((_, node) => node).filter(userTest(users, users.demand));
  if (homes.length > 0) return homes;
  throw new TreeError("empty", [
    "No node has demand. List the users in ",
    { option: "users" },
    ".",
  ]);
}
