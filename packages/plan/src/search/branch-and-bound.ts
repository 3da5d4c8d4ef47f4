import { MinHeap } from "@tree/select";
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
  /** Marks the items that are known to be in no plan of interest. */
  readonly excluded?: Uint8Array;
  readonly state: State;
}

/** What a plan is worth, as far as branch and bound needs to know. */
export interface Relaxation<State> {
  /** Bounds a branch, or returns nothing if it is done with it. It may offer plans on the way. */
  relax(branch: Branch<State>): LinearBound<State> | undefined;
  /** Offers the completed plan of a branch with no free member, unless that is of no interest. */
  settle(branch: Branch<State>): void;
}

export type OpenBranch<State> = Branch<State> & { readonly bound: number };

/** Branches on whether a member is taken. It serves any space of plans, and any linear bound. */
export class BranchAndBound<State> {
  private readonly relaxation: Relaxation<State>;
  private readonly best: Incumbents;
  private readonly mostWaiting: number;
  /** The branches that come next, depth first. */
  private readonly stack: OpenBranch<State>[];
  /** Those that wait their turn by their bounds. */
  private readonly waiting = new Map<number, OpenBranch<State>>();
  private readonly queue = new MinHeap();
  private tickets = 0;

  /**
   * @param mostWaiting - While fewer branches are open, that with the greatest bound comes next, so that
   * the ceiling falls all the time. Beyond that, and by default, it goes depth first, which takes no memory.
   */
  constructor(
    relaxation: Relaxation<State>,
    best: Incumbents,
    root: Branch<State> | undefined,
    mostWaiting = 0,
  ) {
    this.relaxation = relaxation;
    this.best = best;
    this.mostWaiting = mostWaiting;
    this.stack = root ? [{ ...root, bound: Infinity }] : [];
  }

  /** Opens more branches while it may go on, and lowers the incumbents' ceiling as they close. */
  run(goesOn = (): boolean => true): void {
    const { stack, best } = this;
    while (!best.isSettled && goesOn()) {
      const branch = stack.pop() ?? this.nextWaiting();
      if (!branch) return;
      if (best.isHopeful(branch.bound)) this.split(branch, branch.bound);
      best.cap(this.ceiling);
    }
  }

  /** The greatest bound of an open branch. */
  get ceiling(): number {
    const ofWaiting = this.queue.size > 0 ? -this.queue.leastKey : -Infinity;
    return this.stack.reduce((most, { bound }) => Math.max(most, bound), ofWaiting);
  }

  /** How many more branches may wait their turn. */
  get vacancies(): number {
    return Math.max(0, this.mostWaiting - this.queue.size);
  }

  /** Takes out up to so many hopeful branches that would come next, to be searched elsewhere. */
  takeNext(count: number): OpenBranch<State>[] {
    const next: OpenBranch<State>[] = [];
    while (next.length < count) {
      const branch = this.stack.pop() ?? this.nextWaiting();
      if (!branch) break;
      if (this.best.isHopeful(branch.bound)) next.push(branch);
    }
    return next;
  }

  open(branch: OpenBranch<State>): void {
    if (this.vacancies === 0) this.stack.push(branch);
    else {
      this.waiting.set(this.tickets, branch);
      this.queue.push(-branch.bound, this.tickets++);
    }
  }

  private nextWaiting(): OpenBranch<State> | undefined {
    if (this.queue.size === 0) return undefined;
    const ticket = this.queue.pop();
    const branch = this.waiting.get(ticket);
    this.waiting.delete(ticket);
    return branch;
  }

  private split({ room, free: given, state }: Branch<State>, parentBound: number): void {
    const { best } = this;
    const free = given.filter((member) => room.allows(member));
    const forced = room.forced(free, best.alternatives > 0);
    if (forced.length > 0) {
      this.stack.push({ room: room.filledFrom(forced), free, state, bound: parentBound });
      return;
    }
    if (free.length === 0) this.relaxation.settle({ room, free, state });
    const relaxed = free.length > 0 ? this.relaxation.relax({ room, free, state }) : undefined;
    if (!relaxed || !best.isHopeful(relaxed.bound)) return;

    const { bound, knapsack, priorities, excluded } = relaxed;
    const sure: number[] = [];
    const undecided: number[] = [];
    knapsack.members.forEach((member, item) => {
      if (excluded?.[item]) return;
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
      this.open({ room: within, free: others, state: relaxed.state, bound: most });
    };
    if (items.length === 0) {
      child(narrowed, 0);
      return;
    }
    child(narrowed, knapsack.lossIfLeft(split));
    child(narrowed.filledFrom([knapsack.members[split]]), knapsack.lossIfTaken(split));
  }
}
