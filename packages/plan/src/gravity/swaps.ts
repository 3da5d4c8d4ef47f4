import { select } from "@tree/select";
import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import type { Competitor } from "./competitor.js";
import type { Vector } from "./kernels/kernels.js";
import { STEP } from "./precision.js";

/** A side that looks for a good plan against a given pull. It proves nothing. */
export interface Climb {
  readonly side: Competitor;
  readonly other: Vector;
  /** The members that it tries. */
  readonly among: readonly number[];
  /** The part of its gain that counts for a member, if not all. */
  readonly partOf?: ((member: number) => number) | undefined;
}

/** Fills a room with the member that gains most, again and again. A budget goes to the best gains for the money too. */
export function greedily(climb: Climb, room: Room): Selection {
  const { side, other } = climb;
  const plain = filled(climb, room, false);
  if (room.budget === Infinity) return plain;
  const thrifty = filled(climb, room, true);
  return side.market(thrifty, other) > side.market(plain, other) ? thrifty : plain;
}

/** Puts the best member in the place of each in turn, until none is better or the sweeps are used up. */
export function bySwaps(climb: Climb, start: Room, sweeps = Infinity): Selection {
  const { side, other, among, partOf = () => 1 } = climb;
  const plan = start.taken.slice();
  const { length } = plan;
  for (let turn = 0, calm = 0; calm < length && turn < sweeps * length; turn++, calm++) {
    const place = turn % length;
    const room = new Room(side.space, start.banned, plan.toSpliced(place, 1));
    const members = [plan[place]].concat(
      side.freeIn(room, among).filter((member) => member !== plan[place]),
    );
    const gains = side.gains(room.taken, other, members);
    let most = gains[0] * partOf(members[0]) + STEP;
    members.forEach((member, item) => {
      if (gains[item] * partOf(member) <= most) return;
      [most, plan[place], calm] = [gains[item] * partOf(member), member, 0];
    });
  }
  // A cheaper member may have left room for more.
  return filled(climb, new Room(side.space, start.banned, plan), false);
}

function filled(climb: Climb, start: Room, heedsCosts: boolean): Selection {
  const { side, other, partOf = () => 1 } = climb;
  const { costs } = side.space;
  let [room, free] = [start, climb.among];
  while (room.missing[0] + room.missing[1] > 0 && (free = side.freeIn(room, free)).length > 0) {
    const gains = side.gains(room.taken, other, free);
    let [best, most] = [-1, 0];
    free.forEach((member, item) => {
      const gain = (gains[item] * partOf(member)) / (heedsCosts ? 1 + costs[member] : 1);
      if (gain > most) [best, most] = [member, gain];
    });
    if (best < 0) break;
    room = room.filledFrom([best]);
  }
  return side.completed(room);
}

/** For each member of a plan, the few that gain most in its place. It may be one of them. */
export function runnersUp(
  { side, other, among, partOf = () => 1 }: Climb,
  plan: Room,
  count: number,
): number[] {
  return plan.taken.flatMap((_, place) => {
    const room = new Room(side.space, plan.banned, plan.taken.toSpliced(place, 1));
    const free = side.freeIn(room, among);
    const gains = side.gains(room.taken, other, free);
    const counted = Float64Array.from(free, (member, item) => gains[item] * partOf(member));
    const least = free.length > count ? select(counted.slice(), free.length - count) : 0;
    return free.filter((_, item) => counted[item] >= least).slice(0, count);
  });
}
