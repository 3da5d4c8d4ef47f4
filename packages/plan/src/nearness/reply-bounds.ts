import type { Selection } from "../allowed/plan-space.js";
import type { Incumbents } from "../search/incumbents.js";
import type { BestReplies } from "./best-replies.js";
import type { MemberWorths } from "./cover/member-worths.js";
import { RegionSums } from "./region-sums.js";
import type { ReplyPool } from "./reply-pool.js";
import type { SiteFields } from "./site-fields.js";
import { tupleOf, type Tuple, type TupleBounds } from "./tuple-search.js";

/** A reply that comes within this part of the span is worth improving. */
const NEAR_MISS = 0.05;

export interface MixedBound extends MemberWorths {
  readonly sums: RegionSums;
}

export function mixedBound(leader: SiteFields, { constant, worths }: MemberWorths): MixedBound {
  return { constant, worths, sums: new RegionSums(leader, worths) };
}

/**
 * Bounds the leader's plans by what the follower could do: first by a mixture of replies, then by the
 * pool. Only a whole plan that survives both gets its exact reply.
 */
export class ReplyBounds implements TupleBounds {
  readonly pool: ReplyPool;
  readonly best: Incumbents;
  /** The difference in value between winning all users and none. */
  readonly span: number;
  /** The bound from the latest mixture of replies. */
  mixed: MixedBound | undefined;
  private readonly replies: BestReplies;
  private readonly onReply: ((plan: Selection, reply: Selection) => void) | undefined;

  constructor(
    replies: BestReplies,
    pool: ReplyPool,
    best: Incumbents,
    onReply?: ReplyBounds["onReply"],
  ) {
    const { ofWon, ofHeld, value } = replies.leader.payoff;
    const [allWon, allHeld] = [ofWon, ofHeld].map((weights) => weights.reduce((a, b) => a + b, 0));
    this.replies = replies;
    this.pool = pool;
    this.best = best;
    this.onReply = onReply;
    this.span = value(allWon, allHeld) - value(0, 0);
  }

  bound(tuple: Tuple): number {
    const { best } = this;
    const mixed = this.mixed ? this.mixed.constant + this.mixed.sums.of(tuple) : Infinity;
    if (!best.isHopeful(mixed)) return mixed;
    const near = best.threshold + NEAR_MISS * this.span;
    return Math.min(mixed, this.pool.bound(tuple, best.threshold, near));
  }

  settle(plan: Selection): void {
    const { best, pool, replies } = this;
    if (best.has(plan)) return;
    if (!best.isHopeful(pool.bound(tupleOf(replies.leader, plan), best.threshold, Infinity)))
      return;
    const reply = replies.settle(plan, best, pool.first).selection;
    pool.add(reply);
    this.onReply?.(plan, reply);
  }
}
