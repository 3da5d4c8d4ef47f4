import type { Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Competitor } from "./competitor.js";
import type { Vector } from "./kernels/kernels.js";
import type { Portions } from "./mixture.js";

/** What is expected of the plans of a branch. */
export interface BranchEstimate {
  readonly room: Room;
  readonly free: readonly number[];
  readonly support: Portions;
  /** The pull of the sites that all of them have, and a guess at that of the others. */
  readonly taken: Vector;
  readonly added: Vector;
  /** Whether a reply must be looked for, and a known one will not do. */
  readonly needsNewReply: boolean;
}

/** What one side's search is up against. */
export interface OtherSide {
  /** The pull that it has in any case. */
  readonly least: Vector;
  /** Whether that is all. */
  readonly isFixed: boolean;
  /** A pull that it can have against all plans of a branch, but for the lots that those deny it. */
  pullAgainst(estimate: BranchEstimate): Vector;
  /** Adds to each free member's worth what it gains by taking a lot out of the last such pull. */
  addDenials(estimate: BranchEstimate, worths: Float64Array): void;
  /** Offers an allowed plan with its value, unless that is of no interest. */
  evaluate(plan: Selection): void;
}

/** The other side has made its choice. */
export function fixedSide(side: Competitor, pull: Vector, best: Incumbents): OtherSide {
  return {
    least: pull,
    isFixed: true,
    pullAgainst: () => pull,
    addDenials: () => undefined,
    evaluate: (plan) => best.offer(plan, side.market(plan, pull)),
  };
}
