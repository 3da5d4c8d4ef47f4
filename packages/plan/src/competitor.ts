import {
  Halving,
  type FieldCache,
  type Fields,
  type Fill,
  type Region,
} from "@tree/distances/internal";
import type { Effort } from "./effort.js";
import type { Allowance } from "./rules.js";
import type { Stakes } from "./stakes.js";
import { UserSets } from "./user-sets.js";

const STEPS_A_DISTANCE = 10;

/** What both sides work with. */
export interface Tools {
  readonly fields: Fields;
  readonly tolerance: number;
  readonly reach: number;
  readonly effort: Effort;
  /** The bytes for all that is kept for reuse. */
  readonly budget: number;
  /** There is none where only one side builds, which needs most fields just once. */
  readonly cache: FieldCache | undefined;
}

/** A side's new sites, as places in its list of candidates. One that is there twice counts once. */
export type Selection = readonly number[];

/** One side, with its candidates and their fields. Each field has the existing sites among its sources. */
export class Competitor {
  readonly count: number;
  readonly candidates: Int32Array;
  readonly stakes: Stakes;
  readonly tools: Tools;
  readonly regions: Halving;
  /** The field of the existing sites alone. */
  readonly existing: Float64Array;
  /** The keys of its regions are less than this. */
  readonly keyCount: number;
  /** A new site that is farther from a user than this changes nothing, whatever the rival adds. */
  private readonly limits: Float64Array;
  private readonly fill: Fill;
  private readonly firstKey: number;
  private readonly scratch: Float64Array;
  private userSets?: UserSets;

  constructor(
    { count, candidates }: Allowance,
    existing: Float64Array,
    rivalExisting: Float64Array,
    stakes: Stakes,
    tools: Tools,
  ) {
    const { fields, cache, reach, tolerance } = tools;
    this.count = count;
    this.candidates = candidates;
    this.stakes = stakes;
    this.tools = tools;
    this.regions = new Halving(candidates.length, fields.rulerFor(candidates));
    this.keyCount = 3 * candidates.length;
    this.firstKey = cache?.newKeys(this.keyCount) ?? 0;
    this.scratch = new Float64Array(fields.users.length);
    this.existing = existing;
    this.limits = existing.map((own, user) =>
      Math.min(own, reach, rivalExisting[user] + tolerance),
    );
    this.fill = fields.within(this.limits);
  }

  get sets(): UserSets {
    return (this.userSets ??= new UserSets(this.stakes, this.tools.tolerance));
  }

  /** A candidate as a region of its own. */
  alone(member: number): Region {
    return { index: -1, members: Int32Array.of(member), halves: undefined };
  }

  keyOf({ index, members }: Region): number {
    return members.length === 1 ? members[0] : this.candidates.length + index;
  }

  /** As if it stood everywhere in a region at once. The next call may write over the field. */
  fieldOf(region: Region): Float64Array {
    const { cache } = this.tools;
    if (!cache) return this.compute(this.scratch, region);
    return cache.get(this.firstKey + this.keyOf(region), () =>
      this.compute(new Float64Array(this.scratch.length), region),
    );
  }

  /** With these new sites. */
  fieldWith(selection: Selection): Float64Array {
    const field = this.existing.slice();
    for (const member of selection) {
      const own = this.fieldOf(this.alone(member));
      for (let user = 0; user < field.length; user++)
        if (own[user] < field[user]) field[user] = own[user];
    }
    return field;
  }

  /** Its value with one field against another. */
  valueOf(own: Float64Array, rival: Float64Array): number {
    const { ofWon, ofHeld, value } = this.stakes;
    const { tolerance } = this.tools;
    let won = 0;
    let held = 0;
    for (let user = 0; user < own.length; user++) {
      won += ofWon[user] * Number(own[user] < rival[user] - tolerance);
      held += ofHeld[user] * Number(own[user] <= rival[user] + tolerance);
    }
    return value(won, held);
  }

  private compute(field: Float64Array, { members }: Region): Float64Array {
    const { existing, limits, candidates } = this;
    this.tools.effort.spend(STEPS_A_DISTANCE * field.length);
    this.fill(
      field,
      members.map((member) => candidates[member]),
    );
    for (let user = 0; user < field.length; user++)
      if (field[user] > limits[user]) field[user] = existing[user];
    return field;
  }
}

/** Exactly `count` different candidates, in order. One more site never harms a side. */
export function completed(selection: Selection, count: number): Selection {
  const members = new Set(selection);
  for (let member = 0; members.size < count; member++) members.add(member);
  return Array.from(members).sort((a, b) => a - b);
}
