import { select } from "@tree/select";

/** Some edges, nodes or sites that lie close together. */
export interface Region {
  /** Its place in {@link Halving.all}. */
  readonly index: number;
  /** Their places in the list that is halved. Splitting the region reorders them. */
  readonly members: Int32Array;
  /** A spot on its rim, in the ruler's own terms. */
  readonly corner: number;
  halves?: readonly Region[];
}

/** Tells how far the members of a region are from a corner, and which corner is the farthest. */
export interface Ruler {
  readonly firstCorner: number;
  measure(region: Region, corner: number): { toMember: Float64Array; farthest: number };
}

/** Neither half gets less than this part of the members, so that regions are nested only O(log m) deep. */
const LEAST_PART = 1 / 8;

/** A list that is halved again and again, as far as the searches ask for it. */
export class Halving {
  /** The first is the whole list. */
  readonly all: Region[] = [];
  private readonly ruler: Ruler;

  constructor(count: number, ruler: Ruler) {
    this.ruler = ruler;
    this.add(
      new Int32Array(count).map((_, member) => member),
      ruler.firstCorner,
    );
  }

  halvesOf(region: Region): readonly Region[] {
    return (region.halves ??= this.split(region));
  }

  private add(members: Int32Array, corner: number): Region {
    const region = { index: this.all.length, members, corner, halves: undefined };
    this.all.push(region);
    return region;
  }

  /** Takes two corners that are far apart, and gives each the members that are nearer to it. */
  private split(region: Region): Region[] {
    const { members, corner } = region;
    const one = this.ruler.measure(region, corner);
    const keys = one.toMember;
    const nearer = subtractAndCount(keys, this.ruler.measure(region, one.farthest).toMember);
    const fewest = Math.ceil(LEAST_PART * members.length);
    const size = Math.max(fewest, Math.min(Math.floor(nearer), members.length - fewest));
    moveLeastToFront(members, keys, size);
    return [
      this.add(members.subarray(0, size), corner),
      this.add(members.subarray(size), one.farthest),
    ];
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

/** Reorders items so that the `count` with the least keys come first. */
function moveLeastToFront(items: Int32Array, keys: Float64Array, count: number): void {
  const limit = select(keys.slice(), count);
  const given = items.slice();
  let next = 0;
  for (let sign = -1; sign <= 1; sign++) {
    for (let index = 0; index < given.length; index++) {
      if (Math.sign(keys[index] - limit) === sign) items[next++] = given[index];
    }
  }
}
