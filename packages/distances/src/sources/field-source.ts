import type { NodeIds, Unit, Users } from "@tree/graph";
import type { Ruler } from "../halving.js";
import type { Watch } from "../watch.js";

/**
 * All that a plan needs of a network or a table. Distances run from the users to the sites, in whole
 * units, and are `Infinity` where there is no way.
 */
export interface FieldSource {
  readonly users: Users;
  readonly siteIds: NodeIds;
  readonly lengthUnit: Unit;
  /** α or a reach in whole units. It is finite, since a finite distance beats an infinite one. */
  readonly inUnits: (distance: number) => number;
  /** The number of the site with an id, which the caller gave in this option. */
  readonly findSite: (id: string | number, option: string) => number;
  readonly nearest: (sites: readonly number[]) => Nearest;
  /** Prepares for many fields of these users. */
  readonly fieldsFor: (users: Int32Array, watch: Watch) => Fields;
}

/** Each user's nearest site. */
export interface Nearest {
  readonly distance: Float64Array;
  /** Its place in the list of sites, or -1. Of equally near ones it is the first. */
  readonly site: Int32Array;
}

/** Writes each user's distance to the nearest of some sites. */
export type Fill = (field: Float64Array, sites: ArrayLike<number>) => void;

export interface Fields {
  /** The users, in the order that the fields have. */
  readonly users: Int32Array;
  /** Prepares to fill fields. A distance beyond a user's limit may come out too great. */
  readonly within: (limits: Float64Array) => Fill;
  /** Tells how far apart some sites are, so that they can be halved into regions. */
  readonly rulerFor: (sites: Int32Array) => Ruler;
}
