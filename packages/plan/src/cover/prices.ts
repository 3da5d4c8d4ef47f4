import type { Effort } from "../effort.js";
import { entriesOf, type Offer } from "./opposition.js";
import { excess } from "./swaps.js";

/** How much of the last direction stays in the next. It damps the zigzag of plain subgradient steps. */
const MOMENTUM = 0.8;
const FIRST_PACE = 1.5;
const RESUMED_PACE = 0.5;
const PATIENCE = 8;
const LEAST_PACE = 0.02;

/**
 * The Lagrangian bound. Put any price on each user: then no `count` offers add more than the sum of the
 * prices and of the `count` greatest worths. Prices are whole numbers, so the bound is exact.
 */
export class Prices {
  readonly ofUser: Float64Array;
  /** Each user's greatest amount. No price needs to be higher. */
  private readonly top: Float64Array;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;
  private readonly effort: Effort;
  private pace = FIRST_PACE;

  constructor(offers: readonly Offer[], userCount: number, effort: Effort, start?: Float64Array) {
    this.top = new Float64Array(userCount);
    for (const offer of offers) raiseTo(this.top, offer);
    this.ofUser = start ?? this.top.map((amount) => Math.floor(amount / 2));
    this.direction = new Float64Array(userCount);
    this.trial = new Float64Array(userCount);
    this.effort = effort;
  }

  /** Whether the steps have become too short to be of use. */
  get isSpent(): boolean {
    return this.pace < LEAST_PACE;
  }

  /** Lets the steps be long again, after the offers have changed. */
  resume(): void {
    this.pace = Math.max(this.pace, RESUMED_PACE);
  }

  /** Sets the offers' worths, moves the `count` worthiest to the front, and returns the bound. */
  bound(offers: Offer[], count: number, prices = this.ofUser): number {
    this.effort.spend(entriesOf(offers) + 4 * prices.length);
    for (const offer of offers) offer.worth = excess(offer, prices);
    moveWorthiestToFront(offers, count);
    let sum = 0;
    for (let user = 0; user < prices.length; user++) sum += prices[user];
    for (let place = 0; place < Math.min(count, offers.length); place++) sum += offers[place].worth;
    return sum;
  }

  /**
   * Lowers the bound by subgradient steps, until it is less than `wanted`.
   *
   * @param target - An amount that some offers reach. The steps aim at it.
   */
  descend(offers: Offer[], count: number, target: number, wanted: number, steps: number): number {
    const { ofUser, trial } = this;
    trial.set(ofUser);
    for (const offer of offers) offer.picks = 0;
    let least = Infinity;
    for (let step = 0, idle = 0; step < steps && least >= wanted && !this.isSpent; step++) {
      const bound = this.bound(offers, count, trial);
      if (bound < least) {
        least = bound;
        ofUser.set(trial);
        idle = 0;
      } else if (++idle >= PATIENCE) {
        this.pace /= 2;
        idle = 0;
      }
      this.step(offers, Math.min(count, offers.length), bound - target);
    }
    return this.bound(offers, count);
  }

  /** A user whom several of the chosen offers want gets dearer, and one whom none wants gets cheaper. */
  private step(offers: readonly Offer[], count: number, gap: number): void {
    const { trial, direction, top } = this;
    for (let place = 0; place < count; place++) {
      const { users, amounts } = offers[place];
      offers[place].picks++;
      for (let entry = 0; entry < users.length; entry++) {
        direction[users[entry]] += Number(amounts[entry] > trial[users[entry]]);
      }
    }
    let norm = 0;
    for (let user = 0; user < trial.length; user++) {
      let change = direction[user] - 1;
      if (change < 0 ? trial[user] <= 0 : trial[user] >= top[user]) change = 0;
      direction[user] = change;
      norm += top[user] * change * change;
    }
    const length = norm > 0 ? (this.pace * gap) / norm : 0;
    for (let user = 0; user < trial.length; user++) {
      const price = Math.floor(trial[user] + length * top[user] * direction[user]);
      trial[user] = price < 0 ? 0 : price > top[user] ? top[user] : price;
      direction[user] *= MOMENTUM;
    }
  }
}

export function raiseTo(level: Float64Array, { users, amounts }: Offer): void {
  for (let entry = 0; entry < users.length; entry++) {
    if (amounts[entry] > level[users[entry]]) level[users[entry]] = amounts[entry];
  }
}

/** Leaves the `count` worthiest offers first, by falling worth. It is quick if most were there already. */
function moveWorthiestToFront(offers: Offer[], count: number): void {
  for (let index = 1; index < offers.length; index++) {
    const offer = offers[index];
    let place = Math.min(index, count - 1);
    if (index >= count) {
      if (offer.worth <= offers[place].worth) continue;
      offers[index] = offers[place];
    }
    for (; place > 0 && offers[place - 1].worth < offer.worth; place--)
      offers[place] = offers[place - 1];
    offers[place] = offer;
  }
}

/** The offers that can be among `count` that add `wanted`, by the worths of the last bound. */
export function hopeful(
  offers: readonly Offer[],
  count: number,
  bound: number,
  wanted: number,
): Offer[] {
  const others = bound - (offers.at(count - 1)?.worth ?? 0);
  return bound < wanted ? [] : offers.filter(({ worth }) => others + worth >= wanted);
}
