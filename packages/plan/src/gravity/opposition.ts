import type { Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Contender } from "./contender.js";
import type { Vector } from "./kernels/kernels.js";
import type { Portions } from "./mixture.js";

/** What is expected of the plans of a branch. */
export interface Outlook {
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
export interface Opposition {
  /** The pull that it has in any case. */
  readonly least: Vector;
  /** Whether that is all. */
  readonly isFixed: boolean;
  /** A pull that it can have against all plans of a branch, but for the lots that those deny it. */
  pullAgainst(outlook: Outlook): Vector;
  /** Adds to each free member's worth what it gains by taking a lot out of the last such pull. */
  addDenials(outlook: Outlook, worths: Float64Array): void;
  /** Offers an allowed plan with its value, unless that is of no interest. */
  judge(plan: Selection): void;
}

/** The other side has made its choice. */
export function fixedOpposition(side: Contender, pull: Vector, best: Incumbents): Opposition {
  return {
    least: pull,
    isFixed: true,
    pullAgainst: () => pull,
    addDenials: () => undefined,
    judge: (plan) => best.offer(plan, side.market(plan, pull)),
  };
}
