import type { Region } from "@tree/distances/internal";
import type { SiteFields } from "./site-fields.js";

/** For a number on each member: the greatest sum that a selection inside a tuple can have. */
export class RegionSums {
  private readonly side: SiteFields;
  private readonly numbers: Float64Array;
  /** For each region that was asked for, its greatest numbers in falling order. */
  private readonly greatest: (Float64Array | undefined)[];

  constructor(side: SiteFields, numbers: Float64Array) {
    this.side = side;
    this.numbers = numbers;
    this.greatest = new Array<undefined>(side.keyCount).fill(undefined);
  }

  /** O(sites), once the regions are known. */
  of(tuple: readonly Region[]): number {
    let sum = 0;
    for (let place = 0, rank = 0; place < tuple.length; place++) {
      const region = tuple[place];
      const { members } = region;
      rank = place > 0 && region === tuple[place - 1] ? rank + 1 : 0;
      if (members.length > 1) sum += this.greatestOf(region)[rank];
      else if (members.length > 0) sum += this.numbers[members[0]];
    }
    return sum;
  }

  private greatestOf(region: Region): Float64Array {
    const { side, numbers } = this;
    const { members } = region;
    return (this.greatest[side.keyOf(region)] ??= new Float64Array(members.length)
      .map((_, place) => numbers[members[place]])
      .sort()
      .slice(-side.space.count)
      .reverse());
  }
}
