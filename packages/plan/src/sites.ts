import type { NodePoint } from "@tree/graph";

/**
 * What may be known of a site besides its place.
 *
 * @category Plan several sites
 */
export interface SiteDetails {
  /** What people call it. */
  readonly name?: string | undefined;
  /** How much it attracts under gravity, such as its sales area. 1 by default. */
  readonly size?: number | undefined;
  /** What it takes of the budget. */
  readonly cost?: number | undefined;
  /** The chain that it belongs to. */
  readonly brand?: string | undefined;
}

/**
 * A site as it is given to a plan.
 *
 * @category Plan several sites
 */
export interface SiteRecord extends SiteDetails {
  /** The id of its node, or of the table's site. */
  readonly id: string | number;
}

/**
 * An id, or a record with one.
 *
 * @category Plan several sites
 */
export type SiteInput = string | number | SiteRecord;

/**
 * A site in a result, with the details that it was given.
 *
 * @category Plan several sites
 */
export interface PlanSite extends NodePoint, SiteDetails {}
