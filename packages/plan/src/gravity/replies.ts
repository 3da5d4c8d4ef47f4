import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import { Incumbents } from "../search/incumbents.js";
import { searchFrom } from "./exact-search.js";
import type { Competitor } from "./competitor.js";
import { ExclusiveLots } from "./exclusive-lots.js";
import type { Vector } from "./kernels/kernels.js";
import type { Portions } from "./mixture.js";
import { fixedSide, type OtherSide, type BranchEstimate } from "./other-side.js";
import { STEP, WHOLE } from "./precision.js";
import { POOL_SIZE, ReplyPool } from "./reply-pool.js";
import { bySwaps, runnersUp, type Climb } from "./swaps.js";

/** Swaps on the way try only so many members: the runners-up of the latest replies that were looked for in full. */
const SHORTLIST = 128;
/** They are also listed anew on the way, the more seldom the more members there are. */
const FIRST_LISTING = 8;
const CUTS_A_LISTING = 256;
/** Swaps that find no new reply are tried ever more seldom: once in so many cuts. */
const LEAST_PATIENCE = 4;
const MOST_PATIENCE = 64;

/** What the search has learnt of the follower, as plain data. */
export interface ReplyMemory {
  /** The latest comes first. */
  readonly replies: readonly Selection[];
  readonly shortlist: readonly number[];
  readonly patience: number;
  readonly cuts: number;
}

/** The follower as the leader's search meets it. Any reply bounds the leader, so few need to be exact. */
export class Replies implements OtherSide {
  readonly least: Vector;
  readonly isFixed = false;
  private readonly leader: Competitor;
  private readonly follower: Competitor;
  private readonly exclusiveLots: ExclusiveLots | undefined;
  private readonly best: Incumbents;
  private readonly pool: ReplyPool;
  private readonly scratch: Readonly<Record<"plan" | "reply", Vector>>;
  private shortlist: readonly number[];
  /** The reply of the last cut. */
  private current: Selection = [];
  private patience = 1;
  private waited = 0;
  private cuts = 0;
  private lastRoom: { plan: Selection; room: Room } | undefined;

  constructor(leader: Competitor, follower: Competitor, exclusive: boolean, best: Incumbents) {
    this.least = follower.standing;
    this.leader = leader;
    this.follower = follower;
    this.exclusiveLots = exclusive ? new ExclusiveLots(leader, follower) : undefined;
    this.best = best;
    this.pool = new ReplyPool(follower);
    this.shortlist = follower.members.length > SHORTLIST ? [] : follower.members;
    this.scratch = { plan: leader.scratch("plan"), reply: follower.scratch("reply") };
  }

  get memory(): ReplyMemory {
    const { pool, shortlist, patience, cuts } = this;
    return { replies: pool.selections, shortlist, patience, cuts };
  }

  /** Goes on from where another search left off. */
  recall({ replies, shortlist, patience, cuts }: ReplyMemory): void {
    for (const reply of replies.slice(0, POOL_SIZE).reverse()) this.pool.add(reply);
    this.shortlist = shortlist;
    this.patience = patience;
    this.cuts = cuts;
  }

  pullAgainst({ room, support, taken, added, needsNewReply }: BranchEstimate): Vector {
    const { follower, pool, scratch } = this;
    follower.kernels.sum(scratch.plan, [taken, added]);
    const empty = this.roomAfter(room.taken);
    const climb = this.climbOn(this.shortlist, room.taken, support);
    const pooled = (this.current = pool.strongest(climb, empty));
    if (this.cuts++ % Math.max(CUTS_A_LISTING, follower.members.length) === FIRST_LISTING)
      this.listRunnersUp({ ...climb, among: follower.members }, empty.filledFrom(pooled));
    if (++this.waited >= this.patience || needsNewReply) {
      this.current = pool.add(bySwaps(climb, empty.filledFrom(pooled), 1));
      const isNew = this.current.some((member, at) => member !== pooled[at]);
      this.patience = isNew
        ? LEAST_PATIENCE
        : Math.min(this.patience + LEAST_PATIENCE, MOST_PATIENCE);
      this.waited = 0;
    }
    return follower.sum(scratch.reply, this.current);
  }

  addDenials(estimate: BranchEstimate, worths: Float64Array): void {
    this.exclusiveLots?.addDenials(estimate, this.current, worths);
  }

  /** A good reply to a plan, by swaps among all members, and the leader's value against it. */
  guess(plan: Selection, start?: Selection): { reply: Selection; value: number } {
    const { follower, pool } = this;
    const empty = this.roomAfter(plan);
    this.leader.sum(this.scratch.plan, plan);
    const climb = this.climbOn(follower.members, plan);
    const reply = pool.add(bySwaps(climb, empty.filledFrom(start ?? pool.strongest(climb, empty))));
    this.listRunnersUp(climb, empty.filledFrom(reply));
    return { reply, value: this.valueAgainst(reply) };
  }

  evaluate(plan: Selection): void {
    const { follower, best, pool } = this;
    if (best.has(plan)) return;
    const empty = this.roomAfter(plan);
    this.leader.sum(this.scratch.plan, plan);
    const climb = this.climbOn(this.shortlist, plan);
    const pooled = pool.strongest(climb, empty);
    if (!best.isHopeful(this.valueAgainst(pooled))) return;
    const swapped = pool.add(bySwaps(climb, empty.filledFrom(pooled)));
    if (!best.isHopeful(this.valueAgainst(swapped))) return;
    let { reply, value } = this.guess(plan, swapped);
    // The best reply among only some of the candidates would prove nothing.
    if (best.isHopeful(value) && follower.members.length === follower.space.size) {
      reply = pool.add(this.exactReply(plan, empty, reply));
      value = this.valueAgainst(reply);
    }
    if (best.isHopeful(value)) best.offer(plan, value, reply);
  }

  /** Or any reply that puts the plan out of the running. */
  private exactReply(plan: Selection, room: Room, start: Selection): Selection {
    const { follower: side, best } = this;
    const replies: Incumbents = new Incumbents({
      step: STEP,
      // The margin keeps rounding from passing a reply that was cut short as the best.
      enough: WHOLE - best.threshold - STEP / 2,
      onBetter() {
        if (best.guess?.selection === plan)
          best.guess = { selection: plan, reply: replies.kept[0].selection };
      },
    });
    const otherSide = fixedSide(side, this.scratch.plan, replies);
    searchFrom({ side, room, start, otherSide, best: replies }).run();
    return replies.kept[0].selection;
  }

  /** That of the plan whose pull was written last. */
  private valueAgainst(reply: Selection): number {
    return WHOLE - this.follower.market(reply, this.scratch.plan);
  }

  private roomAfter(plan: Selection): Room {
    if (this.lastRoom?.plan !== plan) {
      const banned = this.exclusiveLots && this.leader.space.newNodes(plan);
      this.lastRoom = { plan, room: new Room(this.follower.space, banned) };
    }
    return this.lastRoom.room;
  }

  /** Against the pull that was written last. */
  private climbOn(among: readonly number[], plan: Selection, likely?: Portions): Climb {
    const partOf = this.exclusiveLots?.chancesAfter(plan, likely);
    return { side: this.follower, other: this.scratch.plan, among, partOf };
  }

  private listRunnersUp(climb: Climb, reply: Room): void {
    if (this.follower.members.length <= SHORTLIST) return;
    const latest = runnersUp(climb, reply, Math.ceil(SHORTLIST / 2 / reply.taken.length) + 1);
    const listed = Array.from(new Set([...latest, ...this.shortlist]));
    this.shortlist = listed.slice(0, Math.max(SHORTLIST, latest.length));
  }
}
