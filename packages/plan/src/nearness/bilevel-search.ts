import type { Work } from "@tree/graph/internal";
import type { PlanSpace, Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import type { Incumbents } from "../search/incumbents.js";
import type { BestReplies } from "./best-replies.js";
import type { Competitor } from "./competitor.js";
import { boundByAttacks } from "./cover/attack-bound.js";
import { searchOfCover } from "./cover/best-cover.js";
import { isSingle } from "./cover/column.js";
import { RivalMixture } from "./cover/rival-mixture.js";
import { RootBound } from "./cover/root-bound.js";
import { memberWorths } from "./cover/member-worths.js";
import { FictitiousPlay } from "./fictitious-play.js";
import { mixedBound, ReplyBounds } from "./reply-bounds.js";
import { ReplyPool } from "./reply-pool.js";
import { SharedTuples } from "./shared-tuples.js";
import { widenPlay } from "./widen-play.js";
import { moveSingly, TupleSearch } from "./tuple-search.js";

const FIRST_ROUNDS = 16;
/** The effort of the first turn, for each user. */
const FIRST_TURN = 10_000;
/** With up to 2 to this many plans, the tuples have a turn before all else. */
const FEW_PLANS = 5;
/** With 2 to this many, they will hardly come to an end, so their turns grow slowly. */
const HOPELESSLY_MANY_PLANS = 56;
/** The play's turns grow only while one closes this part of the gap to the bound. */
const LEAST_NARROWING = 0.01;
/** From turns of this effort on, the tuples are searched in jobs that threads can share. */
const SHARED_TURN = 1e8;
/** With the bound this near, it is worth listing the plans that do well against the mixture. */
const NEAR_BOUND = 0.02;

/**
 * The search for the leader's plan, where both sides choose. The tuples prove a plan in any case, but
 * that may take too long. So they take turns, of growing length, with searches for better plans and bounds.
 */
export class BilevelSearch {
  private readonly replies: BestReplies;
  private readonly leader: Competitor;
  private readonly room: Room;
  private readonly best: Incumbents;
  private readonly play: FictitiousPlay;
  private readonly bounds: ReplyBounds;

  constructor(replies: BestReplies, best: Incumbents) {
    this.replies = replies;
    this.leader = replies.leader;
    this.room = new Room(replies.leader.space);
    this.best = best;
    this.play = new FictitiousPlay(replies);
    this.bounds = new ReplyBounds(replies, new ReplyPool(replies), best, (plan, reply) => {
      this.play.suggest(best.has(plan) ? plan : [], reply);
    });
  }

  *run(): Work<void> {
    const { leader, best, room, bounds } = this;
    const { effort } = leader.tools;
    const firstTurn = FIRST_TURN * (leader.standing.length + 1);
    const bits = bitsOfPlans(leader.space);
    let forPlay = firstTurn;
    let unmovable: Selection | undefined;
    this.findFirstPlan();
    const tuples = new TupleSearch(leader, bounds, best, room);
    const searchTuples = (steps: number): void => {
      tuples.run(effort.allow(steps));
      best.cap(tuples.bound);
    };
    let shared: SharedTuples | undefined;
    if (bits <= FEW_PLANS) searchTuples(firstTurn);
    if (!best.isSettled) boundByAttacks(this.replies, bounds);

    for (let turn = firstTurn; !best.isSettled; turn *= bits < HOPELESSLY_MANY_PLANS ? 2 : 1.2) {
      forPlay = this.playAndBound(forPlay, Math.sqrt(turn * forPlay));
      const { selection } = best.kept[0];
      const forMoves = effort.allow(Math.max(turn, forPlay / 2));
      if (selection !== unmovable && moveSingly(leader, bounds, best, room, forMoves))
        unmovable = best.kept[0].selection;
      // A gain that is no more than a function cannot be sent to a thread.
      if (best.step === 0 || turn < Math.max(SHARED_TURN, 4 * firstTurn)) searchTuples(turn);
      else yield* (shared ??= new SharedTuples(this.replies, tuples.rest)).run(bounds, turn);
    }
  }

  private findFirstPlan(): void {
    const { best, play } = this;
    let selection: Selection = [];
    for (let round = 0; round < FIRST_ROUNDS; round++) {
      selection = play.play();
      best.guess = { selection, reply: play.replyTo(selection) };
    }
    this.bounds.settle(selection);
  }

  /** Tries each plan that the play comes to, bounds all by its mixture, and returns its next effort. */
  private playAndBound(forPlay: number, forListing: number): number {
    const { best, play } = this;
    const { effort } = this.leader.tools;
    const gap = best.ceiling - best.threshold;
    if (play.isOver) play.restart();
    for (const goesOn = effort.allow(forPlay); goesOn() && !best.isSettled && !play.isOver;)
      this.bounds.settle(play.play());
    const { spent } = effort;
    const root = best.step > 0 && !best.isSettled ? this.boundByMixture(forListing) : undefined;
    const isSampled = root && !best.isSettled && widenPlay(play, this.replies, root);
    const forBound = effort.spent - spent;
    if (best.ceiling - best.threshold > (1 - LEAST_NARROWING) * gap) return forPlay;
    // Among sampled sites, a longer play gains less than new sites do.
    return isSampled ? Math.min(Math.max(2 * forPlay, forBound), 2 * forBound) : 2 * forPlay;
  }

  /** No plan does better against its best reply than against a mixture of replies. */
  private boundByMixture(forListing: number): RootBound {
    const { leader, best, play, room, bounds } = this;
    const settle = (members: Selection): void => {
      bounds.settle(room.filledFrom(members).completed());
    };
    const root = new RootBound(new RivalMixture(leader, play.mixture), room, best, (favourite) => {
      play.suggest(favourite.selection, []);
    });
    root.tighten();
    settle(root.favourite.selection);
    bounds.mixed = mixedBound(leader, memberWorths(root));
    const isNear = best.ceiling - best.threshold <= NEAR_BOUND * bounds.span;
    if (isNear && !best.isSettled && root.columns.every(isSingle))
      searchOfCover(root, settle, false).run(leader.tools.effort.allow(forListing));
    return root;
  }
}

/** About the binary logarithm of the number of plans. */
function bitsOfPlans({ firstStaying, size, counts }: PlanSpace): number {
  return [firstStaying, size - firstStaying].reduce((bits, members, group) => {
    for (let taken = 0; taken < Math.min(counts[group], members - counts[group]); taken++)
      bits += Math.log2((members - taken) / (taken + 1));
    return bits;
  }, 0);
}
