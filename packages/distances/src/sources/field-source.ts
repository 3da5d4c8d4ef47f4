import type { DistanceTable, NodeIds, Unit, Units, Users } from "@tree/graph";
import type { Work } from "@tree/graph/internal";
import type { Nearest } from "../paths/nearest-sites.js";
import type { SparseField } from "../paths/pruned-search.js";
import type { Ruler } from "../regions/halving.js";
import type { Links } from "../units/directed-network.js";
import { MOST_UNITS } from "../units/whole-numbers.js";
import type { Watch } from "../watch.js";

/**
 * All that a plan needs of a network or a table. Distances run from the users to the sites, in whole
 * units, and are `Infinity` where there is no way. One source serves any number of searches, and
 * keeps what it has worked out.
 */
export interface FieldSource {
  readonly users: Users;
  readonly siteIds: NodeIds;
  readonly lengthUnit: Unit;
  /** What distances and demands are rounded to, and what that loses. */
  readonly units: Units;
  /** α or a reach in whole units. It is finite, since a finite distance beats an infinite one. */
  readonly inUnits: (distance: number) => number;
  /** A whole number that divides every distance. O(edges), or O(pairs) in a table. */
  readonly divisor: () => number;
  /** The number of the site with an id, which the caller gave in this option. */
  readonly findSite: (id: string | number, option: string) => number;
  /** The caller may change the arrays. */
  readonly nearest: (sites: readonly number[]) => Nearest;
  /**
   * Prepares for fields of these users, of whom none may be listed twice.
   *
   * @param expected - About how many fields will be asked for. For a few, the users keep their order.
   */
  readonly fieldsFor: (users: Int32Array, watch: Watch, expected?: number) => Fields;
}

/** A field is each user's distance to the nearest of some sites. */
export interface Fields {
  /** The users, in the order that the fields have. */
  readonly users: Int32Array;
  /**
   * Prepares for fields in which a site matters to a user only within that user's limit.
   *
   * @param expected - About how many fields of single sites will be asked for. It changes no value.
   */
  readonly within: (limits: Float64Array, expected?: number) => Fill;
  /** What `fieldsOn` makes the same fields and rulers from, on another thread. */
  readonly ground: FieldGround;
  /** Tells how far apart some sites are, so that they can be halved into regions. */
  readonly rulerFor: (sites: Int32Array) => Ruler;
}

export type FieldGround = NetworkGround | TableGround;

export interface NetworkGround {
  readonly users: Int32Array;
  readonly network: Links;
}

export interface TableGround {
  readonly users: Int32Array;
  readonly table: Pick<DistanceTable, "distances"> & {
    readonly siteIds: { readonly count: number };
  };
  /** The unit of length is 10 to the minus this. */
  readonly exponent: number;
  /** The greatest distance that is no mark for a missing way. */
  readonly ordinary: number;
}

export interface Fill {
  /** Writes a field. A distance beyond a user's limit may come out too great. */
  (field: Float64Array, sites: ArrayLike<number>): void;
  /** Only the users who have a way within their limits. The arrays are new. */
  readonly sparse: (sites: ArrayLike<number>) => SparseField;
  /**
   * Works out the field of each of these sites ahead, on as many threads as there are, and keeps them.
   * It leaves out those that are as quick to make as to send: a table's, and a hierarchy's.
   */
  readonly precompute: (sites: Int32Array) => Work<void>;
}

export function sparseOf(field: Float64Array, limits: Float64Array): SparseField {
  const isWithin = (user: number): boolean => field[user] <= Math.min(limits[user], MOST_UNITS);
  let count = 0;
  for (let user = 0; user < field.length; user++) count += Number(isWithin(user));
  const users = new Int32Array(count);
  const distances = new Float64Array(count);
  for (let user = 0, index = 0; index < count; user++) {
    users[index] = user;
    distances[index] = field[user];
    index += Number(isWithin(user));
  }
  return { users, distances };
}
