import type { Region } from "@tree/distances/internal";
import type { Competitor } from "../competitor.js";

/**
 * What a site, or a region, would add for each user. With a linear gain, several sites together add
 * each user's greatest amount.
 */
export interface Offer {
  readonly region: Region;
  readonly users: Int32Array;
  readonly amounts: Float64Array;
  /** What its amounts exceed the current prices by. */
  worth: number;
  /** In how many steps of the last descent it was among the worthiest. */
  picks: number;
}

export function entriesOf(offers: readonly Offer[]): number {
  return offers.reduce((sum, { users }) => sum + users.length, 0);
}

/** The rival as one side sees it: one field, or a mixture of several that are equally likely. */
export class Opposition {
  readonly side: Competitor;
  /** The side's value with no new site. With a mixture, this and the amounts are rounded up. */
  readonly base: number;
  private readonly size: number;
  /** For each user, its distances in all the fields, in rising order. */
  private readonly rivals: Float64Array;
  /** What a user adds for each field in which it is won, and held. */
  private readonly perWon: Float64Array;
  private readonly perHeld: Float64Array;
  private readonly present: Float64Array;
  /** A site that is farther than this adds nothing. */
  private readonly farthest: Float64Array;
  private readonly users: Int32Array;
  private readonly amounts: Float64Array;

  constructor(side: Competitor, fields: readonly Float64Array[]) {
    const { existing, stakes } = side;
    const size = fields.length;
    this.side = side;
    this.size = size;
    this.rivals = new Float64Array(size * existing.length);
    this.farthest = existing.map((own, user) => {
      for (let field = 0; field < size; field++)
        this.rivals[user * size + field] = fields[field][user];
      if (size > 1) this.rivals.subarray(user * size, (user + 1) * size).sort();
      return Math.min(
        own - 1,
        this.rivals[(user + 1) * size - 1] + side.tools.tolerance,
        Number.MAX_VALUE,
      );
    });
    this.perWon = stakes.ofWon.map((weight) => Math.ceil(weight / size));
    this.perHeld = stakes.ofHeld.map((weight) => Math.ceil(weight / size));
    this.present = existing.map((own, user) => this.amountAt(user, own));
    this.base = this.present.reduce((sum, amount) => sum + amount, stakes.offset);
    this.users = new Int32Array(existing.length);
    this.amounts = new Float64Array(existing.length);
  }

  offerOf(region: Region): Offer {
    const { users, amounts, farthest, present } = this;
    const field = this.side.fieldOf(region);
    let count = 0;
    for (let user = 0; user < field.length; user++) {
      if (field[user] > farthest[user]) continue;
      users[count] = user;
      amounts[count] = this.amountAt(user, field[user]) - present[user];
      if (amounts[count] > 0) count++;
    }
    this.side.tools.effort.spend(field.length + 8 * count);
    return {
      region,
      users: users.slice(0, count),
      amounts: amounts.slice(0, count),
      worth: 0,
      picks: 0,
    };
  }

  private amountAt(user: number, distance: number): number {
    const { rivals, size } = this;
    const { tolerance } = this.side.tools;
    const end = (user + 1) * size;
    // The first field in which the user is held, and then the first in which it is won.
    let held = end - size;
    for (let high = end; held < high;) {
      const middle = (held + high) >> 1;
      if (distance <= rivals[middle] + tolerance) high = middle;
      else held = middle + 1;
    }
    let won = held;
    for (let high = end; won < high;) {
      const middle = (won + high) >> 1;
      if (distance < rivals[middle] - tolerance) high = middle;
      else won = middle + 1;
    }
    return this.perWon[user] * (end - won) + this.perHeld[user] * (end - held);
  }
}
