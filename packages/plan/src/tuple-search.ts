import type { Region } from "@tree/distances/internal";
import type { Competitor, Selection } from "./competitor.js";
import type { Incumbent } from "./incumbent.js";

/** A region for each new site. Equal regions stand side by side. */
export type Tuple = readonly Region[];

export interface Judge {
  /** A value that no selection inside the tuple exceeds. It need not go lower than the incumbent's. */
  bound(tuple: Tuple): number;
  /** Offers a selection to the incumbent, unless it is no better. */
  settle(selection: Selection, bound: number): void;
}

const STEPS_A_TUPLE = 100;

/**
 * Branch and bound on tuples of regions, depth first. A side that stands everywhere in each region does
 * at least as well as with one site in each, for any monotonous gain.
 */
export class TupleSearch {
  private readonly side: Competitor;
  private readonly judge: Judge;
  private readonly best: Incumbent;
  /** The open tuples, one after the other, and a bound for each. */
  private readonly open: Region[];
  private readonly bounds = [Infinity];
  private readonly tuple: Region[];

  /** @param fixed - Sites that every selection is to have. */
  constructor(side: Competitor, judge: Judge, best: Incumbent, fixed: Selection = []) {
    this.side = side;
    this.judge = judge;
    this.best = best;
    this.tuple = Array.from({ length: side.count }, (_, place) =>
      place < fixed.length ? side.alone(fixed[place]) : side.regions.all[0],
    );
    this.open = this.tuple.slice();
  }

  /** No selection that is still to be tried has a greater value. */
  get bound(): number {
    return this.bounds.reduce((most, bound) => Math.max(most, bound), -Infinity);
  }

  /** Opens more tuples while it may go on, and tells whether the search has ended. */
  run(goesOn = (): boolean => true): boolean {
    const { open, bounds, tuple, best } = this;
    while (bounds.length > 0 && !best.isSettled) {
      if (!goesOn()) return false;
      this.side.tools.effort.spend(STEPS_A_TUPLE);
      const bound = bounds.pop() ?? Infinity;
      for (let place = tuple.length - 1; place >= 0; place--) tuple[place] = open.pop() as Region;
      if (bound <= best.value) continue;
      const widest = this.widestPlace();
      if (widest >= 0) this.split(widest, bound);
      else
        this.judge.settle(
          tuple.map(({ members }) => members[0]),
          bound,
        );
    }
    return true;
  }

  /** The first place of the region with the most candidates, or -1 if each has one. */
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

  /** Deals the sites in a region out to its halves in every way, so that no selection is met twice. */
  private split(first: number, parentBound: number): void {
    const { tuple, bounds } = this;
    const region = tuple[first];
    const halves = this.side.regions.halvesOf(region);
    let sites = 1;
    while (first + sites < tuple.length && tuple[first + sites] === region) sites++;
    const siblings = bounds.length;
    const most = Math.min(sites, halves[0].members.length);
    for (let inFirst = Math.max(0, sites - halves[1].members.length); inFirst <= most; inFirst++) {
      for (let site = 0; site < sites; site++) tuple[first + site] = halves[site < inFirst ? 0 : 1];
      const bound = Math.min(parentBound, this.judge.bound(tuple));
      if (bound > this.best.value) this.insert(bound, siblings);
    }
  }

  /** Opens the current tuple. Among its siblings, the most promising comes last and is taken first. */
  private insert(bound: number, siblings: number): void {
    const { tuple, open, bounds } = this;
    const { length } = tuple;
    let slot = bounds.length;
    for (; slot > siblings && bounds[slot - 1] > bound; slot--) {
      bounds[slot] = bounds[slot - 1];
      for (let place = 0; place < length; place++)
        open[slot * length + place] = open[(slot - 1) * length + place];
    }
    bounds[slot] = bound;
    for (let place = 0; place < length; place++) open[slot * length + place] = tuple[place];
  }
}

/** Moves one site at a time to its best place, and tells whether it got to where no move is of use. */
export function moveSingly(
  side: Competitor,
  judge: Judge,
  best: Incumbent,
  goesOn?: () => boolean,
): boolean {
  const { count } = side;
  for (let place = 0, unmoved = 0; unmoved < count && count > 1; place = (place + 1) % count) {
    const { selection, value } = best;
    const others = selection.filter((_, other) => other !== place).slice(0, count - 1);
    if (!new TupleSearch(side, judge, best, others).run(goesOn)) return false;
    unmoved = best.value > value ? 0 : unmoved + 1;
  }
  return true;
}
