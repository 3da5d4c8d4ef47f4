import { Halving, type FieldCache, type Fields, type Fill } from "@tree/distances/internal";
import type { Region } from "@tree/distances/internal";
import { NEW, type Group, type PlanSpace, type Selection } from "../allowed/plan-space.js";
import type { Effort } from "../search/effort.js";

/** What both sides of one search work with. */
export interface Tools {
  readonly fields: Fields;
  readonly tolerance: number;
  readonly effort: Effort;
  /** For all that is kept for reuse. */
  readonly cacheBytes: number;
  /** There is none where only one side chooses, which needs most fields just once. */
  readonly cache: FieldCache | undefined;
}

/**
 * A side's members, halved into regions, and their fields. A field is each user's distance to the
 * nearest of some sites, and the sites that stand in any case are always among those.
 */
export class SiteFields {
  readonly space: PlanSpace;
  readonly tools: Tools;
  /** The field of the sites that stand in any case. */
  readonly standing: Float64Array;
  /** The region with no member. */
  readonly nowhere: Region = { index: -1, members: new Int32Array(0), halves: undefined };
  /** The keys of its regions are less than this. */
  readonly keyCount: number;
  private readonly candidates: Halving;
  private readonly closable: Region;
  private nextIndex: number;
  private readonly limits: Float64Array;
  private fill?: Fill;
  private readonly firstKey: number;
  private readonly scratch: Float64Array;

  /** @param limits - A new site that is farther from a user than this changes nothing. */
  constructor(space: PlanSpace, standing: Float64Array, limits: Float64Array, tools: Tools) {
    const { size, firstStaying, members } = space;
    this.space = space;
    this.tools = tools;
    this.standing = standing;
    this.limits = limits;
    const ruler = tools.fields.rulerFor(members.nodes.subarray(0, firstStaying));
    this.candidates = new Halving(firstStaying, ruler);
    this.nextIndex = 2 * firstStaying + 1;
    this.closable = this.regionOf(space.lots.slice(firstStaying));
    this.keyCount = 3 * size + 3;
    this.firstKey = tools.cache?.newKeys(this.keyCount) ?? 0;
    this.scratch = new Float64Array(standing.length);
  }

  /** All members of a group. */
  wholeOf(group: Group): Region {
    return group === NEW ? this.candidates.all[0] : this.closable;
  }

  halvesOf(region: Region): readonly Region[] {
    const { members } = region;
    if (members[0] < this.space.firstStaying) return this.candidates.halvesOf(region);
    // A field shows a closure only once the site is a region of its own, so any halves will do.
    const middle = members.length >> 1;
    region.halves ??= [members.subarray(0, middle), members.subarray(middle)].map((half) =>
      this.regionOf(half),
    );
    return region.halves;
  }

  /** A member as a region of its own. */
  alone(member: number): Region {
    return { index: -1, members: Int32Array.of(member), halves: undefined };
  }

  keyOf({ index, members }: Region): number {
    return members.length === 1 ? members[0] : this.space.size + 1 + index;
  }

  /** As if the side stood everywhere in a region at once. The next call may write over the field. */
  fieldOf(region: Region): Float64Array {
    const { cache } = this.tools;
    if (region === this.nowhere) return this.standing;
    if (!cache) return this.compute(this.scratch, region);
    return cache.get(this.firstKey + this.keyOf(region), () =>
      this.compute(new Float64Array(this.scratch.length), region),
    );
  }

  /** As if it stood everywhere in all these regions. */
  unionOf(regions: readonly Region[]): Float64Array {
    const field = this.standing.slice();
    for (const region of regions) {
      const own = this.fieldOf(region);
      for (let user = 0; user < field.length; user++)
        if (own[user] < field[user]) field[user] = own[user];
    }
    return field;
  }

  fieldWith(selection: Selection): Float64Array {
    return this.unionOf(selection.map((member) => this.alone(member)));
  }

  private regionOf(members: Int32Array): Region {
    return { index: this.nextIndex++, members, halves: undefined };
  }

  private compute(field: Float64Array, { members }: Region): Float64Array {
    const { standing, limits, tools } = this;
    const { nodes } = this.space.members;
    // No effort is counted, since the course of a search must not depend on what is cached.
    tools.effort.spend(0);
    this.fill ??= tools.fields.within(limits, this.space.size);
    this.fill(
      field,
      members.map((member) => nodes[member]),
    );
    for (let user = 0; user < field.length; user++)
      if (field[user] > limits[user] || field[user] === Infinity) field[user] = standing[user];
    return field;
  }
}
