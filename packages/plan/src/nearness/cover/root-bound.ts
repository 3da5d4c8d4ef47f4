import type { Region } from "@tree/distances/internal";
import { NEW, STAYING } from "../../allowed/plan-space.js";
import type { Room } from "../../allowed/room.js";
import type { Incumbents } from "../../search/incumbents.js";
import { entriesOf, isSingle, raiseTo, type Column, type ColumnSource } from "./column.js";
import { hopeful, knapsackIn, Multipliers, type Aim, type Descent } from "./multipliers.js";
import { swapsFrom } from "./rounding.js";
import { Swaps } from "./swaps.js";

/** Where the cache has this much for each pair of a user and a candidate, regions are not worth their cost. */
const AMPLE_BYTES_A_PAIR = 100;
/** For few candidates this much will do, since most of their columns are short. */
const LEAST_BYTES_A_PAIR = 12;
/** An entry of a column takes 12 bytes, and the columns may have a quarter of the cache. */
const BYTES_AN_ENTRY = 48;
const STEPS_A_ROUND = 25;
const MOST_ROUNDS = 80;

/**
 * Bounds what all of a side's plans can add, and drops the members that cannot be in a plan of interest.
 * At first one column stands for all sites of a region. It is split once its worth is among the greatest.
 */
export class RootBound {
  /** They hold each member that is still of interest, once. */
  columns: Column[];
  readonly multipliers: Multipliers;
  /** The columns of single sites that have added the most. */
  favourite: Swaps;
  readonly source: ColumnSource;
  readonly room: Room;
  readonly best: Incumbents;
  private readonly onFavourite: (favourite: Swaps) => void;

  constructor(
    source: ColumnSource,
    room: Room,
    best: Incumbents,
    onFavourite: (favourite: Swaps) => void,
  ) {
    const { side, slopes } = source;
    this.source = source;
    this.room = room;
    this.best = best;
    this.onFavourite = onFavourite;
    this.columns = this.firstRegions().flatMap((region) => this.allowedColumn(region));
    const columnAt = (member: number): Column => source.columnOf(side.alone(member));
    const singles = this.columns
      .filter(({ member }) => room.allows(member))
      .map((column) => (isSingle(column) ? column : columnAt(column.member)));
    this.favourite = new Swaps(room, source, best.first?.selection.map(columnAt) ?? []).fillUp(
      singles,
    );
    if (!best.first) onFavourite(this.favourite);
    onFavourite(this.favourite.improve(singles));
    const { effort } = side.tools;
    this.multipliers = new Multipliers(this.columns, knapsackIn(room), this.firstMultipliers(), {
      effort,
      slopes,
    });
  }

  get aim(): Aim {
    const { best, source, favourite } = this;
    return { reached: favourite.amount, wanted: best.threshold + best.step - source.base };
  }

  /** Steps are taken among the worthiest columns alone. Each round then looks at them all. */
  tighten(rounds = MOST_ROUNDS): void {
    const { multipliers, best } = this;
    const coreSize = 6 * this.room.space.count + 40;
    for (let round = 0; ; round++) {
      this.dropHopeless();
      if (best.isSettled || round === rounds) return;
      const hasSplit = this.split(coreSize);
      if (multipliers.isSpent && !hasSplit) return;
      if (hasSplit) {
        multipliers.resume();
        this.dropHopeless();
      }

      const core = Array.from(
        new Set(this.columns.slice(0, coreSize).concat(this.favourite.columns)),
      );
      const { reached, wanted } = this.aim;
      const aim = {
        reached,
        wanted: best.alternatives > 0 ? wanted : Math.max(wanted, reached + 1),
      };
      this.tryFavoured(core, multipliers.descend(core, aim, STEPS_A_ROUND));
    }
  }

  /** Splits regions until only single sites are left, and tells whether the memory sufficed for that. */
  splitAll(): boolean {
    while (!this.best.isSettled && this.split(Infinity)) this.dropHopeless();
    return this.columns.every(isSingle);
  }

  consider(swaps: Swaps): void {
    if (swaps.amount > this.favourite.amount) this.onFavourite((this.favourite = swaps));
  }

  private dropHopeless(): void {
    const { columns, best, source } = this;
    const relaxed = this.multipliers.bound(columns);
    best.cap(source.base + relaxed.bound);
    this.columns = hopeful(relaxed, this.aim.wanted).map((item) => columns[item]);
  }

  /** The columns that the knapsack favoured are a good start for swaps. */
  private tryFavoured(core: readonly Column[], descent: Descent): void {
    const { room, source } = this;
    const items = Array.from(core.keys()).filter((item) => isSingle(core[item]));
    const singles = items.map((item) => core[item]);
    const swaps = swapsFrom(room, source, core, descent, items);
    this.consider(swaps.amount > this.favourite.amount ? swaps.improve(singles) : swaps);
    if (singles.length < core.length)
      this.consider(new Swaps(room, source, this.favourite.columns).improve(singles));
  }

  /** Halves the regions among the first columns, and tells whether there were any. */
  private split(first: number): boolean {
    const { side } = this.source;
    let room = side.tools.cacheBytes / BYTES_AN_ENTRY - entriesOf(this.columns);
    const before = room;
    this.columns = this.columns.flatMap((column, place) => {
      if (place >= first || room <= 0 || isSingle(column)) return column;
      room -= column.rows.length + 1;
      return side.halvesOf(column.region).flatMap((half) => this.allowedColumn(half));
    });
    return room < before;
  }

  private allowedColumn(region: Region): Column[] {
    const isAllowed = region.members.some((member) => this.room.allows(member));
    return isAllowed ? [this.source.columnOf(region)] : [];
  }

  private firstRegions(): Region[] {
    const { side, rowCount } = this.source;
    const { firstStaying: candidates, counts } = side.space;
    const { effort, cacheBytes } = side.tools;
    const alone = (members: Int32Array): Region[] =>
      Array.from(members.toSorted(), (member) => side.alone(member));
    const staying = alone(side.wholeOf(STAYING).members);
    if (counts[NEW] === 0) return staying;
    const bytesAPair = side.hasFewMembers ? LEAST_BYTES_A_PAIR : AMPLE_BYTES_A_PAIR;
    if (candidates * rowCount * bytesAPair <= cacheBytes)
      return alone(side.wholeOf(NEW).members).concat(staying);

    const largest = Math.max(1, Math.min(Math.sqrt(candidates), candidates / (2 * counts[NEW])));
    const first: Region[] = [];
    for (let open = [side.wholeOf(NEW)], region; (region = open.pop());) {
      effort.spend(region.members.length);
      if (region.members.length > largest) open = open.concat(side.halvesOf(region));
      else first.push(region);
    }
    return first.concat(staying);
  }

  /** Half of each row's greatest amount, or where amounts fall with the distance, near the favourite's. */
  private firstMultipliers(): Float64Array {
    const { greatest, second } = this.favourite;
    const start = new Float64Array(greatest.length);
    for (const column of this.columns) raiseTo(start, column);
    return start.map((top, row) => {
      if (!this.source.slopes) return Math.floor(top / 2);
      const between = (greatest[row] + second[row]) / 2;
      return Math.floor(Math.max(between, greatest[row] - (top - greatest[row]) / 2));
    });
  }
}
