import { findBestSites } from "./best-sites.js";
import { completed, type Competitor, type Selection } from "./competitor.js";
import { Opposition } from "./cover/opposition.js";
import { Relaxation } from "./cover/relaxation.js";
import { tupleBound } from "./cover/tuple-bound.js";
import type { Duel } from "./describe-plan.js";
import { FictitiousPlay } from "./fictitious-play.js";
import { Incumbent } from "./incumbent.js";
import { ReplyPool } from "./reply-pool.js";
import { moveSingly, TupleSearch, type Judge, type Tuple } from "./tuple-search.js";

const FIRST_ROUNDS = 16;
/** The effort of the first turn, for each user. */
const FIRST_TURN = 10_000;
/** The play's turns grow only while one closes this part of the gap to the bound. */
const LEAST_NARROWING = 0.01;
/** A reply that comes within this part of all that is at stake is worth improving. */
const NEAR_MISS = 0.05;

/**
 * The search for the leader's sites, where both sides build. Only the tuples prove a plan in general, but
 * that may take too long. So it takes turns, of doubling length, with a search for better plans and bounds.
 */
export class LeaderSearch implements Judge {
  /** The incumbent with its best reply, and before there is one, the latest guess. */
  duel: Duel = { plan: [], reply: [], isReplyProven: false };
  private readonly leader: Competitor;
  private readonly follower: Competitor;
  private readonly best: Incumbent;
  private readonly pool: ReplyPool;
  private readonly nearMiss: number;
  private fictitiousPlay?: FictitiousPlay;
  private mixedBound?: (tuple: Tuple) => number;

  constructor(leader: Competitor, follower: Competitor, best: Incumbent) {
    const { ofWon, ofHeld, value } = leader.stakes;
    const [allWon, allHeld] = [ofWon, ofHeld].map((weights) => weights.reduce((a, b) => a + b, 0));
    this.leader = leader;
    this.follower = follower;
    this.best = best;
    this.pool = new ReplyPool(leader, follower);
    this.nearMiss = NEAR_MISS * (value(allWon, allHeld) - value(0, 0));
  }

  run(): void {
    const { leader, best } = this;
    const tuples = new TupleSearch(leader, this, best);
    const { effort } = leader.tools;
    let forPlay = FIRST_TURN * (leader.existing.length + 1);
    let unmovable: Selection | undefined;
    this.findFirstPlan();
    for (let turn = forPlay; !best.isSettled; turn *= 2) {
      const gap = best.ceiling - best.value;
      if (!this.play.isOver) this.playOn(effort.allow(forPlay));
      if (best.ceiling - best.value <= (1 - LEAST_NARROWING) * gap) forPlay *= 2;
      if (best.selection !== unmovable && moveSingly(leader, this, best, effort.allow(turn)))
        unmovable = best.selection;
      tuples.run(effort.allow(turn));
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
    const { leader, follower, best, pool } = this;
    const plan = completed(selection, leader.count);
    const hasPlan = best.selection.length > 0;
    const bound = pool.bound(
      plan.map((member) => leader.alone(member)),
      best.value,
      Infinity,
    );
    if (hasPlan && bound <= best.value) return;

    const reply: Incumbent = new Incumbent(-best.value, () => {
      if (!hasPlan) this.duel = { plan, reply: reply.selection, isReplyProven: false };
    });
    if (pool.first.length > 0) reply.offer(pool.first, -bound);
    findBestSites(follower, leader.fieldWith(plan), reply);
    pool.add(completed(reply.selection, follower.count));
    this.play.suggest([], reply.selection);
    if (hasPlan && -reply.value <= best.value) return;
    this.duel = { plan, reply: reply.selection, isReplyProven: true };
    best.offer(plan, -reply.value);
    this.play.suggest(plan, []);
  }

  /** Setting it up takes time, so that waits until the search can be stopped. */
  private get play(): FictitiousPlay {
    return (this.fictitiousPlay ??= new FictitiousPlay(this.leader, this.follower));
  }

  private findFirstPlan(): void {
    for (let round = 0; round < FIRST_ROUNDS; round++)
      this.duel = { ...this.play.play(), isReplyProven: false };
    this.settle(this.duel.plan);
  }

  /** Tries each plan that the leader comes to. */
  private playOn(goesOn: () => boolean): void {
    const { best, play } = this;
    while (goesOn() && !best.isSettled && !play.isOver) this.settle(play.play().plan);
    if (this.leader.stakes.step > 0 && !best.isSettled) this.boundByMixture();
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
    this.mixedBound = tupleBound(opposition, relaxation);
  }
}
