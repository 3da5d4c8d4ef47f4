import { findNode, usersOf } from "@tree/graph";
import type { EdgePoint, Point, Tree, Unit, WeightedNetwork } from "@tree/graph";
import type { Choice } from "@tree/voting";
import { isTree } from "./kinds.js";
import { DEMAND_DIGITS, percent, rounded, roundedLength, whole, withUnit } from "./numbers.js";
import type { WordOptions } from "./options.js";
import { placesFor, streetsPhrase, type Place, type Places } from "./places.js";

/**
 * The small pieces that sentences are made of. All round their numbers for reading.
 *
 * @category Draw
 */
export interface Phrases {
  /** "Athens (7)", "corner of High Street and Mill Lane (n7)", or the id alone. */
  readonly node: (id: string) => string;
  /** "at Mill", or "between Bridge and Mill, 2.1 km from Bridge". On a network it is O(edges). */
  readonly point: (point: Point) => string;
  /** A site's name, streets and coordinates, each apart. Its cost is that of `point`. */
  readonly place: (point: Point) => Place;
  /** "2.1 km", or "about 2.133 km". */
  readonly length: (value: number) => string;
  /** "19 kW". */
  readonly demand: (value: number) => string;
  /** "19 kW (34.5%)": the demand of one party. */
  readonly share: (value: number, party: Choice) => string;
}

/** The phrases, and what the longer texts need besides. */
export interface Speaker extends Phrases, Places, Omit<WordOptions, "gain"> {
  readonly gain: string | undefined;
  readonly nodeCount: number;
  readonly demandUnit: Unit;
  /** All demand, as the follower counts it. */
  readonly total: number;
  /** All demand, as one party counts it. */
  readonly totalFor: (party: Choice) => number;
  /** Whether a node is worth more to one side than to the other. */
  readonly hasTwoWeights: boolean;
  /** Whether the users that are undecided are split by shares of their own, and not in half. */
  readonly hasShares: boolean;
  /** Like `point`, with any coordinates. */
  readonly located: (point: Point) => string;
  /** "on High Street, between n1 and n2": the edge that a point lies on. */
  readonly between: (ends: Pick<EdgePoint, "from" | "to">) => string;
}

export const PARTY_NAMES: Record<Choice, string> = {
  leader: "yours",
  follower: "the rival's",
  undecided: "undecided",
};
export const PARTIES = ["leader", "follower", "undecided"] as const;

/** A point within this part of its edge from an end would be rounded onto that end. */
const HAIR = 1e-4;

export function speakerFor(
  graph: Tree | WeightedNetwork,
  options: WordOptions,
  places: Places = placesFor(graph, options),
): Speaker {
  const { labels, units, geometry, fromMap, gain, best, apart, discrete, candidates } = options;
  const { unit, leader, follower } = usersOf(graph).demand;
  const total = unit.fromUnits(follower.total);
  const totalFor = (party: Choice): number =>
    party === "leader" ? unit.fromUnits(leader.total) : total;

  const { place, shortName, streetsOf } = places;
  const withId = (name: string, id: string): string => (name === id ? id : `${name} (${id})`);
  const labelled = (id: string): string => withId(shortName(id), id);
  const length = (value: number): string => {
    const shown = roundedLength(value, units?.length);
    return withUnit(shown === value ? value : `about ${shown}`, units?.length);
  };
  const demand = (value: number): string =>
    withUnit(whole(rounded(value, DEMAND_DIGITS), units?.demand), units?.demand);
  const between: Speaker["between"] = ({ from, to }) => {
    const streets = streetsOf({ from, to, offset: 0 });
    return `${streets ? `${streetsPhrase(streets)}, ` : ""}between ${labelled(from)} and ${labelled(to)}`;
  };
  const along = (point: EdgePoint): string => {
    const part = point.offset / edgeLength(graph, point);
    if (part > 0 && part < HAIR) return `right next to ${shortName(point.from)}`;
    if (part < 1 && part > 1 - HAIR) return `right next to ${shortName(point.to)}`;
    return `${length(point.offset)} from ${shortName(point.from)}`;
  };
  const point = (site: Point): string => {
    if (!("node" in site)) return `${between(site)}, ${along(site)}`;
    const [id, streets] = [site.node, streetsOf(site)];
    if (!streets) return `at ${labelled(id)}`;
    const where = streetsPhrase(streets);
    return places.ownName(id) ? `at ${labelled(id)}, ${where}` : withId(where, id);
  };

  return {
    ...{ labels, units, geometry, fromMap, best, apart, discrete, candidates },
    ...{ ...places, total, totalFor, between, point, length, demand },
    gain: gainName(gain),
    nodeCount: graph.ids.count,
    demandUnit: unit,
    hasTwoWeights: leader !== follower,
    hasShares: graph.followerShare !== undefined,
    node: (id) => withId(place({ node: id }).name, id),
    located(site) {
      const { coordinates } = place(site);
      if (!coordinates) return point(site);
      const text = point(site);
      const endsInId = "node" in site && text.endsWith(`(${site.node})`);
      return endsInId ? `${text.slice(0, -1)}; ${coordinates})` : `${text} (${coordinates})`;
    },
    share: (value, party) => {
      const all = totalFor(party);
      return all === 0 ? demand(value) : `${demand(value)} (${percent(value, all)})`;
    },
  };
}

export function gainName(gain: WordOptions["gain"]): string | undefined {
  return typeof gain === "string" ? gain : gain && (gain.name || "custom");
}

function edgeLength(graph: Tree | WeightedNetwork, point: EdgePoint): number {
  const [a, b] = [point.from, point.to].map((id) => findNode(graph.ids, id));
  if (isTree(graph)) {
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
