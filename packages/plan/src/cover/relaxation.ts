import type { Region } from "@tree/distances/internal";
import type { Incumbent } from "../incumbent.js";
import { entriesOf, type Offer, type Opposition } from "./opposition.js";
import { hopeful, Prices } from "./prices.js";
import { teamOf, type Team } from "./swaps.js";

/** Where the budget has this much for each pair of a user and a candidate, regions are not worth their cost. */
const AMPLE_BYTES_A_PAIR = 100;
/** An entry of an offer takes 12 bytes, and the offers may have a quarter of the budget. */
const BYTES_AN_ENTRY = 48;
const STEPS_A_ROUND = 25;
const MOST_ROUNDS = 80;

/**
 * Bounds what a side can add against an opposition, and drops the candidates that cannot be in a
 * selection that beats an incumbent. A region's offer stands in for those of all its sites.
 */
export class Relaxation {
  /** They hold each candidate that is still of interest, once. */
  offers: Offer[];
  readonly prices: Prices;
  /** The best sites that have been met. */
  team: Team;
  private readonly opposition: Opposition;
  private readonly best: Incumbent;
  private readonly onTeam: (team: Team) => void;

  /** @param onTeam - Gets each team that adds more than those before it. */
  constructor(opposition: Opposition, best: Incumbent, onTeam: (team: Team) => void) {
    const { side } = opposition;
    const { length } = side.existing;
    this.opposition = opposition;
    this.best = best;
    this.onTeam = onTeam;
    const offerAt = (member: number): Offer => opposition.offerOf(side.alone(member));
    const isSmall = side.candidates.length * length * AMPLE_BYTES_A_PAIR <= side.tools.budget;
    this.offers = isSmall
      ? Array.from(side.candidates, (_, member) => offerAt(member))
      : this.firstRegions().map((region) => opposition.offerOf(region));
    const singles = isSmall
      ? this.offers
      : this.offers.map(({ region: { members } }) => offerAt(members[members.length >> 1]));
    this.prices = new Prices(this.offers, length, side.tools.effort);
    this.team = teamOf(side, best.selection.map(offerAt))
      .fillUp(singles, side.count)
      .improve(singles);
    onTeam(this.team);
  }

  /** The least amount that would beat the incumbent. */
  get wanted(): number {
    return this.best.value + this.opposition.side.stakes.step - this.opposition.base;
  }

  /** Steps are taken among the worthiest offers alone. Each round then looks at them all. */
  tighten(): void {
    const { prices, best } = this;
    const { count } = this.opposition.side;
    const coreSize = 6 * count + 40;
    for (let round = 0; ; round++) {
      const bound = prices.bound(this.offers, count);
      this.capAt(bound);
      this.offers = hopeful(this.offers, count, bound, this.wanted).sort(
        (a, b) => b.worth - a.worth,
      );
      if (best.isSettled || round === MOST_ROUNDS) return;
      const hasSplit = this.split(coreSize);
      if (prices.isSpent && !hasSplit) return;
      if (hasSplit) prices.resume();

      const core = this.offers.slice(0, coreSize);
      for (const offer of this.team.offers) if (!core.includes(offer)) core.push(offer);
      const { amount } = this.team;
      prices.descend(core, count, amount, Math.max(this.wanted, amount + 1), STEPS_A_ROUND);
      this.tryWorthiest(core);
    }
  }

  /** Splits regions until only single sites are left, and tells whether the memory sufficed for that. */
  splitAll(): boolean {
    while (!this.best.isSettled && this.split(Infinity)) {
      const { count } = this.opposition.side;
      this.offers = hopeful(this.offers, count, this.prices.bound(this.offers, count), this.wanted);
    }
    return this.offers.every(isSingle);
  }

  /** Takes a bound on what the sites add, and rounds it down to a value that can be. */
  capAt(amount: number): void {
    const { base, side } = this.opposition;
    this.best.cap(side.stakes.step * Math.floor((base + amount) / side.stakes.step));
  }

  consider(team: Team): void {
    if (team.amount > this.team.amount) this.onTeam((this.team = team));
  }

  /** The sites that the prices favour are a good start for swaps. */
  private tryWorthiest(offers: readonly Offer[]): void {
    const { side } = this.opposition;
    const singles = offers.filter(isSingle).sort((a, b) => b.worth - a.worth);
    this.consider(teamOf(side, singles.slice(0, side.count)).improve(singles));
    if (!offers.every(isSingle)) this.consider(teamOf(side, this.team.offers).improve(singles));
  }

  /** Halves the regions among the first offers, and tells whether there were any. */
  private split(first: number): boolean {
    const { opposition, offers } = this;
    let entries = entriesOf(offers);
    const { length } = offers;
    const mostEntries = opposition.side.tools.budget / BYTES_AN_ENTRY;
    for (let index = 0; index < Math.min(first, length) && entries < mostEntries; index++) {
      if (isSingle(offers[index])) continue;
      entries += offers[index].users.length;
      const [one, other] = opposition.side.regions
        .halvesOf(offers[index].region)
        .map((half) => opposition.offerOf(half));
      offers[index] = one;
      offers.push(other);
    }
    if (offers.length === length) return false;
    this.prices.bound(offers, opposition.side.count);
    offers.sort((a, b) => b.worth - a.worth);
    return true;
  }

  private firstRegions(): Region[] {
    const { regions, count, candidates, tools } = this.opposition.side;
    const largest = Math.max(
      1,
      Math.min(Math.sqrt(candidates.length), candidates.length / (2 * count)),
    );
    const first: Region[] = [];
    for (let open = [regions.all[0]], region; (region = open.pop());) {
      tools.effort.spend(region.members.length);
      if (region.members.length > largest) open = open.concat(regions.halvesOf(region));
      else first.push(region);
    }
    return first;
  }
}

function isSingle({ region }: Offer): boolean {
  return region.members.length === 1;
}
