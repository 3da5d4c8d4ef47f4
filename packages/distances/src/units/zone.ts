import {
  findNode,
  locatePoint,
  type Point,
  type Unit,
  type Users,
  type Weights,
} from "@tree/graph";
import { createScoring, type Gain } from "@tree/voting";

/**
 * The options of any search or plan. The unit of length follows from the users, from α and the reach,
 * and from the sites that are named.
 *
 * @category Build a network
 */
export interface NetworkUnitsOptions {
  readonly gain?: Gain | undefined;
  readonly alpha?: number | undefined;
  readonly reach?: number | undefined;
  readonly yours?: readonly (string | number)[] | undefined;
  readonly theirs?: readonly (string | number)[] | undefined;
  readonly candidates?: readonly (string | number)[] | undefined;
  readonly rivalCandidates?: readonly (string | number)[] | undefined;
  readonly leader?: Point | readonly Point[] | null | undefined;
  readonly follower?: Point | readonly Point[] | null | undefined;
  /** Whether the question is a plan, which travels by the edges' directions. */
  readonly directions?: boolean | undefined;
}

/** The options of any question, as far as they decide which distances must be exact. */
export interface ExactnessOptions extends Omit<NetworkUnitsOptions, "directions"> {
  /**
   * Whether every node counts as named. A site that is worse for all users than another can still
   * matter under gravity, where pulls add up, and among the runners-up.
   */
  readonly everyNode?: boolean | undefined;
  /** Whether no site can stand anywhere but on the nodes that are named. */
  readonly onlyNamed?: boolean | undefined;
}

/** What a question needs exact distances for, in the input's own measure. */
export interface Needs {
  /** The nodes of the users. */
  readonly homes: Int32Array;
  /** The nodes that are named as existing sites or as candidates. */
  readonly nodes: readonly number[];
  /** Whether users go to no other places than those. */
  readonly onlyNamed: boolean;
  /** The sites that are to be scored. */
  readonly points: readonly ReturnType<typeof locatePoint>[];
  /** α or a finite reach, whichever is greater. */
  readonly margin: number;
}

/** The length of the edge between two nodes, and -1 where there is none. */
export type LengthBetween = (from: number, to: number) => number;

/** The extent of a zone is this many times its radius. */
const RADII_IN_EXTENT = 4;

/** Counts in the input's own measure. */
export const AS_GIVEN: Unit = { size: 1, rounded: false, toUnits: Number, fromUnits: Number };

/** Whatever is unusable here is refused later, by the code that knows the option. */
export function needsOf(
  users: Users,
  question: ExactnessOptions,
  lengthBetween: LengthBetween,
): Needs {
  const { ids } = users;
  const { gain, alpha, reach, yours, theirs, candidates, rivalCandidates, leader, follower } =
    question;
  const isUser = userTest(users, createScoring(users, gain).weights);
  const homes: number[] = [];
  for (let node = 0; node < ids.count; node++) if (isUser(node)) homes.push(node);
  let margin = 0;
  for (const length of [alpha, reach === Infinity ? 0 : reach]) {
    if (typeof length === "number" && length > margin) margin = length;
  }
  const named = [yours, theirs, candidates, rivalCandidates].flatMap((list) => {
    const isList: boolean = Array.isArray(list);
    return list && isList ? list.map((id) => findNode(ids, id)) : [];
  });
  const nodes = question.everyNode ? Array.from({ length: ids.count }, (_, node) => node) : named;
  const points = [leader ?? [], follower ?? []]
    .flat()
    .map((point) => locatePoint({ ids, lengthUnit: AS_GIVEN }, point, lengthBetween, Infinity));
  const onlyNamed = question.onlyNamed === true && points.length === 0;
  return { homes: Int32Array.from(homes), nodes, onlyNamed, points, margin };
}

/**
 * A length beyond which a question needs no exact distances, or `Infinity` if it finds none. This is
 * what keeps a closed road, given as 9999999999999, from setting the unit.
 *
 * Let all users be within r of one of them. A site that is more than 3r from that one is worse for
 * every user than some user's own node. The zone's radius covers that, α and all that the question
 * names. A site that is four radii from a user then loses it to any site that matters, and a point
 * inside so long an edge is no better than one of the ends.
 *
 * @param distancesFrom - Each node's distance from one. With directions, the longer of the two ways.
 */
export function zoneExtent(
  users: Users,
  { homes, nodes, points, margin }: Needs,
  distancesFrom: (node: number) => Float64Array,
): number {
  if (homes.length === 0) return Infinity;
  const distance = distancesFrom(leastById(users, homes));
  let radius = Math.max(
    margin,
    3 * homes.reduce((most, node) => Math.max(most, distance[node]), 0),
  );
  for (const node of nodes) radius = Math.max(radius, distance[node]);
  for (const { from, to, length, offset } of points) {
    radius = Math.max(radius, Math.min(distance[from] + offset, distance[to] + (length - offset)));
  }
  return RADII_IN_EXTENT * radius || Infinity;
}

/** A node is a user if it has demand, or a weight under the gain. */
export function userTest({ demand }: Users, weights: Weights): (node: number) => boolean {
  const [a, b, c, d] = [demand, weights].flatMap(({ leader, follower }) => [
    leader.ofNode,
    follower.ofNode,
  ]);
  return (node) => a[node] + b[node] + c[node] + d[node] > 0;
}

/** Units are measured from this node, so that they do not depend on the order of the rows. */
export function leastById({ ids }: Users, nodes: Int32Array): number {
  let least = nodes[0];
  let leastId = ids.idOf(least);
  for (const node of nodes) {
    const id = ids.idOf(node);
    if (id < leastId) [least, leastId] = [node, id];
  }
  return least;
}
