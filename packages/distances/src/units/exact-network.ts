import { checkNetwork, inFinestUnit, networkOf, TreeError, usersOf } from "@tree/graph";
import type { Tree, Unit, Units, Users, WeightedNetwork } from "@tree/graph";
import { toleranceIn } from "@tree/voting";
import {
  lengthBetween,
  linkNodes,
  relink,
  simpleEdges,
  type Adjacency,
  type Edges,
} from "../paths/adjacency.js";
import { Dijkstra } from "../paths/dijkstra.js";
import { MOST_UNITS } from "./whole-numbers.js";
import {
  leastById,
  needsOf,
  zoneExtent,
  type LengthBetween,
  type ExactnessOptions,
} from "./zone.js";

/**
 * Lengths and α are multiples of this many units. Scores then change only at multiples of 50, so
 * leaders on multiples of 10 meet every case, and so do followers on whole units against them.
 */
export const GRAIN = 100;
export const LEADER_STEP = 10;

/** The zone sets the unit where it is this many times smaller than the network, and so saves a digit. */
const LEAST_SAVING = 10;

/** A checked network without loops or parallel edges, in whole units. */
export interface ExactNetwork extends Users {
  readonly edges: Edges;
  readonly dijkstra: Dijkstra;
  readonly lengthUnit: Unit;
  /** Distances up to this are exact, and longer ones decide nothing. */
  readonly extent: number;
  /** The length of the edge between two nodes, in the input's own measure. */
  readonly givenLength: LengthBetween;
}

export function checkedNetwork(graph: Tree | WeightedNetwork): WeightedNetwork {
  if ((graph as Partial<Tree> | null | undefined)?.ids === undefined) {
    throw new TreeError("invalid-input", "This is no network. Build one with networkFromEdges.");
  }
  const network = networkOf(graph);
  checkNetwork(network);
  return network;
}

/** What is known of a network whatever the question, with the last search on it and its last exact form. */
interface Survey {
  readonly users: Users;
  readonly given: Edges;
  readonly asGiven: Dijkstra;
  readonly anchor: number;
  /** No point is farther than this from any node. */
  readonly whole: number;
  searched: { readonly node: number; readonly distance: Float64Array };
  counted?: { readonly limit: number; readonly network: ExactNetwork };
}

const surveys = new WeakMap<object, Survey | undefined>();

/**
 * The same graph, with the promise that its arrays stay as they are. Calls that are given it share the
 * work on its exact lengths, which is kept as long as it lives.
 */
export function unchanging<Graph extends Tree | WeightedNetwork>(graph: Graph): Graph {
  const same = { ...graph };
  surveys.set(same, undefined);
  return same;
}

export function exactNetwork(
  graph: Tree | WeightedNetwork,
  question: ExactnessOptions,
): ExactNetwork {
  const survey = surveys.get(graph) ?? surveyOf(graph);
  if (surveys.has(graph)) surveys.set(graph, survey);
  const { users, given, asGiven, anchor, whole } = survey;
  const givenLength = lengthsIn(asGiven.adjacency);
  const zone = zoneExtent(users, needsOf(users, question, givenLength), (node) => {
    if (survey.searched.node !== node) survey.searched = { node, distance: asGiven.from([node]) };
    return survey.searched.distance;
  });
  const limit = LEAST_SAVING * zone < whole ? zone : Infinity;
  if (survey.counted?.limit === limit) return survey.counted.network;

  const lengths = inFinestUnit(Math.min(limit, whole), "lengths", (lengthUnit) => {
    const edges = { ...given, length: inGrains(given.length, lengthUnit, limit) };
    const dijkstra = new Dijkstra(relink(asGiven.adjacency, edges));
    const extent =
      limit < Infinity
        ? toGrain(lengthUnit.toUnits(limit))
        : wholeExtent(dijkstra.from([anchor]), edges);
    return { edges, dijkstra, lengthUnit, extent };
  });
  survey.counted = { limit, network: { ...users, ...lengths, givenLength } };
  return survey.counted.network;
}

function surveyOf(graph: Tree | WeightedNetwork): Survey {
  const network = checkedNetwork(graph);
  const { ids, placeOf, places, demand, followerShare } = usersOf(graph);
  const users = { ids, placeOf, places, demand, followerShare };
  const given = simpleEdges(ids.count, network);
  const asGiven = new Dijkstra(linkNodes(ids.count, given));
  const anchor = leastById(
    users,
    placeOf.map((_, node) => node),
  );
  const distance = asGiven.from([anchor]);
  const whole = wholeExtent(distance, given);
  return { users, given, asGiven, anchor, whole, searched: { node: anchor, distance } };
}

function lengthsIn(adjacency: Adjacency): LengthBetween {
  return (from, to) => lengthBetween(adjacency, from, to);
}

/** α or a reach in whole units, rounded as the lengths are. From the extent on, all are the same. */
export function toleranceOn(
  { lengthUnit, extent }: Pick<ExactNetwork, "lengthUnit" | "extent">,
  alpha?: number,
): number {
  return toGrain(toleranceIn({ lengthUnit, diameter: lengthUnit.fromUnits(extent) }, alpha));
}

/** Rounds lengths, and has the unit note what those up to `limit` lose. */
export function inGrains(
  lengths: Float64Array,
  unit: Unit & { count(value: number, grain: number): number },
  limit: number,
): Float64Array {
  return lengths.map((value) => {
    if (value === Infinity) return value;
    return value <= limit
      ? unit.count(value, GRAIN)
      : toGrain(Math.min(unit.toUnits(value), MOST_UNITS));
  });
}

/** What a search on this network rounds to, and what that loses. */
export function unitsOf({
  lengthUnit,
  demand,
}: Pick<ExactNetwork, "lengthUnit" | "demand">): Units {
  return { lengthUnit: roundingTo(GRAIN, lengthUnit), demandUnit: roundingTo(1, demand.unit) };
}

export function roundingTo(units: number, unit: Unit): Units["lengthUnit"] {
  const { rounded, distortion } = unit;
  return { size: unit.fromUnits(units), rounded, ...(distortion && { distortion }) };
}

export function toGrain(units: number): number {
  return GRAIN * Math.round(units / GRAIN);
}

/** No point is farther than this from any node. */
function wholeExtent(fromAnchor: Float64Array, { length }: Edges): number {
  return 2 * greatest(fromAnchor) + greatest(length);
}

function greatest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** All edges but those that are longer than the extent, inside which no site is worth trying. */
export function openEdges({ edges, extent }: ExactNetwork): Edges {
  const { from, to, length } = edges;
  if (greatest(length) <= extent) return edges;
  const isKept = (_: number, edge: number): boolean => length[edge] <= extent;
  return { from: from.filter(isKept), to: to.filter(isKept), length: length.filter(isKept) };
}
