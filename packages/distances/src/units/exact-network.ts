import { checkNetwork, inFinestUnit, networkOf, TreeError, usersOf } from "@tree/graph";
import type { Tree, Unit, Units, Users, WeightedNetwork } from "@tree/graph";
import { toleranceIn } from "@tree/voting";
import { lengthBetween, linkNodes, simpleEdges, type Edges } from "../paths/adjacency.js";
import { Dijkstra } from "../paths/dijkstra.js";
import { MOST_UNITS } from "./whole-numbers.js";
import { leastById, needsOf, zoneExtent, type LengthBetween, type Question } from "./zone.js";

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

export function exactNetwork(graph: Tree | WeightedNetwork, question: Question): ExactNetwork {
  const network = checkedNetwork(graph);
  const { ids, placeOf, places, demand, followerShare } = usersOf(graph);
  const users = { ids, placeOf, places, demand, followerShare };
  const given = simpleEdges(ids.count, network);
  const asGiven = new Dijkstra(linkNodes(ids.count, given));
  const anchor = leastById(
    users,
    placeOf.map((_, node) => node),
  );
  const fromAnchor = asGiven.from([anchor]);
  const givenLength = (from: number, to: number): number =>
    lengthBetween(asGiven.adjacency, from, to);
  const distancesFrom = (node: number): Float64Array =>
    node === anchor ? fromAnchor : asGiven.from([node]);
  const whole = wholeExtent(fromAnchor, given);
  const zone = zoneExtent(users, needsOf(users, question, givenLength), distancesFrom);
  const limit = LEAST_SAVING * zone < whole ? zone : Infinity;

  const lengths = inFinestUnit(Math.min(limit, whole), "lengths", (lengthUnit) => {
    const edges = { ...given, length: inGrains(given.length, lengthUnit, limit) };
    const dijkstra = new Dijkstra(linkNodes(ids.count, edges));
    const extent =
      limit < Infinity
        ? toGrain(lengthUnit.toUnits(limit))
        : wholeExtent(dijkstra.from([anchor]), edges);
    return { edges, dijkstra, lengthUnit, extent };
  });
  return { ...users, ...lengths, givenLength };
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
