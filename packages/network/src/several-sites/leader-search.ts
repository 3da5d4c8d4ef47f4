import type { Region } from "../distances/halving.js";
import { findBestSites } from "./best-sites.js";
import { completed, type Competitor, type Selection } from "./competitor.js";
import { Opposition } from "./cover/opposition.js";
import { Relaxation } from "./cover/relaxation.js";
import { FictitiousPlay } from "./fictitious-play.js";
import { Incumbent } from "./incumbent.js";
import { ReplyPool } from "./reply-pool.js";
import { moveSingly, TupleSearch, type Judge, type Tuple } from "./tuple-search.js";

const FIRST_ROUNDS = 16;
const MOST_ROUNDS = 4096;
const TUPLES_A_ROUND = 200;
/** A reply that comes within this part of all that is at stake is worth improving. */
const NEAR_MISS = 0.05;

/** What is known of the best plan. A search that is stopped leaves it true. */
export interface Progress {
  /** The leader's best sites whose best reply is proven. */
  readonly best: Incumbent;
  /** The sites to show, which are those once there are any. */
  plan: Selection;
  reply: Selection;
  isReplyProven: boolean;
}

/**
 * The search for the leader's sites, where both sides build. Only the tuples prove a plan in general, but
 * that may take too long. So it takes turns, of doubling length, with a search for better plans and bounds.
 */
export class LeaderSearch implements Judge {
  private readonly leader: Competitor;
  private readonly follower: Competitor;
  private readonly progress: Progress;
  private readonly best: Incumbent;
  private readonly pool: ReplyPool;
  private readonly play: FictitiousPlay;
  private readonly nearMiss: number;
  private mixedBound?: (tuple: Tuple) => number;

  constructor(leader: Competitor, follower: Competitor, progress: Progress) {
    const { ofWon, ofHeld, value } = leader.stakes;
    const [allWon, allHeld] = [ofWon, ofHeld].map((weights) => weights.reduce((a, b) => a + b, 0));
    this.leader = leader;
    this.follower = follower;
    this.progress = progress;
    this.best = progress.best;
    this.pool = new ReplyPool(leader, follower);
    this.play = new FictitiousPlay(leader, follower);
    this.nearMiss = NEAR_MISS * (value(allWon, allHeld) - value(0, 0));
  }

  run(): void {
    const { leader, best } = this;
    const tuples = new TupleSearch(leader, this, best);
    for (let rounds = FIRST_ROUNDS; !best.isSettled; rounds *= 2) {
      if (rounds <= MOST_ROUNDS) this.playRounds(rounds);
      if (rounds <= MOST_ROUNDS && rounds > FIRST_ROUNDS && leader.stakes.step > 0)
        this.boundByMixture();
      tuples.run(TUPLES_A_ROUND * rounds);
      best.cap(tuples.bound);
    }
  }

  bound(tuple: Tuple): number {
    const { value } = this.best;
    const mixed = this.mixedBound?.(tuple) ?? Infinity;
    return mixed <= value
      ? mixed
      : Math.min(mixed, this.pool.bound(tuple, value, value + this.nearMiss));
  }

  settle(selection: Selection): void {
    const { leader, follower, best, pool, progress } = this;
    const plan = completed(selection, leader.count);
    const hasPlan = best.selection.length > 0;
    const bound = pool.bound(
      plan.map((member) => leader.alone(member)),
      best.value,
      Infinity,
    );
    if (hasPlan && bound <= best.value) return;

    const reply: Incumbent = new Incumbent(-best.value, () => {
      if (!hasPlan) Object.assign(progress, { plan, reply: reply.selection });
    });
    if (pool.first.length > 0) reply.offer(pool.first, -bound);
    findBestSites(follower, leader.fieldWith(plan), reply);
    pool.add(completed(reply.selection, follower.count));
    this.play.suggest([], reply.selection);
    if (hasPlan && -reply.value <= best.value) return;
    Object.assign(progress, { plan, reply: reply.selection, isReplyProven: true });
    best.offer(plan, -reply.value);
    this.play.suggest(plan, []);
  }

  /** Tries the plans that the leader comes to in the later rounds, and then moves the best one's sites. */
  private playRounds(rounds: number): void {
    const { best, progress } = this;
    const { value } = best;
    for (let round = 1; round <= rounds && !best.isSettled; round++) {
      const { plan, reply } = this.play.play();
      if (!progress.isReplyProven) Object.assign(progress, { plan, reply });
      if (progress.isReplyProven || round === rounds) this.settle(plan);
    }
    if (best.value > value) moveSingly(this.leader, this, best);
  }

  /** No plan does better against its best reply than against a mixture of replies. */
  private boundByMixture(): void {
    const { leader, best, play } = this;
    const opposition = new Opposition(leader, play.mixture);
    const relaxation = new Relaxation(opposition, best, (team) => {
      play.suggest(team.selection, []);
    });
    relaxation.tighten();
    this.settle(relaxation.team.selection);

    // A tuple adds no more than the prices, and the greatest worth in each of its regions.
    const { offers, prices } = relaxation;
    prices.bound(offers, leader.count);
    const base = prices.ofUser.reduce((sum, price) => sum + price, opposition.base);
    const worths = new Float64Array(leader.keyCount)
      .fill(NaN)
      .fill(-Infinity, 0, leader.candidates.length);
    for (const { region, worth } of offers)
      for (const member of region.members) worths[member] = worth;
    const worthOf = (region: Region): number => {
      const key = leader.keyOf(region);
      if (Number.isNaN(worths[key]))
        worths[key] = region.members.reduce(
          (most, member) => Math.max(most, worths[member]),
          -Infinity,
        );
      return worths[key];
    };
    const { step } = leader.stakes;
    this.mixedBound = (tuple) => {
      let sum = base;
      for (const region of tuple) sum += worthOf(region);
      return step * Math.floor(sum / step);
    };
  }
}
