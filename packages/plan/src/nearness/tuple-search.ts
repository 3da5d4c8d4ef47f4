import type { Region } from "@tree/distances/internal";
import { NEW, STAYING, type Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { Incumbents } from "../search/incumbents.js";
import { RegionSums } from "./region-sums.js";
import type { SiteFields } from "./site-fields.js";

/** A region for each member of a plan. Equal regions stand side by side. The empty plan has `nowhere`. */
export type Tuple = readonly Region[];

/** What plans are worth, as far as the search on tuples needs to know. */
export interface TupleBounds {
  /** A value that no plan inside the tuple exceeds. It need not go lower than the incumbents' threshold. */
  bound(tuple: Tuple): number;
  /** Offers an allowed plan to the incumbents, unless it is of no interest. */
  settle(plan: Selection): void;
}

/** Tuples that are still to be searched, with a bound for each. The last is taken first. */
export type OpenTuples = readonly { readonly tuple: Tuple; readonly bound: number }[];

const STEPS_A_TUPLE = 100;

export function tupleOf(side: SiteFields, plan: Selection): Tuple {
  return plan.length > 0 ? plan.map((member) => side.alone(member)) : [side.nowhere];
}

/**
 * Branch and bound on tuples of regions, depth first. A side that stands everywhere in each region does
 * at least as well as with one site in each, for any monotonous gain.
 */
export class TupleSearch {
  private readonly side: SiteFields;
  private readonly values: TupleBounds;
  private readonly best: Incumbents;
  private readonly room: Room;
  private readonly fitsBudget: (tuple: Tuple) => boolean;
  /** The open tuples, one after the other, and the length and the bound of each. */
  private readonly open: Region[] = [];
  private readonly lengths: number[] = [];
  private readonly bounds: number[] = [];
  private readonly tuple: Region[] = [];

  /** @param roots - By default, tuples that hold all plans. */
  constructor(
    side: SiteFields,
    values: TupleBounds,
    best: Incumbents,
    room: Room,
    roots?: OpenTuples,
  ) {
    this.side = side;
    this.values = values;
    this.best = best;
    this.room = room;
    this.fitsBudget = budgetTest(side, best.alternatives === 0);
    for (const { tuple, bound } of roots ?? allPlans(side, values)) {
      for (const region of tuple) this.open.push(region);
      this.lengths.push(tuple.length);
      this.bounds.push(bound);
    }
  }

  /** No plan that is still to be tried has a greater value. */
  get bound(): number {
    return this.bounds.reduce((most, bound) => Math.max(most, bound), -Infinity);
  }

  /** The tuples that are still to be searched. */
  get rest(): OpenTuples {
    let end = 0;
    return this.bounds.map((bound, index) => ({
      bound,
      tuple: this.open.slice(end, (end += this.lengths[index])),
    }));
  }

  /** Opens more tuples while it may go on, and tells whether the search has ended. */
  run(goesOn = (): boolean => true): boolean {
    const { open, bounds, tuple, best } = this;
    while (bounds.length > 0 && !best.isSettled) {
      if (!goesOn()) return false;
      this.side.tools.effort.spend(STEPS_A_TUPLE);
      const bound = bounds.pop() ?? Infinity;
      const length = this.lengths.pop() ?? 0;
      if (tuple.length !== length) tuple.length = length;
      for (let place = length - 1; place >= 0; place--) tuple[place] = open.pop() as Region;
      if (!best.isHopeful(bound)) continue;
      const widest = this.widestPlace();
      if (widest >= 0) this.split(widest, bound);
      else this.settle();
    }
    return true;
  }

  private settle(): void {
    const plan = this.tuple.flatMap(({ members }) => Array.from(members)).sort((a, b) => a - b);
    if (this.room.with(plan)) this.values.settle(plan);
  }

  /** The first place of the region with the most members, or -1 if none has several. */
  private widestPlace(): number {
    const { tuple } = this;
    let widest = -1;
    for (let place = 0, most = 1; place < tuple.length; place++) {
      const { length } = tuple[place].members;
      if (length <= most) continue;
      most = length;
      widest = place;
    }
    return widest;
  }

  /** Deals the sites in a region out to its halves in every way, so that no plan is met twice. */
  private split(first: number, parentBound: number): void {
    const { tuple, bounds } = this;
    const region = tuple[first];
    const halves = this.side.halvesOf(region);
    let sites = 1;
    while (first + sites < tuple.length && tuple[first + sites] === region) sites++;
    const siblings = bounds.length;
    const most = Math.min(sites, halves[0].members.length);
    for (let inFirst = Math.max(0, sites - halves[1].members.length); inFirst <= most; inFirst++) {
      for (let site = 0; site < sites; site++) tuple[first + site] = halves[site < inFirst ? 0 : 1];
      if (!this.fitsBudget(tuple)) continue;
      const bound = Math.min(parentBound, this.values.bound(tuple));
      if (this.best.isHopeful(bound)) this.insert(bound, siblings);
    }
  }

  /** Opens the current tuple. Among its siblings, the most promising comes last and is taken first. */
  private insert(bound: number, siblings: number): void {
    const { tuple, open, bounds } = this;
    const { length } = tuple;
    let slot = bounds.length;
    let start = open.length;
    this.lengths.push(length);
    for (; slot > siblings && bounds[slot - 1] > bound; slot--, start -= length) {
      bounds[slot] = bounds[slot - 1];
      for (let place = 0; place < length; place++)
        open[start + place] = open[start - length + place];
    }
    bounds[slot] = bound;
    for (let place = 0; place < length; place++) open[start + place] = tuple[place];
  }
}

/** One tuple, or under a budget one for each number of new sites. */
function allPlans(side: SiteFields, values: TupleBounds): OpenTuples {
  const { counts, budget } = side.space;
  const roots = [];
  for (let count = budget < Infinity ? 0 : counts[NEW]; count <= counts[NEW]; count++) {
    const tuple = Array.from({ length: count + counts[STAYING] }, (_, place) =>
      side.wholeOf(place < count ? NEW : STAYING),
    );
    if (tuple.length === 0) tuple.push(side.nowhere);
    roots.push({ tuple, bound: values.bound(tuple) });
  }
  return roots;
}

/** @param isFullOnly - Whether to rule out the plans that leave enough for one more site. */
function budgetTest(side: SiteFields, isFullOnly: boolean): (tuple: Tuple) => boolean {
  const { space } = side;
  const { budget, costs, counts } = space;
  if (budget === Infinity) return () => true;
  const savings = new RegionSums(
    side,
    costs.map((cost) => -cost),
  );
  const spending = new RegionSums(side, costs);
  const lotCosts = space.lotCosts();
  return (tuple) => {
    const count = tuple.length - counts[STAYING];
    // Of the cheapest count + 1 lots, one is not in the plan.
    const leavesEnough =
      isFullOnly && count < counts[NEW] && spending.of(tuple) + lotCosts[count] <= budget;
    return !leavesEnough && -savings.of(tuple) <= budget;
  };
}

/** Moves one site at a time to its best place, and tells whether it got to where no move is of use. */
export function moveSingly(
  side: SiteFields,
  values: TupleBounds,
  best: Incumbents,
  room: Room,
  goesOn?: () => boolean,
): boolean {
  for (let turn = 0, unmoved = 0; ; turn++) {
    const { selection, value } = best.kept[0];
    if (selection.length < 2 || unmoved >= selection.length) return true;
    const moved = selection[turn % selection.length];
    const others = selection.filter((member) => member !== moved);
    const tuple = tupleOf(side, others).concat(side.wholeOf(side.space.groupOf(moved)));
    const search = new TupleSearch(side, values, best, room, [{ tuple, bound: Infinity }]);
    if (!search.run(goesOn)) return false;
    unmoved = best.value > value ? 0 : unmoved + 1;
  }
}
