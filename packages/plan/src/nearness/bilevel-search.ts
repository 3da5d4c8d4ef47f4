import type { Work } from "@tree/graph/internal";
import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import type { Incumbents } from "../search/incumbents.js";
import type { BestReplies } from "./best-replies.js";
import type { Competitor } from "./competitor.js";
import { searchOfCover } from "./cover/best-cover.js";
import { isSingle } from "./cover/column.js";
import { RivalMixture } from "./cover/rival-mixture.js";
import { RootBound } from "./cover/root-bound.js";
import { tupleBound } from "./cover/tuple-bound.js";
import { FictitiousPlay } from "./fictitious-play.js";
import { ReplyPool } from "./reply-pool.js";
import { moveSingly, tupleOf, TupleSearch, type Tuple, type TupleBounds } from "./tuple-search.js";

const FIRST_ROUNDS = 16;
/** The effort of the first turn, for each user. */
const FIRST_TURN = 10_000;
/** With no more plans than this, the tuples have a turn before all else. */
const FEW_PLANS = 2000;
/** The play's turns grow only while one closes this part of the gap to the bound. */
const LEAST_NARROWING = 0.01;
/** A reply that comes within this part of all that is at stake is worth improving. */
const NEAR_MISS = 0.05;
/** With the bound this near, it is worth listing the plans that do well against the mixture. */
const NEAR_BOUND = 0.02;

/**
 * The search for the leader's plan, where both sides choose. The tuples prove a plan in any case, but
 * that may take too long. So they take turns, of doubling length, with searches for better plans and bounds.
 */
export class BilevelSearch implements TupleBounds {
  private readonly replies: BestReplies;
  private readonly leader: Competitor;
  private readonly room: Room;
  private readonly best: Incumbents;
  private readonly pool: ReplyPool;
  private readonly play: FictitiousPlay;
  /** The difference between winning all users and none. */
  private readonly span: number;
  private mixedBound?: (tuple: Tuple) => number;

  constructor(replies: BestReplies, best: Incumbents) {
    const { leader } = replies;
    const { ofWon, ofHeld, value } = leader.payoff;
    const [allWon, allHeld] = [ofWon, ofHeld].map((weights) => weights.reduce((a, b) => a + b, 0));
    this.replies = replies;
    this.leader = leader;
    this.room = new Room(leader.space);
    this.best = best;
    this.pool = new ReplyPool(replies);
    this.play = new FictitiousPlay(replies);
    this.span = value(allWon, allHeld) - value(0, 0);
  }

  // eslint-disable-next-line require-yield
  *run(): Work<void> {
    const { leader, best, room } = this;
    const { effort } = leader.tools;
    let forPlay = FIRST_TURN * (leader.standing.length + 1);
    let unmovable: Selection | undefined;
    this.findFirstPlan();
    const tuples = new TupleSearch(leader, this, best, room);
    const searchTuples = (steps: number): void => {
      tuples.run(effort.allow(steps));
      best.cap(tuples.bound);
    };
    if (leader.space.size ** leader.space.count <= FEW_PLANS) searchTuples(forPlay);
    for (let turn = forPlay; !best.isSettled; turn *= 2) {
      const gap = best.ceiling - best.threshold;
      if (!this.play.isOver) this.playOn(effort.allow(forPlay));
      if (best.step > 0 && !best.isSettled) this.boundByMixture(turn);
      if (!(best.ceiling - best.threshold > (1 - LEAST_NARROWING) * gap)) forPlay *= 2;
      const { selection } = best.kept[0];
      if (selection !== unmovable && moveSingly(leader, this, best, room, effort.allow(turn)))
        unmovable = best.kept[0].selection;
      searchTuples(turn);
    }
  }

  readonly bound = (tuple: Tuple): number => {
    const { best } = this;
    const mixed = this.mixedBound?.(tuple) ?? Infinity;
    if (!best.isHopeful(mixed)) return mixed;
    const near = best.threshold + NEAR_MISS * this.span;
    return Math.min(mixed, this.pool.bound(tuple, best.threshold, near));
  };

  readonly settle = (plan: Selection): void => {
    const { best, pool, play } = this;
    if (best.has(plan)) return;
    if (!best.isHopeful(pool.bound(tupleOf(this.leader, plan), best.threshold, Infinity))) return;
    const reply = this.replies.settle(plan, best, pool.first).selection;
    pool.add(reply);
    play.suggest(best.has(plan) ? plan : [], reply);
  };

  private findFirstPlan(): void {
    const { best, play } = this;
    let selection: Selection = [];
    for (let round = 0; round < FIRST_ROUNDS; round++) {
      selection = play.play();
      best.guess = { selection, reply: play.replyTo(selection) };
    }
    this.settle(selection);
  }

  /** Tries each plan that the leader comes to. */
  private playOn(goesOn: () => boolean): void {
    const { best, play } = this;
    while (goesOn() && !best.isSettled && !play.isOver) this.settle(play.play());
  }

  /** No plan does better against its best reply than against a mixture of replies. */
  private boundByMixture(steps: number): void {
    const { leader, best, play, room } = this;
    const settle = (members: Selection): void => {
      this.settle(room.filledFrom(members).completed());
    };
    const root = new RootBound(new RivalMixture(leader, play.mixture), room, best, (favourite) => {
      play.suggest(favourite.selection, []);
    });
    root.tighten();
    settle(root.favourite.selection);
    this.mixedBound = tupleBound(root);
    const isNear = best.ceiling - best.threshold <= NEAR_BOUND * this.span;
    if (isNear && !best.isSettled && root.columns.every(isSingle))
      searchOfCover(root, settle, false).run(leader.tools.effort.allow(steps));
  }
}
