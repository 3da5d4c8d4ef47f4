import { findNode, usersOf } from "@tree/graph";
import type { EdgePoint, Point, Tree, Unit, WeightedNetwork } from "@tree/graph";
import type { Choice } from "@tree/voting";
import { DEMAND_DIGITS, percent, rounded, withUnit } from "./numbers.js";

/**
 * What the words may tell besides the result. A reading of `@tree/formats` has `labels` and `units`,
 * and the options of a solver have the rules, so both can be spread into this.
 *
 * @category Draw
 */
export interface WordOptions {
  /** The name of each node by its number, or an empty text. */
  readonly labels?: readonly string[];
  /** The units of the lengths and of the demands, such as `m` and `kW`. */
  readonly units?: { readonly length?: string; readonly demand?: string };
  /** The gain that the scores come from, or its name. Without it, their meaning is left unsaid. */
  readonly gain?: string | { readonly name: string };
  /** Whether the leader's site is the best one. Otherwise it is called "your site". */
  readonly best?: boolean;
  /** Whether the follower had to keep more than α away. */
  readonly apart?: boolean;
  /** Whether both sides had to stand on nodes. */
  readonly discrete?: boolean;
  /** The ids of the nodes that the leader could choose from. */
  readonly candidates?: readonly (string | number)[];
}

/**
 * The small pieces that sentences are made of. All round their numbers for reading.
 *
 * @category Draw
 */
export interface Phrases {
  /** "Athens (7)", or the id alone for a node without a label. */
  readonly node: (id: string) => string;
  /** "at Mill", or "between Bridge and Mill, 2.1 km from Bridge". On a network it is O(edges). */
  readonly point: (point: Point) => string;
  /** "2.1 km", or "about 2.133 km". */
  readonly length: (value: number) => string;
  /** "19 kW". */
  readonly demand: (value: number) => string;
  /** "19 kW (34.5%)": the demand of one party. */
  readonly share: (value: number, party: Choice) => string;
}

/** The phrases, and what the longer texts need besides. */
export interface Speaker extends Phrases, Omit<WordOptions, "gain"> {
  readonly gain: string | undefined;
  readonly nodeCount: number;
  readonly demandUnit: Unit;
  /** All demand, as the follower counts it. */
  readonly total: number;
  /** A node's label, or else its id. */
  readonly shortName: (id: string) => string;
}

export const PARTY_NAMES: Record<Choice, string> = {
  leader: "yours",
  follower: "the rival's",
  undecided: "undecided",
};
export const PARTIES = ["leader", "follower", "undecided"] as const;

/** A point within this part of its edge from an end would be rounded onto that end. */
const HAIR = 1e-4;

export function speakerFor(graph: Tree | WeightedNetwork, options: WordOptions): Speaker {
  const { labels, units, gain, best, apart, discrete, candidates } = options;
  const { unit, leader, follower } = usersOf(graph).demand;
  const total = unit.fromUnits(follower.total);

  const shortName = (id: string): string => labels?.[findNode(graph.ids, id)] || id;
  const node = (id: string): string => (shortName(id) === id ? id : `${shortName(id)} (${id})`);
  const length = (value: number): string =>
    withUnit(rounded(value) === value ? value : `about ${rounded(value)}`, units?.length);
  const demand = (value: number): string => withUnit(rounded(value, DEMAND_DIGITS), units?.demand);
  const along = (point: EdgePoint): string => {
    const part = point.offset / edgeLength(graph, point);
    if (part > 0 && part < HAIR) return `right next to ${shortName(point.from)}`;
    if (part < 1 && part > 1 - HAIR) return `right next to ${shortName(point.to)}`;
    return `${length(point.offset)} from ${shortName(point.from)}`;
  };

  return {
    ...{ labels, units, best, apart, discrete, candidates },
    ...{ total, shortName, node, length, demand },
    gain: gainName(gain),
    nodeCount: graph.ids.count,
    demandUnit: unit,
    point: (point) =>
      "node" in point
        ? `at ${node(point.node)}`
        : `between ${node(point.from)} and ${node(point.to)}, ${along(point)}`,
    share: (value, party) => {
      const whole = party === "leader" ? unit.fromUnits(leader.total) : total;
      return whole === 0 ? demand(value) : `${demand(value)} (${percent(value, whole)})`;
    },
  };
}

export function gainName(gain: WordOptions["gain"]): string | undefined {
  return typeof gain === "string" ? gain : gain && (gain.name || "custom");
}

function edgeLength(graph: Tree | WeightedNetwork, point: EdgePoint): number {
  const [a, b] = [point.from, point.to].map((id) => findNode(graph.ids, id));
  if ("places" in graph) {
    const { placeOf, places, lengthUnit } = graph;
    return lengthUnit.fromUnits(Math.abs(places.depth[placeOf[a]] - places.depth[placeOf[b]]));
  }
  const { from, to, length } = graph;
  let shortest = Infinity;
  for (let edge = 0; edge < from.length; edge++) {
    const ends = from[edge] === a ? to[edge] === b : from[edge] === b && to[edge] === a;
    if (ends) shortest = Math.min(shortest, length[edge]);
  }
  return shortest;
}
