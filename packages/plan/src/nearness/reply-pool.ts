import type { Selection } from "../allowed/plan-space.js";
import type { Effort } from "../search/effort.js";
import type { BestReplies } from "./best-replies.js";
import type { Competitor } from "./competitor.js";
import { SetStore } from "./set-store.js";
import type { Tuple } from "./tuple-search.js";

const POOL_SIZE = 64;
const MOST_KNOWN_SITES = 256;
/** Up to this many candidates, swaps try them all, and not only those that have been in a reply. */
const FEW_CANDIDATES = 150;

/** The follower's sites that have a slot, and the replies as lists of slots. */
export interface PoolContents {
  readonly known: readonly number[];
  readonly replies: readonly Int32Array[];
}

/**
 * The follower's recent replies, which often beat the next leader too. Sets are the leader's: against a
 * tuple, each site of the follower leaves it one, and a reply leaves what its sites' sets have in common.
 */
export class ReplyPool {
  private readonly leader: Competitor;
  private readonly follower: Competitor;
  private readonly effort: Effort;
  private readonly exclusive: boolean;
  private readonly stepsASet: number;
  /** Each is a list of slots. The one that served last comes first. */
  private replies: Int32Array[] = [];
  /** The follower's sites that have a slot. */
  private known: number[] = [];
  private readonly slots: number;
  /**
   * The set for each region of the leader's and each slot, and in one more column that against no new
   * site. Where a lot holds one store, a start is negative if the slot's site lies in the region.
   */
  private readonly store: SetStore;
  private tuple: Tuple = [];
  private readonly rows: Int32Array[] = [];
  /** The set that each slot leaves to the current tuple, and the turn in which it was made. */
  private readonly left: Int32Array;
  private readonly leftIn: Float64Array;
  private turn = 0;
  private readonly common: Int32Array;

  /** @param countsSets - Whether making a set counts as effort, which then depends on what was kept. */
  constructor(sides: BestReplies, countsSets = true) {
    const { leader, follower } = sides;
    const { words } = leader.sets;
    const length = follower.space.size;
    const room = sides.roomAgainst([]);
    this.exclusive = sides.exclusive;
    this.stepsASet = countsSets ? 2 * leader.standing.length : 0;
    this.leader = leader;
    this.follower = follower;
    this.effort = leader.tools.effort;
    const { cacheBytes } = leader.tools;
    // The known sites' fields are used again and again, so they must fit well within the cache.
    const affordable = Math.floor(cacheBytes / (8 * follower.standing.byteLength + 1));
    this.slots = Math.min(
      length,
      Math.max(Math.min(MOST_KNOWN_SITES, affordable), 2 * follower.space.count),
    );
    this.store = new SetStore(words, leader.keyCount, this.slots + 1, cacheBytes);
    this.left = new Int32Array(words * this.slots);
    this.leftIn = new Float64Array(this.slots);
    this.common = new Int32Array(words);
    if (length <= Math.min(FEW_CANDIDATES, this.slots)) this.known = Array.from(room.free());
  }

  /** The reply that did best in the last call of {@link bound}. */
  get first(): Selection {
    return this.latest(1).flat();
  }

  /** So many of the replies that served last. */
  latest(count: number): Selection[] {
    return this.replies
      .slice(0, count)
      .map((reply) => Array.from(reply, (slot) => this.known[slot]));
  }

  /** All that decides what it does next. */
  get contents(): PoolContents {
    return { known: this.known.slice(), replies: this.replies.slice() };
  }

  /** The sets of the slots that keep their site are kept too. */
  set contents({ known, replies }: PoolContents) {
    const changed = Array.from(this.known.keys()).filter(
      (slot) => this.known[slot] !== known[slot],
    );
    this.store.forget(changed);
    this.known = known.slice();
    this.replies = replies.slice();
  }

  add(reply: Selection): void {
    const { known } = this;
    if (reply.length === 0) return;
    if (known.length + reply.filter((member) => !known.includes(member)).length > this.slots)
      this.forgetOld();
    const slots = Int32Array.from(reply, (member) => {
      const slot = known.indexOf(member);
      return slot >= 0 ? slot : known.push(member) - 1;
    });
    const same = this.replies.findIndex((other) => other.join() === slots.join());
    this.putFirst(slots, same < 0 ? undefined : same);
  }

