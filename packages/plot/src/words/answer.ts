import type { Point, Segment } from "@tree/graph";
import type { DuelAssessment, Outcome } from "@tree/voting";

/**
 * Two sites, with whatever else is known of them. Every result of the solvers is one.
 *
 * @category Draw
 */
export interface PlottedSites extends Partial<Pick<Outcome, "score" | "demand">> {
  /** The leader's site. */
  readonly leader: Point;
  /** The follower's site, or `null` if it builds none. */
  readonly follower: Point | null;
  /** The tolerance that the sites were found for. 0 by default. */
  readonly alpha?: number | undefined;
  /** All optimal sites. */
  readonly optimal?:
    { readonly nodes: readonly string[]; readonly segments: readonly Segment[] } | undefined;
  /** No site scores less than this. It is below the score if the search was stopped. */
  readonly bound?: number | undefined;
  /** Is there if the search was stopped before the reply was proven. The score may then be higher. */
  readonly replyProven?: false | undefined;
  /** The ids of the leader's existing sites. */
  readonly yours?: readonly string[] | undefined;
  /** The ids of the follower's existing sites. */
  readonly theirs?: readonly string[] | undefined;
}

/**
 * A result to put in words: an optimum, a site that was judged, or a duel.
 *
 * @category Draw
 */
export interface Answer
  extends
    Omit<PlottedSites, "score" | "demand">,
    Pick<Outcome, "score" | "demand">,
    Partial<Pick<DuelAssessment, "moves" | "nashEquilibrium">> {
  /** How far a given site is from the optimum. */
  readonly optimum?: {
    readonly score: number;
    readonly gap: number;
    readonly nearest: Point;
    readonly distance: number;
    readonly bound?: number;
    readonly complete?: boolean;
  };
  /** Is there if the search was stopped, so that a `true` below may yet turn false. */
  readonly votesProven?: false | undefined;
  /** Is there if the search was stopped, so that there may be better `moves`. */
  readonly movesProven?: false | undefined;
  /** Whether no rival wins more than half of the demand. */
  readonly condorcet?: boolean | undefined;
  /** Whether no rival wins more than the leader keeps. */
  readonly plurality?: boolean | undefined;
}

export type OptimalSites = NonNullable<PlottedSites["optimal"]>;

/** What tells whether a search was stopped. */
export type Proof = Pick<PlottedSites, "score" | "bound" | "replyProven">;

export function isUnproven({ score, bound, replyProven }: Proof): boolean {
  return replyProven === false || (score !== undefined && bound !== undefined && bound < score);
}
