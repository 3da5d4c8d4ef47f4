import type { Region } from "@tree/distances/internal";
import type { Competitor, Selection } from "./competitor.js";
import { entriesOf, type Offer } from "./cover/opposition.js";
import { shortlist } from "./cover/shortlist.js";
import { teamOf } from "./cover/swaps.js";

/** An offer whose amounts are summed over the rival's answers so far. */
interface RunningOffer extends Offer {
  readonly distances: Float64Array;
}

/** A mixture takes this many numbers at most. */
const MOST_MIXED_DISTANCES = 4e6;
const MOST_MIXED_ANSWERS = 1024;
/** Amounts stay whole and their sums exact for so many rounds. Else swaps could go round in a circle. */
const MOST_ROUNDS = 2 ** 13;

/**
 * Each side in turn answers, by swaps, all that the other has done so far. The leader's answers are good
 * plans, and the follower's come near the mixture of replies that is the hardest to beat.
 */
export class FictitiousPlay {
  private readonly leader: Learner;
  private readonly follower: Learner;
  private round = 0;
  /** The fields of the follower's latest answers. */
  readonly mixture: Float64Array[] = [];
  private readonly mostMixed: number;

  constructor(leader: Competitor, follower: Competitor) {
    this.leader = new Learner(leader, follower);
    this.follower = new Learner(follower, leader);
    this.mostMixed = Math.min(
      MOST_MIXED_ANSWERS,
      Math.ceil(MOST_MIXED_DISTANCES / leader.existing.length),
    );
  }

  get isOver(): boolean {
    return this.round >= MOST_ROUNDS;
  }

  /** Plays one more round, and returns both answers. */
  play(): { plan: Selection; reply: Selection } {
    const { leader, follower, mixture } = this;
    // Later answers weigh more, so that the poor first ones fade.
    const weight = ++this.round;
    const reply = follower.answer();
    mixture.push(leader.learn(reply, weight));
    while (mixture.length > Math.min(this.mostMixed, Math.ceil((3 * this.round) / 4)))
      mixture.shift();
    const plan = leader.answer();
    follower.learn(plan, weight);
    return { plan, reply };
  }

  /** Lets the sides use sites that other searches have found to be good. */
  suggest(plan: Selection, reply: Selection): void {
    this.leader.suggest(plan);
    this.follower.suggest(reply);
  }
}

class Learner {
  private readonly side: Competitor;
  private readonly rival: Competitor;
  private readonly offers: RunningOffer[];
  private readonly listed: Set<number>;
  private team: RunningOffer[] = [];
  /** The rival's latest fields, from which an offer that comes late gets its amounts. */
  private readonly seen: Float64Array[] = [];
  private totalWeight = 0;

  constructor(side: Competitor, rival: Competitor) {
    this.side = side;
    this.rival = rival;
    this.offers = shortlist(side, (region) => this.offerOf(region));
    this.listed = new Set(this.offers.map(({ region }) => region.members[0]));
    this.learn([], 1);
  }

  answer(): Selection {
    const team = teamOf(this.side, this.team);
    if (this.team.length === 0) team.fillUp(this.offers, this.side.count);
    this.team = team.improve(this.offers).offers;
    return team.selection;
  }

  /** Adds an answer of the rival's to the amounts, and returns its field. */
  learn(answer: Selection, weight: number): Float64Array {
    this.side.tools.effort.spend(2 * entriesOf(this.offers));
    const field = this.rival.fieldWith(answer);
    this.add(this.offers, field, weight);
    this.totalWeight += weight;
    if (this.seen.push(field) > 32) this.seen.shift();
    return field;
  }

  suggest(selection: Selection): void {
    const { listed, seen, side } = this;
    const added = Array.from(new Set(selection))
      .filter((member) => !listed.has(member))
      .map((member) => this.offerOf(side.alone(member)));
    for (const field of seen) this.add(added, field, this.totalWeight / seen.length);
    for (const offer of added) {
      listed.add(offer.region.members[0]);
      this.offers.push(offer);
    }
  }

  private add(offers: readonly RunningOffer[], rival: Float64Array, weight: number): void {
    const { existing, stakes, tools } = this.side;
    const { tolerance } = tools;
    const scale = weight / MOST_ROUNDS ** 2;
    const ifWon = stakes.ofWon.map((stake, user) =>
      existing[user] < rival[user] - tolerance ? 0 : Math.ceil(stake * scale),
    );
    const ifHeld = stakes.ofHeld.map((stake, user) =>
      existing[user] <= rival[user] + tolerance ? 0 : Math.ceil(stake * scale),
    );
    for (const { users, amounts, distances } of offers) {
      for (let entry = 0; entry < users.length; entry++) {
        const user = users[entry];
        const lead = rival[user] - distances[entry];
        amounts[entry] +=
          ifWon[user] * Number(lead > tolerance) + ifHeld[user] * Number(lead >= -tolerance);
      }
    }
  }

  /** With the users to whom the site could ever matter, and no amounts yet. */
  private offerOf(region: Region): RunningOffer {
    const { side, rival } = this;
    const field = side.fieldOf(region);
    const near: number[] = [];
    for (let user = 0; user < field.length; user++) {
      if (
        field[user] < side.existing[user] &&
        field[user] <= rival.existing[user] + side.tools.tolerance
      )
        near.push(user);
    }
    const distances = new Float64Array(near).map((user) => field[user]);
    return {
      region,
      users: new Int32Array(near),
      distances,
      amounts: new Float64Array(near.length),
      worth: 0,
      picks: 0,
    };
  }
}
