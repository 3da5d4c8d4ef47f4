import type { Selection } from "../../allowed/plan-space.js";
import type { Room } from "../../allowed/room.js";
import {
  BranchAndBound,
  type Branch,
  type LinearBound,
  type Relaxation,
} from "../../search/branch-and-bound.js";
import type { Incumbents } from "../../search/incumbents.js";
import { excess, membersOf, type Column, type ColumnSource } from "./column.js";
import { hopeful, knapsackIn, Multipliers } from "./multipliers.js";
import { reduced, undominated, type Cover } from "./reduce.js";
import { RootBound } from "./root-bound.js";
import { swapsFrom } from "./rounding.js";
import { Swaps } from "./swaps.js";

const STEPS_A_BRANCH = 25;

/** The cover that is left beyond what the first members of a room add. */
interface Rest extends Cover {
  readonly counted: number;
  readonly added: number;
}

/**
 * A side's best plans where the columns give the exact value: a maximal cover or a p-median, by branch
 * and bound on Lagrangian bounds. It gives up where the columns do not fit in memory.
 *
 * @param settle - Offers a plan with its exact value.
 */
export function bestCover(
  source: ColumnSource,
  room: Room,
  best: Incumbents,
  settle: (plan: Selection) => void,
): void {
  const offer = (members: Selection, amount: number): void => {
    const plan = room.filledFrom(members).completed();
    if (plan.length === members.length) best.offer(plan, source.base + amount);
    else settle(plan);
  };
  const root = new RootBound(source, room, best, ({ selection, amount }) => {
    offer(selection, amount);
  });
  root.tighten();
  if (!best.isSettled && root.splitAll()) searchOfCover(root, offer, best.alternatives === 0).run();
}

/**
 * Meets every plan whose columns add what the root wants.
 *
 * @param dropsDominated - Whether a plan may be passed over if another adds as much.
 */
export function searchOfCover(
  root: RootBound,
  offer: (members: Selection, amount: number) => void,
  dropsDominated: boolean,
): BranchAndBound<Rest> {
  const { room, best, columns, multipliers } = root;
  const relaxation = new CoverRelaxation(root, offer, dropsDominated);
  const state = { columns, multipliers: multipliers.ofRow, counted: 0, added: 0 };
  return new BranchAndBound(relaxation, best, { room, free: membersOf(columns), state });
}

class CoverRelaxation implements Relaxation<Rest> {
  private readonly root: RootBound;
  private readonly offer: (members: Selection, amount: number) => void;
  private readonly dropsDominated: boolean;
  private readonly whole: ReadonlyMap<number, Column>;

  constructor(root: RootBound, offer: CoverRelaxation["offer"], dropsDominated: boolean) {
    this.root = root;
    this.offer = offer;
    this.dropsDominated = dropsDominated && root.source.hasTwoLevels;
    this.whole = new Map(root.columns.map((column) => [column.member, column]));
  }

  settle(branch: Branch<Rest>): void {
    this.meet(branch.room.taken, this.restOf(branch).added);
  }

  relax(branch: Branch<Rest>): LinearBound<Rest> | undefined {
    const { root } = this;
    const { room } = branch;
    const { side, base, slopes } = root.source;
    const { effort } = side.tools;
    const rest = this.restOf(branch);
    const { added, multipliers: ofRow } = rest;
    if (room.missing[0] + room.missing[1] === 1) {
      this.tryEach(room, rest);
      return undefined;
    }

    const multipliers = new Multipliers(rest.columns, knapsackIn(room), ofRow, { effort, slopes });
    const aim = { reached: root.aim.reached - added, wanted: root.aim.wanted - added };
    const descent = multipliers.descend(rest.columns, aim, STEPS_A_BRANCH);
    if (descent.bound < aim.wanted) return undefined;
    const items = hopeful(descent, aim.wanted);
    const swaps = swapsFrom(room, { side, rowCount: ofRow.length }, rest.columns, descent, items);
    this.meet(room.taken.concat(swaps.selection), added + swaps.amount);

    const picksOf = new Map(items.map((item) => [rest.columns[item], descent.picks[item]]));
    let columns = Array.from(picksOf.keys());
    if (this.dropsDominated) columns = undominated(columns, room.space, ofRow, effort);
    const { bound, knapsack, worths } = multipliers.bound(columns);
    const most = descent.picks.reduce((a, b) => Math.max(a, b), 0);
    // Branch on a member of great worth that was in the knapsack about half of the time.
    const priorities = worths.map((worth, item) => {
      const own = picksOf.get(columns[item]) ?? 0;
      return (Math.min(own, most - own) + 0.5) * worth;
    });
    return { bound: base + added + bound, knapsack, priorities, state: { ...rest, columns } };
  }

  private restOf({ room, free, state }: Branch<Rest>): Rest {
    const [isTaken, isFree] = [new Set(room.taken.slice(state.counted)), new Set(free)];
    const taken = state.columns.filter(({ member }) => isTaken.has(member));
    const columns = state.columns.filter(({ member }) => isFree.has(member));
    const { hasTwoLevels } = this.root.source;
    const rest = reduced({ columns, multipliers: state.multipliers }, taken, hasTwoLevels);
    return { ...rest, counted: room.taken.length, added: state.added + rest.added };
  }

  /** With room for one more member, the plans are few enough to be listed. */
  private tryEach({ taken }: Room, { columns, multipliers, added }: Rest): void {
    const nothing = new Float64Array(multipliers.length);
    const plans = columns.map((column) => ({
      members: taken.concat(column.member),
      amount: added + excess(column, nothing),
    }));
    for (const { members, amount } of plans.sort((a, b) => b.amount - a.amount))
      this.meet(members, amount);
    this.meet(taken, added);
  }

  private meet(members: Selection, amount: number): void {
    const { root, whole } = this;
    if (amount < root.aim.wanted) return;
    this.offer(members, amount);
    if (amount <= root.favourite.amount) return;
    const columns = members.flatMap((member) => whole.get(member) ?? []);
    root.consider(new Swaps(root.room, root.source, columns).improve(root.columns));
  }
}
