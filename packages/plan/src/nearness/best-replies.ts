import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import { Incumbents, type Incumbent } from "../search/incumbents.js";
import { bestAgainst } from "./best-sites.js";
import type { Competitor } from "./competitor.js";

/** Finds the follower's exact reply to a plan. */
export class BestReplies {
  readonly leader: Competitor;
  readonly follower: Competitor;
  readonly exclusive: boolean;

  constructor(leader: Competitor, follower: Competitor, exclusive: boolean) {
    this.leader = leader;
    this.follower = follower;
    this.exclusive = exclusive;
  }

  /** What the follower may do against a plan. */
  roomAgainst(plan: Selection): Room {
    const banned = this.exclusive ? this.leader.space.newNodes(plan) : undefined;
    return new Room(this.follower.space, banned);
  }

  /**
   * Offers a plan with its best reply, and returns that. The search ends early at a reply which shows
   * that the plan would not be kept.
   *
   * @param start - A reply to begin with. It need not be allowed.
   */
  settle(plan: Selection, best: Incumbents, start: Selection = []): Incumbent {
    const { leader, follower } = this;
    const room = this.roomAgainst(plan);
    const field = leader.fieldWith(plan);
    const enough = best.threshold > -Infinity ? -best.threshold : Infinity;
    const onBetter = (): void => {
      if (!best.first) best.guess = { selection: plan, reply: replies.kept[0].selection };
    };
    const replies: Incumbents = new Incumbents({ step: follower.payoff.step, enough, onBetter });
    const canChoose = room.completed().length === follower.space.count && follower.space.count > 0;
    if (start.length > 0 || !canChoose) {
      const reply = room.filledFrom(start).completed();
      replies.offer(reply, follower.valueAgainst(follower.fieldWith(reply), field));
    }
    if (canChoose) bestAgainst(follower, field, room, replies);
    const [reply] = replies.kept;
    if (reply.value < enough || !best.first) best.offer(plan, -reply.value, reply.selection);
    return reply;
  }
}
