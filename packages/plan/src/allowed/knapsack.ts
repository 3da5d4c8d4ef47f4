import { select } from "@tree/select";
import { GROUPS, NEW, STAYING } from "./plan-space.js";
import type { Room } from "./room.js";

const MOST_RATES = 12;

/** Items that keep to the counts and the lots, but perhaps not to the budget. */
interface Pick {
  readonly items: readonly number[];
  readonly worth: number;
  readonly cost: number;
}

/**
 * Bounds the sum of the worths of the members that fit in a room: the greatest worths, or a fractional
 * knapsack under a budget. An **item** is a place in `members`.
 *
 * The budget is relaxed with a multiplier, the **rate**: each item is charged its cost at that rate, and
 * the budget is credited. Charges are rounded down and the credit up, so whole worths give an exact
 * bound. Scale other worths so that 1 is negligible.
 */
export class Knapsack {
  readonly members: Int32Array;
  /** The items of the last fractional choice, and the part of each item that it takes. */
  chosen: readonly number[] = [];
  readonly portions: Float64Array;
  /** That of the last bound. */
  rate = 0;
  private readonly room: Room;
  /** Each group's items, with those of a lot side by side. */
  private readonly items: readonly Int32Array[];
  /** Each item's lot, as the first item in it. */
  private readonly lots: Int32Array;
  private readonly costs: Float64Array;
  /** Each item's worth less its charge, at the last rate. */
  private readonly net: Float64Array;
  /** For each lot, its best item, and the net worth of its second best. */
  private readonly bestOfLot: Int32Array;
  private readonly secondOfLot: Float64Array;
  private readonly isPicked: Uint8Array;
  private readonly scratch: Float64Array;
  /** For each group, the least net worth that was picked, and the greatest that was not. Both are 0 at least. */
  private readonly leastIn = [0, 0];
  private readonly greatestOut = [0, 0];

  /** @param heedsLots - With `false`, several formats may be taken, which only loosens the bound. */
  constructor(room: Room, members: Int32Array, heedsLots = true) {
    const { space } = room;
    const { length } = members;
    // One buffer for all, since a search makes a knapsack for each branch.
    const buffer = new ArrayBuffer(53 * length);
    const floats = (at: number): Float64Array => new Float64Array(buffer, at * length, length);
    const integers = (at: number): Int32Array => new Int32Array(buffer, at * length, length);
    [this.costs, this.portions, this.net, this.secondOfLot, this.scratch] = [0, 8, 16, 24, 32].map(
      floats,
    );
    const all = integers(40);
    this.lots = integers(44);
    this.bestOfLot = integers(48);
    this.isPicked = new Uint8Array(buffer, 52 * length, length);
    let newCount = 0;
    for (let item = 0; item < length; item++) {
      this.lots[item] = item;
      this.costs[item] = space.costs[members[item]];
      if (members[item] < space.firstStaying) all[newCount++] = item;
    }
    for (let item = 0, place = newCount; place < length; item++)
      if (members[item] >= space.firstStaying) all[place++] = item;
    if (heedsLots && space.hasFormats) {
      all.sort((a, b) => members[a] - members[b]);
      for (let place = 1; place < length; place++) {
        if (space.lots[members[all[place]]] === space.lots[members[all[place - 1]]])
          this.lots[all[place]] = this.lots[all[place - 1]];
      }
    }
    this.room = room;
    this.members = members;
    this.items = [all.subarray(0, newCount), all.subarray(newCount)];
  }

  /**
   * No members that fit together have a greater sum of worths. O(items), and under a budget that for
   * each of a few rates.
   *
   * @param worths - One for each item, 0 or more.
   */
  fill(worths: Float64Array): number {
    const { budget } = this.room;
    for (const item of this.chosen) this.portions[item] = 0;
    let over = this.pick(worths, 0);
    if (over.cost <= budget) {
      this.mix(over, over, 1);
      return over.worth;
    }
    // The bound is convex in the rate. Each next rate is where the lines of two picks cross.
    let within = this.pick(worths, Infinity);
    let bound = Infinity;
    for (let tried = 0; tried < MOST_RATES; tried++) {
      const rate = Math.max(0, (over.worth - within.worth) / (over.cost - within.cost));
      const pick = this.pick(worths, rate);
      bound = pick.items.reduce((sum, item) => sum + this.net[item], Math.ceil(rate * budget) + 1);
      if (pick.cost === over.cost || pick.cost === within.cost) break;
      if (pick.cost > budget) over = pick;
      else within = pick;
    }
    this.mix(over, within, (budget - within.cost) / (over.cost - within.cost));
    return bound;
  }

  /** By how much the last bound falls if this item must be taken. O(1). */
  lossIfTaken(item: number): number {
    const best = this.bestOfLot[this.lots[item]];
    const displaced = this.isPicked[best] ? this.net[best] : this.leastIn[this.groupOf(item)];
    return displaced - this.net[item];
  }

  /** The same if it must not. */
  lossIfLeft(item: number): number {
    if (!this.isPicked[item]) return 0;
    const second = this.secondOfLot[this.lots[item]];
    return this.net[item] - Math.max(second, this.greatestOut[this.groupOf(item)]);
  }

  private groupOf(item: number): number {
    return this.members[item] < this.room.space.firstStaying ? NEW : STAYING;
  }

  private mix(one: Pick, other: Pick, partOfOne: number): void {
    const { portions } = this;
    for (const item of one.items) portions[item] = partOfOne;
    this.chosen = one.items;
    if (one === other) return;
    this.chosen = Array.from(new Set(one.items.concat(other.items)));
    for (const item of other.items) portions[item] += 1 - partOfOne;
  }

  /** The items of the greatest net worths at a rate. */
  private pick(worths: Float64Array, rate: number): Pick {
    const { net, costs, lots, bestOfLot, secondOfLot, isPicked, scratch } = this;
    const picked: number[] = [];
    this.rate = rate;
    isPicked.fill(0);
    for (const group of GROUPS) {
      const items = this.items[group];
      let lotCount = 0;
      for (let place = 0; place < items.length; place++) {
        const item = items[place];
        const lot = lots[item];
        net[item] = costs[item] > 0 ? worths[item] - Math.floor(rate * costs[item]) : worths[item];
        if (lot === item) {
          lotCount++;
          secondOfLot[lot] = -Infinity;
          bestOfLot[lot] = item;
        } else {
          secondOfLot[lot] = Math.max(secondOfLot[lot], Math.min(net[item], net[bestOfLot[lot]]));
          if (net[item] > net[bestOfLot[lot]]) bestOfLot[lot] = item;
        }
        scratch[lotCount - 1] = Math.max(0, net[bestOfLot[lot]]);
      }

      const count = this.room.missing[group];
      const out =
        count < lotCount ? select(scratch.subarray(0, lotCount), lotCount - 1 - count) : 0;
      const end = picked.length + count;
      let least = Infinity;
      // First those above the greatest that is left out, and then those that tie with it.
      for (let ties = 0; ties < (out > 0 ? 2 : 1); ties++) {
        for (let place = 0; place < items.length && picked.length < end; place++) {
          const item = items[place];
          if (bestOfLot[lots[item]] !== item || !(ties ? net[item] === out : net[item] > out))
            continue;
          picked.push(item);
          isPicked[item] = 1;
          least = Math.min(least, net[item]);
        }
      }
      this.greatestOut[group] = out;
      this.leastIn[group] = picked.length < end ? 0 : least;
    }
    let [worth, cost] = [0, 0];
    for (const item of picked) {
      worth += worths[item];
      cost += costs[item];
    }
    return { items: picked, worth, cost };
  }
}
