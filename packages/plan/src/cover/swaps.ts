import { MinHeap } from "@tree/select";
import type { Effort } from "../effort.js";
import type { Competitor, Selection } from "../competitor.js";
import type { Offer } from "./opposition.js";

/** Some offers of single sites, and what they add together. */
export class Team<Kind extends Offer = Offer> {
  readonly offers: Kind[];
  amount = 0;
  private readonly effort: Effort;
  /** Each user's greatest amount, the place of the offer that gives it, and the second greatest. */
  private readonly greatest: Float64Array;
  private readonly giver: Int32Array;
  private readonly second: Float64Array;
  /** What the team would lose without each offer. */
  private losses = new Float64Array(0);

  constructor(offers: readonly Kind[], userCount: number, effort: Effort) {
    this.offers = offers.slice();
    this.effort = effort;
    this.greatest = new Float64Array(userCount);
    this.giver = new Int32Array(userCount);
    this.second = new Float64Array(userCount);
    this.recount();
  }

  get selection(): Selection {
    return this.offers.map(({ region }) => region.members[0]);
  }

  /** Adds the offer that adds the most, again and again. What one adds can only fall, so few are looked at. */
  fillUp(offers: readonly Kind[], count: number): this {
    const waiting = new MinHeap();
    for (let index = 0; index < offers.length; index++) waiting.push(-Infinity, index);
    while (this.offers.length < count && waiting.size > 0) {
      const index = waiting.pop();
      const added = excess(offers[index], this.greatest);
      if (waiting.size > 0 && added < -waiting.leastKey) waiting.push(-added, index);
      else this.count(this.offers.push(offers[index]) - 1);
    }
    this.recount();
    return this;
  }

  /** Swaps one of the team for one of these, while that adds something. */
  improve(offers: readonly Kind[]): this {
    const losses = this.losses.slice();
    for (let index = 0, unused = 0; unused < offers.length; index = (index + 1) % offers.length) {
      unused++;
      const added = this.tryOut(offers[index], losses);
      let cheapest = 0;
      for (let place = 1; place < losses.length; place++)
        if (losses[place] < losses[cheapest]) cheapest = place;
      if (!(added > losses[cheapest])) continue;
      this.effort.spend(2 * this.greatest.length);
      this.offers[cheapest] = offers[index];
      this.recount();
      unused = 0;
    }
    return this;
  }

  /** What an offer would add. It also writes what each of the team would then be missed by. */
  private tryOut({ users, amounts }: Offer, losses: Float64Array): number {
    const { greatest, giver, second } = this;
    for (let place = 0; place < losses.length; place++) losses[place] = this.losses[place];
    this.effort.spent += 2 * (users.length + losses.length);
    let added = 0;
    for (let entry = 0; entry < users.length; entry++) {
      const user = users[entry];
      const amount = amounts[entry];
      if (amount <= second[user]) continue;
      if (amount > greatest[user]) added += amount - greatest[user];
      losses[giver[user]] -= Math.min(amount, greatest[user]) - second[user];
    }
    return added;
  }

  private recount(): void {
    const { greatest, giver, second } = this;
    greatest.fill(0);
    second.fill(0);
    for (let place = 0; place < this.offers.length; place++) this.count(place);
    const losses = (this.losses = new Float64Array(this.offers.length));
    let amount = 0;
    for (let user = 0; user < greatest.length; user++) {
      if (greatest[user] === 0) continue;
      amount += greatest[user];
      losses[giver[user]] += greatest[user] - second[user];
    }
    this.amount = amount;
  }

  private count(place: number): void {
    const { greatest, giver, second } = this;
    const { users, amounts } = this.offers[place];
    for (let entry = 0; entry < users.length; entry++) {
      const user = users[entry];
      const amount = amounts[entry];
      if (amount > greatest[user]) {
        second[user] = greatest[user];
        greatest[user] = amount;
        giver[user] = place;
      } else if (amount > second[user]) {
        second[user] = amount;
      }
    }
  }
}

export function teamOf<Kind extends Offer>(
  { existing, tools }: Competitor,
  offers: readonly Kind[],
): Team<Kind> {
  return new Team(offers, existing.length, tools.effort);
}

/** By how much an offer's amounts exceed a level for each user. */
export function excess({ users, amounts }: Offer, level: Float64Array): number {
  let twice = 0;
  for (let entry = 0; entry < users.length; entry++) {
    const difference = amounts[entry] - level[users[entry]];
    // This spares a branch that no processor can predict.
    twice += difference + Math.abs(difference);
  }
  return twice / 2;
}
