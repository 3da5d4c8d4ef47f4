import type { Room } from "../allowed/room.js";
import type { Selection } from "../allowed/plan-space.js";
import { BranchAndBound } from "../search/branch-and-bound.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Competitor } from "./competitor.js";
import { Cuts, type Start } from "./cuts.js";
import type { Portions } from "./mixture.js";
import type { OtherSide } from "./other-side.js";

/** The branches that wait their turn hold about this many members in all, and each takes room for 500 more. */
const WAITING_MEMBERS = 3e7;

/** One side's exact search, from a good plan. */
export interface SideProblem {
  readonly side: Competitor;
  readonly room: Room;
  readonly start: Selection;
  readonly otherSide: OtherSide;
  readonly best: Incumbents;
}

/** Evaluates the plan to start from, and returns the search that is to settle the incumbents. */
export function searchFrom({
  side,
  room,
  start,
  otherSide,
  best,
}: SideProblem): BranchAndBound<Start> {
  const free = Int32Array.from(side.freeIn(room));
  const cuts = new Cuts(side, otherSide, best);
  // Where a plan can have all users that the side can reach, a great many tie with it.
  best.cap(side.market(free, otherSide.least));
  let state: Portions = { members: start, portions: start.map(() => 1) };
  // The first exact reply may take all the time there is, so a bound comes before it.
  if (!otherSide.isFixed && free.length > 0) state = cuts.play({ room, free, state });
  otherSide.evaluate(start);
  const root = { room, free, state: { ...state, isRoot: true } };
  return new BranchAndBound(cuts, best, root, Math.floor(WAITING_MEMBERS / (500 + free.length)));
}
