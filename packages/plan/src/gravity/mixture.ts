import { GROUPS, NEW, STAYING } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";

/** The first step, for a worth as great as the mean. Later ones lie between these multiples of it. */
const FIRST_STEP = 0.4;
const LEAST_STEP = 0.4;
const GREATEST_STEP = 75;
/** Where limits overlap, each is met in turn so many times. */
const CYCLES = 4;
const NEWTON_STEPS = 12;
/** By how much a limit may be missed. */
const LEEWAY = 0.002;

/** Some members, each with a portion from 0 to 1. */
export interface Portions {
  readonly members: readonly number[];
  readonly portions: readonly number[];
}

/** The portions from one place up to another, each times its weight, sum to no more than `most`. */
interface Limit {
  readonly start: number;
  readonly end: number;
  readonly weights: readonly number[] | undefined;
  readonly most: number;
}

/**
 * A fractional choice among the free members of a room. The worths of a cut are the gradient of the
 * relaxation, and it climbs by them, with the steps of Barzilai and Borwein. It only steers the cuts,
 * which hold whatever it is, so it keeps the room's limits only roughly.
 */
export class Mixture {
  /** The members that are still free, in rising order, and the place that each had at first. */
  readonly free: number[] = [];
  readonly items: number[] = [];
  private readonly portions: number[] = [];
  /** The portions and the worths before the last step. */
  private readonly lastPortions: number[] = [];
  private readonly lastWorths: number[] = [];
  /** Of the portions before each step, of which the later count more. */
  private readonly means: number[] = [];
  private readonly room: Room;
  private step = 0;
  private steps = 0;

  /** @param free - In rising order, as the members of `start` are. */
  constructor(room: Room, free: Int32Array, start: Portions) {
    const { members, portions } = start;
    this.room = room;
    for (let item = 0, at = 0; item < free.length; item++) {
      while (at < members.length && members[at] < free[item]) at++;
      this.free.push(free[item]);
      this.items.push(item);
      this.means.push(0);
      this.portions.push(at < members.length && members[at] === free[item] ? portions[at] : 0);
    }
    this.rescale();
  }

  /** The members that have a portion. */
  get support(): Portions {
    const members: number[] = [];
    const portions: number[] = [];
    for (let item = 0; item < this.free.length; item++) {
      if (this.portions[item] === 0) continue;
      members.push(this.free[item]);
      portions.push(this.portions[item]);
    }
    return { members, portions };
  }

  worth(worths: Float64Array): number {
    let sum = 0;
    for (let item = 0; item < this.free.length; item++) sum += this.portions[item] * worths[item];
    return sum;
  }

  /** @param part - Takes this part of a first step, in place of the step that the last worths suggest. */
  climb(worths: Float64Array, part?: number): void {
    const { portions, lastPortions, lastWorths, means } = this;
    const step = (this.step = this.nextStep(worths, part));
    const weight = 2 / (2 + this.steps++);
    for (let at = 0; at < portions.length; at++) {
      means[at] += weight * (portions[at] - means[at]);
      lastPortions[at] = portions[at];
      lastWorths[at] = worths[at];
      portions[at] += step * worths[at];
    }
    keepLimits(portions, limitsOf(this.room, this.free));
  }

  takeMean(): void {
    this.means.forEach((mean, at) => (this.portions[at] = mean));
  }

  /** Goes on without the items that are marked. It follows a climb. */
  drop(isDropped: Uint8Array): void {
    const { free, items, portions, lastPortions, lastWorths, means } = this;
    let count = 0;
    for (let at = 0; at < items.length; at++) {
      if (isDropped[items[at]]) continue;
      free[count] = free[at];
      items[count] = items[at];
      portions[count] = portions[at];
      means[count] = means[at];
      lastPortions[count] = lastPortions[at];
      lastWorths[count++] = lastWorths[at];
    }
    if (count === items.length) return;
    for (const list of [free, items, portions, means, lastPortions, lastWorths])
      list.length = count;
  }

