import { findNode, networkOf, TreeError, type Tree, type WeightedNetwork } from "@tree/graph";
import { LazyHierarchy } from "../hierarchy/lazy-hierarchy.js";
import { Dijkstra } from "../paths/dijkstra.js";
import { NearestSearch } from "../paths/nearest-sites.js";
import { inNeighbourhoods, rulerAmong } from "../regions/neighbourhoods.js";
import { directedNetwork } from "../units/directed-network.js";
import { toleranceOn, unitsOf } from "../units/exact-network.js";
import { commonDivisor } from "../units/whole-numbers.js";
import type { ExactnessOptions } from "../units/zone.js";
import type { Watch } from "../watch.js";
import type { Fields, FieldSource, Fill, NetworkGround } from "./field-source.js";
import { NetworkFields } from "./network-fields.js";

/** Ordering the users costs about as much as this many fields, so it cannot pay for fewer. */
const FIELDS_WORTH_ORDERING = 24;

export function networkSource(
  graph: Tree | WeightedNetwork,
  question: ExactnessOptions,
): FieldSource {
  checkWaysBack(graph);
  const network = directedNetwork(graph, question);
  const { ids, edges, lengthUnit } = network;
  const nearest = new NearestSearch(new Dijkstra(network.backward));
  const hierarchy = new LazyHierarchy(ids.count, edges);

  let last: { given: Int32Array; ordered: Int32Array } | undefined;
  const inOrder = (given: Int32Array, watch: Watch): Int32Array => {
    if (last && areEqual(last.given, given)) return last.ordered;
    const ordered = inNeighbourhoods(network, given, watch);
    if (!watch.isOver()) last = { given: given.slice(), ordered };
    return ordered;
  };

  return {
    users: network,
    siteIds: ids,
    lengthUnit,
    units: unitsOf(network),
    inUnits: (distance) => toleranceOn(network, distance),
    divisor: () => commonDivisor(network.backward.length),
    findSite: (id) => findNode(ids, id),
    nearest: (sites) => nearest.to(sites),
    fieldsFor(given, watch, expected = Infinity) {
      const users = expected < FIELDS_WORTH_ORDERING ? given : inOrder(given, watch);
      const { forward, backward } = network;
      const links = { ids: { count: ids.count }, edges, forward, backward };
      return networkFields({ users, network: links }, watch, hierarchy);
    },
  };
}

export function networkFields(
  ground: NetworkGround,
  watch: Watch,
  hierarchy = new LazyHierarchy(ground.network.ids.count, ground.network.edges),
): Fields {
  const { network, users } = ground;
  return {
    users,
    ground,
    within: (limits, singles = 0) =>
      asFill(new NetworkFields({ network, hierarchy, users, watch }, limits, singles)),
    rulerFor: (sites) => rulerAmong(network, sites),
  };
}

function asFill(fields: NetworkFields): Fill {
  return Object.assign(fields.fill.bind(fields), {
    sparse: fields.sparse.bind(fields),
    precompute: fields.precompute.bind(fields),
  });
}

function areEqual(one: Int32Array, other: Int32Array): boolean {
  return one.length === other.length && one.every((value, index) => value === other[index]);
}

function checkWaysBack(graph: Tree | WeightedNetwork): void {
  if (!(graph as Partial<WeightedNetwork> | null | undefined)?.reverseLength) return;
  const { ids, from, to, reverseLength = [] } = networkOf(graph);
  for (let edge = 0; edge < from.length; edge++) {
    if (reverseLength[edge] >= 0) continue;
    const ends = [from, to].map((end) => JSON.stringify(ids.idOf(end[edge]))).join(" - ");
    throw new TreeError(
      reverseLength[edge] < 0 ? "negative-number" : "invalid-input",
      `The way back on the edge ${ends} is ${reverseLength[edge] < 0 ? "negative" : "unclear"}. Give \`reverseLength\` as a number, 0 or more, and \`oneWay\` as true or false.`,
    );
  }
}
