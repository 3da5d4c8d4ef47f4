import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import { Incumbents } from "../search/incumbents.js";
import { findBestPlans } from "./best-plans.js";
import type { Contender } from "./contender.js";
import type { Vector } from "./kernels/kernels.js";
import { fixedOpposition, type Opposition, type Outlook } from "./opposition.js";
import { STEP, WHOLE } from "./precision.js";
import { bySwaps, greedily, type Climb } from "./swaps.js";

const POOL_SIZE = 24;

interface Reply {
  selection: Selection;
  /** That of its new sites. */
  readonly pull: Vector;
  lastUse: number;
}

/** The follower as the leader's search meets it. Any reply bounds the leader, so good ones are pooled. */
export class Replies implements Opposition {
  readonly isFixed = false;
  private readonly leader: Contender;
  private readonly follower: Contender;
  private readonly exclusive: boolean;
  private readonly best: Incumbents;
  private readonly pool: Reply[] = [];
  private readonly scratch: Readonly<Record<"plan" | "reply" | "safe", Vector>>;
  private shortlist: Int32Array;
  private current: Selection = [];
  private clock = 0;
  private readonly judged = new Set<string>();

  constructor(leader: Contender, follower: Contender, exclusive: boolean, best: Incumbents) {
    const { kernels } = leader;
    this.leader = leader;
    this.follower = follower;
    this.exclusive = exclusive;
    this.best = best;
    this.shortlist = follower.members;
    this.scratch = { plan: kernels.spare(), reply: kernels.spare(), safe: kernels.spare() };
  }

  pullAgainst({ room, free, portions, round }: Outlook): Vector {
    const { leader, follower } = this;
    const { taken, thresholds, expected } = leader.scratch;
    leader.kernels.sum(
      expected,
      room.missing[0] + room.missing[1] === 1
        ? [taken, leader.pulls[free[portions.reduce((b, x, i) => (x > portions[b] ? i : b), 0)]]]
        : [taken, thresholds],
    );
    const empty = this.roomAfter(room.taken);
    let partOf: Climb["partOf"];
    if (this.exclusive) {
      const risk = new Map<number, number>();
      free.forEach((member, item) => {
        const node = leader.space.members.nodes[member];
        if (portions[item] > 0 && member < leader.space.firstStaying)
          risk.set(node, (risk.get(node) ?? 0) + portions[item]);
      });
      partOf = (member) => 1 - (risk.get(follower.space.members.nodes[member]) ?? 0);
    }
    const climb = { side: follower, other: expected, among: this.shortlist, partOf };
    let reply = this.strongest(climb, empty);
    if (round % 4 === 1) reply = this.remember(bySwaps(climb, empty.filledFrom(reply), 1));
    this.current = reply;
    return follower.sum(this.scratch.reply, reply);
  }

  addDenials({ free }: Outlook, worths: Float64Array): void {
    if (!this.exclusive) return;
    const { leader, follower, current } = this;
    const { nodes } = follower.space.members;
    const onNode = new Map(current.map((member) => [nodes[member], member]));
    const lostTo = free.map((member) =>
      member < leader.space.firstStaying
        ? (onNode.get(leader.space.members.nodes[member]) ?? -1)
        : -1,
    );
    const safe = current.filter((member) => !lostTo.includes(member));
    follower.sum(this.scratch.safe, safe);
    lostTo.forEach((lost, item) => {
      if (lost < 0) return;
      const added = leader.pulls[free[item]];
      worths[item] += leader.kernels.denial(
        leader.scratch.taken,
        added,
        this.scratch.safe,
        follower.pulls[lost],
      );
    });
  }

  /** A good reply to a plan, found quickly. */
  guess(plan: Selection): Selection {
    const { follower } = this;
    const empty = this.roomAfter(plan);
    const other = this.leader.sum(this.scratch.plan, plan);
    const climb = { side: follower, other, among: follower.members };
    return this.remember(bySwaps(climb, empty.filledFrom(this.strongest(climb, empty))));
  }

  judge(plan: Selection): void {
    const { leader, follower, best } = this;
    if (best.has(plan)) return;
    const other = leader.sum(this.scratch.plan, plan);
    const empty = this.roomAfter(plan);
    const isBeatenBy = (reply: Selection): boolean =>
      !best.isHopeful(WHOLE - follower.market(reply, other));
    const climb = { side: follower, other, among: this.shortlist };
    let reply = this.strongest(climb, empty);
    if (isBeatenBy(reply)) return;
    reply = this.remember(bySwaps(climb, empty.filledFrom(reply)));
    if (isBeatenBy(reply)) return;

    const replies: Incumbents = new Incumbents({
      step: STEP,
      enough: WHOLE - best.threshold - STEP,
      onBetter() {
        const selection = replies.kept[0].selection;
        if (best.guess?.selection === plan) best.guess = { selection: plan, reply: selection };
      },
    });
    const opposition = fixedOpposition(follower, other, replies);
    opposition.judge(reply);
    findBestPlans(follower, empty, { opposition, least: other }, replies);
    reply = this.remember(replies.kept[0].selection);
    if (replies.value < WHOLE - best.threshold - STEP)
      best.offer(plan, WHOLE - replies.value, reply);
  }

  private roomAfter(plan: Selection): Room {
    const banned = this.exclusive ? this.leader.space.newNodes(plan) : undefined;
    return new Room(this.follower.space, banned);
  }

  /** The pool's best reply, with other sites for those that the room bans. */
  private strongest(climb: Climb, empty: Room): Selection {
    const { pool, follower } = this;
    const { kernels } = follower;
    const gains = new Float64Array(pool.length);
    kernels.cut(
      follower.standing,
      climb.other,
      kernels.none,
      pool.map(({ pull }) => pull),
      gains,
    );
    const { partOf = () => 1 } = climb;
    if (this.exclusive)
      pool.forEach(({ selection }, place) => {
        let parts = 0;
        for (const member of selection) parts += empty.allows(member) ? partOf(member) : 0;
        gains[place] *= parts / Math.max(1, selection.length);
      });
    const found = pool.at(
      gains.reduce((most, gain, place) => (gain > gains[most] ? place : most), 0),
    );
    if (found) found.lastUse = ++this.clock;
    const room = empty.filledFrom(found?.selection ?? []);
    if (found && room.missing[0] === 0) return found.selection;
    return this.remember(greedily(climb, room));
  }

  private remember(selection: Selection): Selection {
    const { pool, follower } = this;
    const isSame = (other: Reply): boolean =>
      other.selection.length === selection.length &&
      other.selection.every((member, at) => member === selection[at]);
    let reply = pool.find(isSame);
    if (!reply) {
      if (pool.length < POOL_SIZE)
        pool.push({ selection, pull: follower.kernels.spare(), lastUse: 0 });
      reply = pool.reduce((oldest, each) => (each.lastUse < oldest.lastUse ? each : oldest));
      reply.selection = selection;
      follower.kernels.sum(reply.pull, follower.pullsOf(selection));
    }
    reply.lastUse = ++this.clock;
    return selection;
  }
}