  private nextStep(worths: Float64Array, part: number | undefined): number {
    const { portions, lastPortions, lastWorths } = this;
    const isFirst = this.step === 0;
    let mass = 0;
    let greatest = 0;
    let moved = 0;
    let curved = 0;
    let changed = 0;
    for (let at = 0; at < portions.length; at++) {
      mass += portions[at];
      if (worths[at] > greatest) greatest = worths[at];
      if (isFirst || portions[at] === lastPortions[at]) continue;
      const move = portions[at] - lastPortions[at];
      const change = lastWorths[at] - worths[at];
      moved += move * move;
      curved += move * change;
      changed += change * change;
    }
    const mean = mass > 0 ? this.worth(worths) / mass : 0;
    const first = FIRST_STEP / Math.max(mean, greatest / 4, 1);
    if (part !== undefined) return part * first;
    if (!(curved > 0)) return isFirst ? first : Math.min(2 * this.step, GREATEST_STEP * first);
    // The long and the short step take turns.
    const step = this.steps % 2 === 1 ? moved / curved : curved / changed;
    return Math.min(Math.max(step, LEAST_STEP * first), GREATEST_STEP * first);
  }

  /** A branch has one site fewer to choose than its parent, or lacks a member that had a portion. */
  private rescale(): void {
    const { room, free, portions } = this;
    const used = [0, 0];
    let cost = 0;
    for (let item = 0; item < free.length; item++) {
      used[room.space.groupOf(free[item])] += portions[item];
      cost += portions[item] * room.space.costs[free[item]];
    }
    const factors = GROUPS.map((group) => room.missing[group] / used[group]);
    if (cost > 0) factors[NEW] = Math.min(factors[NEW], room.budget / cost);
    for (let item = 0; item < free.length; item++) {
      if (portions[item] > 0)
        portions[item] = Math.min(1, portions[item] * factors[room.space.groupOf(free[item])]);
    }
  }
}

function limitsOf({ space, missing, budget }: Room, free: readonly number[]): Limit[] {
  const staying = free.findLastIndex((member) => member < space.firstStaying) + 1;
  const limits: Limit[] = [];
  const add = (start: number, end: number, most: number, weights?: number[]): void => {
    if (weights ?? end - start > most) limits.push({ start, end, weights, most });
  };
  add(0, staying, missing[NEW]);
  add(staying, free.length, missing[STAYING]);
  if (budget > 0 && budget < Infinity)
    add(
      0,
      staying,
      1,
      free.map((member) => space.costs[member] / budget),
    );
  for (let start = 0, end = 0; space.hasFormats && start < staying; start = end) {
    while (end < staying && space.lots[free[end]] === space.lots[free[start]]) end++;
    add(start, end, 1);
  }
  return limits;
}

/** Changes any numbers into about the nearest portions that keep the limits, by Hildreth's method. */
function keepLimits(portions: number[], limits: readonly Limit[]): void {
  const prices = limits.map(() => 0);
  for (let cycle = 0; cycle < (limits.length > 1 ? CYCLES : 1); cycle++) {
    for (let place = 0; place < limits.length; place++) {
      const { start, end, weights } = limits[place];
      const rise = riseToMeet(limits[place], portions, -prices[place]);
      prices[place] += rise;
      for (let at = start; at < end; at++) portions[at] -= weights ? rise * weights[at] : rise;
    }
  }
  for (let at = 0; at < portions.length; at++)
    portions[at] = portions[at] > 0 ? Math.min(1, portions[at]) : 0;
}

/** By how much a limit's price must rise, and by `least` at least, so that the limit is met. */
function riseToMeet(
  { start, end, weights, most }: Limit,
  wanted: readonly number[],
  least: number,
): number {
  let rise = least;
  let low = least;
  let high = least;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    let excess = -most;
    let slope = 0;
    for (let at = start; at < end; at++) {
      const weight = weights ? weights[at] : 1;
      const portion = wanted[at] - rise * weight;
      if (portion <= 0 || weight === 0) continue;
      excess += portion < 1 ? weight * portion : weight;
      if (portion < 1) slope += weight * weight;
      if (step === 0 && wanted[at] > high * weight) high = wanted[at] / weight;
    }
    if (Math.abs(excess) < LEEWAY || (step === 0 && excess < 0)) break;
    if (excess > 0) low = rise;
    else high = rise;
    const next = rise + excess / slope;
    rise = next > low && next < high ? next : (low + high) / 2;
  }
  return rise;
}
