import type { SiteInput } from "./sites.js";

/**
 * Huff's model: a user divides its demand among all sites, in proportion to their pulls. A pull is
 * `size ** sizePower` times a decay with the distance. Give `power` or `halving`, and not both.
 *
 * @category Plan several sites
 */
export interface Gravity {
  /** The pull falls as `distance ** -power`. */
  readonly power?: number | undefined;
  /** The pull halves with each such distance, which is the logit model. */
  readonly halving?: number | undefined;
  /** A site that is nearer counts as this far. Under a power, a distance of 0 is refused without it. */
  readonly minDistance?: number | undefined;
  /** 1 by default. */
  readonly sizePower?: number | undefined;
  /** The size of the new sites that have none, for both sides. 1 by default. */
  readonly newSize?: number | undefined;
}

/**
 * What a plan is judged by, in place of a gain. With `market` the score is all demand less the leader's
 * market. With `distance` it is the sum of demand × distance to the leader's nearest site, and there is
 * no rival.
 *
 * @category Plan several sites
 */
export type Goal = "market" | "distance";

/**
 * What decides who goes where, besides the new sites.
 *
 * @category Plan several sites
 */
export interface PlanModel {
  /** The sites that the leader has already. */
  readonly yours?: readonly SiteInput[] | undefined;
  /** The sites that the follower has already. */
  readonly theirs?: readonly SiteInput[] | undefined;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number | undefined;
  /** Users go no farther than this. */
  readonly reach?: number | undefined;
  /** Users choose by gravity, and not the nearest site. It takes no `alpha` and no `gain`. */
  readonly gravity?: Gravity | undefined;
  /** What a plan is judged by, in place of a gain. */
  readonly goal?: Goal | undefined;
}
