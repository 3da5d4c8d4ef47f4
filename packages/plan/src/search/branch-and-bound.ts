import type { Knapsack } from "../allowed/knapsack.js";
import type { Room } from "../allowed/room.js";
import type { Incumbents } from "./incumbents.js";

/** The plans that have the room's members, and others only from `free`. */
export interface Branch<State> {
  readonly room: Room;
  readonly free: Int32Array;
  /** What the relaxation of the parent left for its children, such as multipliers. Both get the same. */
  readonly state: State;
}

/** A bound that is a constant, and a worth for each member. */
export interface LinearBound<State> {
  readonly bound: number;
  /** It was last filled with the worths of that bound. Its members are those that are still free. */
  readonly knapsack: Knapsack;
  /** Of the items that the bound does not decide, the search branches on that with the greatest. */
  readonly priorities: Float64Array;
  readonly state: State;
}

/** What a plan is worth, as far as branch and bound needs to know. */
export interface Relaxation<State> {
  /** Bounds a branch, or returns nothing if it is done with it. It may offer plans on the way. */
  relax(branch: Branch<State>): LinearBound<State> | undefined;
  /** Offers the completed plan of a branch with no free member, unless that is of no interest. */
  settle(branch: Branch<State>): void;
}

/** Depth first, on whether a member is taken. It serves any space of plans, and any linear bound. */
export class BranchAndBound<State> {
  private readonly relaxation: Relaxation<State>;
  private readonly best: Incumbents;
  private readonly open: (Branch<State> & { readonly bound: number })[];

  constructor(relaxation: Relaxation<State>, best: Incumbents, root: Branch<State>) {
    this.relaxation = relaxation;
    this.best = best;
    this.open = [{ ...root, bound: Infinity }];
  }

  /** Opens more branches while it may go on, and lowers the incumbents' ceiling as they close. */
  run(goesOn = (): boolean => true): void {
    const { open, best } = this;
    while (!best.isSettled && goesOn()) {
      const branch = open.pop();
      if (!branch) return;
      if (best.isHopeful(branch.bound)) this.split(branch, branch.bound);
      best.cap(open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
    }
  }

  private split({ room, free: given, state }: Branch<State>, parentBound: number): void {
    const { best, open } = this;
    const free = given.filter((member) => room.allows(member));
    const forced = room.forced(free, best.alternatives > 0);
    if (forced.length > 0) {
      open.push({ room: room.filledFrom(forced), free, state, bound: parentBound });
      return;
    }
    if (free.length === 0) this.relaxation.settle({ room, free, state });
    const relaxed = free.length > 0 ? this.relaxation.relax({ room, free, state }) : undefined;
    if (!relaxed || !best.isHopeful(relaxed.bound)) return;

    const { bound, knapsack, priorities } = relaxed;
    const sure: number[] = [];
    const undecided: number[] = [];
    knapsack.members.forEach((member, item) => {
      if (!best.isHopeful(bound - knapsack.lossIfLeft(item))) sure.push(member);
      else if (best.isHopeful(bound - knapsack.lossIfTaken(item))) undecided.push(item);
    });
    const narrowed = room.with(sure);
    if (!narrowed) return;
    const items = undecided.filter((item) => narrowed.allows(knapsack.members[item]));
    const split = items.reduce((a, b) => (priorities[b] > priorities[a] ? b : a), items[0]);
    const others = Int32Array.from(items.filter((item) => item !== split)).map(
      (item) => knapsack.members[item],
    );
    const child = (within: Room, loss: number): void => {
      const most = Math.min(parentBound, bound - loss);
      open.push({ room: within, free: others, state: relaxed.state, bound: most });
    };
    if (items.length === 0) {
      child(narrowed, 0);
      return;
    }
    child(narrowed, knapsack.lossIfLeft(split));
    child(narrowed.filledFrom([knapsack.members[split]]), knapsack.lossIfTaken(split));
  }
}
