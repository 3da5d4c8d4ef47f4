import { Halving, type FieldCache, type Fields, type Fill } from "@tree/distances/internal";
import type { Region, SparseField } from "@tree/distances/internal";
import type { Work } from "@tree/graph/internal";
import { NEW, STAYING, type Group, type PlanSpace, type Selection } from "../allowed/plan-space.js";
import type { Effort } from "../search/effort.js";

export const FEW_MEMBERS = 2000;
/** An entry of a sparse field takes 12 bytes, and those that are kept may have a tenth of the cache. */
const BYTES_AN_ENTRY = 120;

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
  /** A new site that is farther from a user than this changes nothing. */
  readonly limits: Float64Array;
  /** The region with no member. */
  readonly nowhere: Region = { index: -1, members: new Int32Array(0), halves: undefined };
  /** Whether each member is likely to be looked at. Else most are met only inside regions. */
  readonly hasFewMembers: boolean;
  /** The keys of its regions are less than this. */
  readonly keyCount: number;
  private readonly candidates: Halving;
  private readonly closable: Region;
  private nextIndex: number;
  private readonly paths = new Map<Region, string>();
  private fill?: Fill;
  private readonly firstKey: number;
  private readonly scratch: Float64Array;
  private readonly scratchUsers: Int32Array;
  private readonly nearUsers = new Map<number, SparseField>();
  private keptEntries = 0;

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
    this.scratchUsers = new Int32Array(standing.length);
    this.hasFewMembers = size <= FEW_MEMBERS;
  }

  /** All members of a group. */
  wholeOf(group: Group): Region {
    return group === NEW ? this.candidates.all[0] : this.closable;
  }

  halvesOf(region: Region): readonly Region[] {
    if (region.halves) return region.halves;
    const halves = this.split(region);
    halves.forEach((half, which) => this.paths.set(half, this.pathOf(region) + String(which)));
    return halves;
  }

  /** A name that every thread knows a region by: its group, and then which half it is at each depth. */
  pathOf(region: Region): string {
    if (region === this.nowhere) return "";
    return this.paths.get(region) ?? String(region === this.closable ? STAYING : NEW);
  }

  regionAt(path: string): Region {
    let region = path ? this.wholeOf(Number(path[0]) as Group) : this.nowhere;
    for (let depth = 1; depth < path.length; depth++)
      region = this.halvesOf(region)[Number(path[depth])];
    return region;
  }

  /** Works out the members' fields ahead, on all threads, if they are few. */
  *precompute(): Work<void> {
    const { count, members } = this.space;
    if (count > 0 && this.hasFewMembers) yield* this.filler.precompute(members.nodes);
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

  /** The same, but only for the users to whom the region is nearer than the sites that stand. */
  nearUsersOf(region: Region): SparseField {
    const { standing, space, tools } = this;
    const member = region.members.length === 1 && this.hasFewMembers ? region.members[0] : -1;
    const known = this.nearUsers.get(member);
    if (known) return known;
    const [places, ways] = [this.scratchUsers, this.scratch];
    let count = 0;
    const add = (user: number, way: number): void => {
      places[count] = user;
      ways[count] = way;
      count += Number(way < standing[user]);
    };
    if (member < 0) {
      const field = this.fieldOf(region);
      for (let user = 0; user < field.length; user++)
        if (field[user] < standing[user]) add(user, field[user]);
    } else {
      tools.effort.spend(0);
      const { users, distances } = this.filler.sparse([space.members.nodes[member]]);
      for (let entry = 0; entry < users.length; entry++) add(users[entry], distances[entry]);
    }
    const near = { users: places.slice(0, count), distances: ways.slice(0, count) };
    if (member >= 0 && (this.keptEntries += count) * BYTES_AN_ENTRY <= tools.cacheBytes)
      this.nearUsers.set(member, near);
    return near;
  }

  /** As if it stood everywhere in all these regions. */
  unionOf(regions: readonly Region[]): Float64Array {
    const field = this.standing.slice();
    for (const region of regions) {
      const { users, distances } = this.nearUsersOf(region);
      for (let entry = 0; entry < users.length; entry++)
        if (distances[entry] < field[users[entry]]) field[users[entry]] = distances[entry];
    }
    return field;
  }

  fieldWith(selection: Selection): Float64Array {
    return this.unionOf(selection.map((member) => this.alone(member)));
  }

  private get filler(): Fill {
    return (this.fill ??= this.tools.fields.within(this.limits, this.space.size));
  }

  private split(region: Region): readonly Region[] {
    const { members } = region;
    if (members[0] < this.space.firstStaying) return this.candidates.halvesOf(region);
    // A field shows a closure only once the site is a region of its own, so any halves will do.
    const middle = members.length >> 1;
    region.halves = [members.subarray(0, middle), members.subarray(middle)].map((half) =>
      this.regionOf(half),
    );
    return region.halves;
  }

  private regionOf(members: Int32Array): Region {
    return { index: this.nextIndex++, members, halves: undefined };
  }

  private compute(field: Float64Array, { members }: Region): Float64Array {
    const { standing, limits, tools } = this;
    const { nodes } = this.space.members;
    // No effort is counted, since the course of a search must not depend on what is cached.
    tools.effort.spend(0);
    this.filler(
      field,
      members.map((member) => nodes[member]),
    );
    for (let user = 0; user < field.length; user++)
      if (field[user] > limits[user] || field[user] === Infinity) field[user] = standing[user];
    return field;
  }
}
