import { GROUPS, NEW, type PlanSpace, type Selection } from "./plan-space.js";
import { scattered } from "./scattered.js";

const NO_NODES: ReadonlySet<number> = new Set();

/** A plan in the making: the members that it has, and what it may still add. It never changes. */
export class Room {
  readonly space: PlanSpace;
  readonly taken: Selection;
  /** How many more members of each group fit. */
  readonly missing: readonly [number, number];
  /** What is left to spend. */
  readonly budget: number;
  /** The nodes that the other side has taken, where a lot holds one store. */
  readonly banned: ReadonlySet<number>;
  private takenLots?: Set<number>;

  /** O(members taken). */
  constructor(space: PlanSpace, banned = NO_NODES, taken: Selection = []) {
    const missing: [number, number] = [...space.counts];
    let { budget } = space;
    for (const member of taken) {
      missing[space.groupOf(member)]--;
      budget -= space.costs[member];
    }
    this.space = space;
    this.taken = taken;
    this.missing = missing;
    this.budget = budget;
    this.banned = banned;
  }

  /** Whether this member may be added. O(1) after the first call. */
  allows(member: number): boolean {
    const { space } = this;
    this.takenLots ??= new Set(this.taken.map((each) => space.lots[each]));
    return (
      this.missing[space.groupOf(member)] > 0 &&
      space.costs[member] <= this.budget &&
      !this.takenLots.has(space.lots[member]) &&
      !this.banned.has(space.members.nodes[member])
    );
  }

  /** All members that may be added. O(members). */
  free(): Int32Array {
    return this.space.lots.map((_, member) => member).filter((member) => this.allows(member));
  }

  /** With these members too, or `undefined` if they do not all fit. */
  with(members: Selection): Room | undefined {
    const room = this.filledFrom(members);
    return room.taken.length === this.taken.length + members.length ? room : undefined;
  }

  /** With each of these members in turn that still fits. */
  filledFrom(members: Iterable<number>): Room {
    const { space, banned } = this;
    const taken = this.taken.slice();
    const lots = new Set(taken.map((member) => space.lots[member]));
    const missing = [...this.missing];
    let { budget } = this;
    for (const member of members) {
      if (missing[0] + missing[1] === 0) break;
      const group = space.groupOf(member);
      if (missing[group] === 0 || space.costs[member] > budget) continue;
      if (lots.has(space.lots[member]) || banned.has(space.members.nodes[member])) continue;
      lots.add(space.lots[member]);
      missing[group]--;
      budget -= space.costs[member];
      taken.push(member);
    }
    return new Room(space, banned, taken);
  }

  /**
   * An allowed plan, in rising order: the members taken, and as many more as the counts ask for. No
   * budget is spent on those. It falls short only where the other side has left too few lots.
   *
   * @param preferred - Members to fill up with, ahead of the first ones.
   */
  completed(preferred: Selection = []): Selection {
    const { space, missing } = this;
    const first = space.budget < Infinity || missing[NEW] === 0 ? space.firstStaying : 0;
    function* fillers(): Generator<number> {
      for (const member of preferred) if (member >= first) yield member;
      for (let member = first; member < space.size; member++) yield member;
    }
    return this.filledFrom(fillers()).taken.toSorted((a, b) => a - b);
  }

  /** An allowed plan that knows nothing of the users: members from all over the list, the middle one first. */
  spreadOut(): Selection {
    return this.filledFrom(scattered(this.space.size, 0.5)).completed();
  }

  /**
   * The free members of each group that has room for all of them, so that there is nothing to choose.
   *
   * @param needsAllPlans - Whether a plan that leaves some of a budget is of interest too.
   */
  forced(free: Int32Array, needsAllPlans: boolean): number[] {
    const { space } = this;
    return GROUPS.flatMap((group) => {
      if (group === NEW && needsAllPlans && space.budget < Infinity) return [];
      const members = free.filter((member) => space.groupOf(member) === group);
      if (members.length > this.missing[group]) return [];
      return this.with(Array.from(members)) ? Array.from(members) : [];
    });
  }
}
