import { select } from "@tree/select";
import { indexOfGreatest } from "../paths/dijkstra.js";

/** Some edges, nodes or sites that lie close together. */
export interface Region {
  /** Its place in {@link Halving.all}. */
  readonly index: number;
  /** Their places in the list that is halved. Splitting the region reorders them. */
  readonly members: Int32Array;
  halves?: readonly Region[];
}

/** Tells about how far each of some members of a list is from one member, `corner`. */
export type Ruler = (members: Int32Array, corner: number) => Float64Array;

/** Neither half gets less than this part of the members, so that regions are nested only O(log m) deep. */
const LEAST_PART = 1 / 8;

/** A list that is halved again and again, as far as the searches ask for it. */
export class Halving {
  /** The first is the whole list. */
  readonly all: Region[] = [];
  private readonly ruler: Ruler;
  /** How far each member is from a corner of the smallest region that it is in. */
  private readonly toCorner: Float64Array;

  constructor(count: number, ruler: Ruler) {
    this.ruler = ruler;
    this.toCorner = new Float64Array(count);
    this.add(new Int32Array(count).map((_, member) => member));
  }

  halvesOf(region: Region): readonly Region[] {
    return (region.halves ??= this.split(region));
  }

  private add(members: Int32Array): Region {
    const region = { index: this.all.length, members, halves: undefined };
    this.all.push(region);
    return region;
  }

  /** Takes two members that are far apart, its corners, and gives each half the members nearer to one of them. */
  private split({ index, members }: Region): Region[] {
    const { toCorner } = this;
    if (index === 0) toCorner.set(this.ruler(members, 0));
    const keys = new Float64Array(members.length);
    for (let place = 0; place < keys.length; place++) keys[place] = toCorner[members[place]];
    const toFarthest = this.ruler(members, members[indexOfGreatest(keys)]);
    const nearer = subtractAndCount(keys, toFarthest);
    const fewest = Math.ceil(LEAST_PART * members.length);
    const size = Math.max(fewest, Math.min(Math.floor(nearer), members.length - fewest));
    const given = members.slice();
    leastFirst(keys, size).forEach((from, place) => {
      members[place] = given[from];
      if (place >= size) toCorner[given[from]] = toFarthest[from];
    });
    return [this.add(members.subarray(0, size)), this.add(members.subarray(size))];
  }
}

/** Takes `other` from `keys`, and counts those that fall below 0. A 0 counts half. */
function subtractAndCount(keys: Float64Array, other: Float64Array): number {
  let count = 0;
  for (let index = 0; index < keys.length; index++) {
    keys[index] -= other[index];
    count += (1 - Math.sign(keys[index])) / 2;
  }
  return count;
}

/** The indexes of the keys, with those of the `count` least first. */
function leastFirst(keys: Float64Array, count: number): Int32Array {
  const limit = select(keys.slice(), count);
  const order = new Int32Array(keys.length);
  let next = 0;
  for (let sign = -1; sign <= 1; sign++) {
    for (let index = 0; index < keys.length; index++) {
      if (Math.sign(keys[index] - limit) === sign) order[next++] = index;
    }
  }
  return order;
}
