import type { Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Contender } from "./contender.js";
import type { Vector } from "./kernels/kernels.js";

/** A fractional choice among the free members of a branch. */
export interface Outlook {
  readonly room: Room;
  readonly free: Int32Array;
  readonly portions: Float64Array;
  /** How many cuts the branch has had. */
  readonly round: number;
}

/** What one side's search is up against. */
export interface Opposition {
  /** Whether its pull is the same against every plan. */
  readonly isFixed: boolean;
  /** A pull that it can have against all plans of a branch, but for the sites that those deny it. */
  pullAgainst(outlook: Outlook): Vector;
  /** Adds to each free member's worth what it gains by taking a lot from the last such pull. */
  addDenials(outlook: Outlook, worths: Float64Array): void;
  /** Offers an allowed plan with its value, unless that is of no interest. */
  judge(plan: Selection): void;
}

/** The other side has made its choice. */
export function fixedOpposition(side: Contender, pull: Vector, best: Incumbents): Opposition {
  return {
    isFixed: true,
    pullAgainst: () => pull,
    addDenials: () => undefined,
    judge: (plan) => best.offer(plan, side.market(plan, pull)),
  };
}