  /**
   * The least value that some reply leaves to a tuple, or the first that is at most `low`.
   *
   * @param near - If the pool comes this close, its best reply is improved by swaps.
   */
  bound(tuple: Tuple, low: number, near: number): number {
    const { replies, common, rows } = this;
    if (replies.length === 0) return Infinity;
    this.store.keepToBudget();
    this.tuple = tuple;
    this.turn++;
    for (let place = 0; place < tuple.length; place++)
      rows[place] = this.store.row(this.leader.keyOf(tuple[place]));

    let least = Infinity;
    let strongest = 0;
    for (let index = 0; index < replies.length && least > low; index++) {
      this.intersect(replies[index], -1);
      const value = this.leader.sets.value(common, 0);
      if (value >= least) continue;
      least = value;
      strongest = index;
    }
    this.putFirst(replies[strongest], strongest);
    return least > low && least <= near ? this.swap(least, low) : least;
  }

  /** Moves one site of the first reply at a time to the best slot. */
  private swap(given: number, low: number): number {
    const { common, left, known } = this;
    const { sets } = this.leader;
    const reply = this.replies[0].slice();
    for (let slot = 0; slot < known.length; slot++) this.startOf(slot);
    let least = given;
    for (
      let place = 0, unmoved = 0;
      unmoved < reply.length && least > low;
      place = (place + 1) % reply.length
    ) {
      this.intersect(reply, place);
      this.effort.spent += 3 * known.length * common.length;
      unmoved++;
      for (let slot = 0; slot < known.length; slot++) {
        const value = sets.commonValue(common, 0, left, slot * common.length);
        if (value >= least) continue;
        least = value;
        reply[place] = slot;
        unmoved = 1;
      }
    }
    if (least < given) this.putFirst(reply);
    return least;
  }

  /** Puts in `common` what a reply leaves to the tuple, without the site at one place. */
  private intersect(reply: Int32Array, without: number): void {
    const { common, left } = this;
    this.effort.spent += (reply.length + 3) * common.length;
    for (let word = 0; word < common.length; word++) common[word] = -1;
    for (let place = 0; place < reply.length; place++) {
      if (place === without) continue;
      const start = this.startOf(reply[place]);
      for (let word = 0; word < common.length; word++) common[word] &= left[start + word];
    }
  }

  private startOf(slot: number): number {
    if (this.leftIn[slot] !== this.turn) this.unite(slot);
    return slot * this.common.length;
  }

  /** A site that the leader may take first is left out of the reply. */
  private unite(slot: number): void {
    const { left, rows, tuple } = this;
    const { length } = this.common;
    const target = slot * length;
    let column = slot;
    for (let place = 0; this.exclusive && place < tuple.length; place++)
      if ((rows[place][slot] || this.compare(place, slot)) < 0) column = this.slots;
    this.effort.spent += tuple.length * length;
    for (let word = 0; word < length; word++) left[target + word] = 0;
    for (let place = 0; place < tuple.length; place++) {
      const start = rows[place][column] || this.compare(place, column);
      const { words } = this.store;
      for (let word = 0; word < length; word++) left[target + word] |= words[start + word];
    }
    this.leftIn[slot] = this.turn;
  }

  private compare(place: number, column: number): number {
    const { leader, follower, store } = this;
    const region = this.tuple[place];
    const site = column < this.slots ? follower.alone(this.known[column]) : follower.nowhere;
    const { members, firstStaying } = leader.space;
    const node = follower.space.members.nodes[site.members[0]];
    const isThere = (member: number): boolean =>
      member < firstStaying && members.nodes[member] === node;
    if (this.exclusive && region.members.some(isThere)) return (this.rows[place][column] = -1);
    const own = leader.fieldOf(region);
    const rival = follower.fieldOf(site);
    const start = store.allot();
    this.effort.spend(this.stepsASet);
    leader.sets.fill(store.words, start, own, rival);
    return (this.rows[place][column] = start);
  }

  /** @param from - Its place in the pool. A new reply pushes the last one out. */
  private putFirst(reply: Int32Array, from = Math.min(this.replies.length, POOL_SIZE - 1)): void {
    const { replies } = this;
    for (let index = from; index > 0; index--) replies[index] = replies[index - 1];
    replies[0] = reply;
  }

  /** Frees half of the slots, and keeps the most recent replies that fit in the rest. */
  private forgetOld(): void {
    const { known, replies } = this;
    const kept = new Set<number>();
    const recent = replies
      .map((reply) => Array.from(reply, (slot) => known[slot]))
      .filter((reply) => reply.every((member) => kept.add(member).size <= this.slots / 2));
    known.length = 0;
    this.replies = [];
    this.store.clear();
    for (const reply of recent.reverse()) this.add(reply);
  }
}
