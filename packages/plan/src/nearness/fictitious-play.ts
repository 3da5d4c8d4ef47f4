import { prefers } from "@tree/voting/internal";
import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import type { BestReplies } from "./best-replies.js";
import type { Competitor } from "./competitor.js";
import { entriesOf, type Column } from "./cover/column.js";
import type { RivalMove } from "./cover/rival-mixture.js";
import { shortlist } from "./cover/shortlist.js";
import { Swaps } from "./cover/swaps.js";

/** A column whose amounts are summed over the rival's answers so far. */
interface RunningColumn extends Column {
  readonly distances: Float64Array;
}

/** A mixture takes this many numbers at most. */
const MOST_MIXED_DISTANCES = 4e6;
const MOST_MIXED_ANSWERS = 1024;
/** Amounts stay whole and their sums exact for so many rounds. Else swaps could go round in a circle. */
const MOST_ROUNDS = 2 ** 13;
/** A sampled site is dropped once it has not been used for so many restarts. */
const IDLE_RESTARTS = 3;
/** A column that comes late gets its amounts from so many of the rival's latest answers. */
const REMEMBERED_ANSWERS = 32;

/**
 * Each side in turn answers, by swaps, all that the other has done so far. The leader's answers are good
 * plans, and the follower's come near the mixture of replies that is the hardest to beat.
 */
export class FictitiousPlay {
  /** The follower's latest answers. */
  readonly mixture: RivalMove[] = [];
  /** The leader's latest answers. */
  readonly plans: RivalMove[] = [];
  private readonly sides: BestReplies;
  private readonly leader: Learner;
  private readonly follower: Learner;
  private round = 0;
  private plan: Selection = [];
  private readonly mostMixed: number;

  constructor(sides: BestReplies) {
    const { leader, follower } = sides;
    this.sides = sides;
    this.leader = new Learner(leader, follower, new Room(leader.space));
    this.follower = new Learner(follower, leader, sides.roomAgainst([]));
    this.mostMixed = Math.min(
      MOST_MIXED_ANSWERS,
      Math.ceil(MOST_MIXED_DISTANCES / leader.standing.length),
    );
  }

  get isOver(): boolean {
    return this.round >= MOST_ROUNDS;
  }

  /** Plays one more round, and returns the leader's answer. */
  play(): Selection {
    const { leader, follower, mixture, sides } = this;
    // Later answers weigh more, so that the poor first ones fade.
    const weight = ++this.round;
    const reply = this.replyTo(this.plan);
    const field = leader.learn(reply, weight);
    mixture.push({ field, blocking: sides.exclusive ? this.blockingOf(reply, field) : undefined });
    this.plan = leader.answer(new Room(sides.leader.space));
    this.plans.push({ field: follower.learn(this.plan, weight) });
    const most = Math.min(this.mostMixed, Math.ceil((3 * this.round) / 4));
    for (const moves of [mixture, this.plans]) while (moves.length > most) moves.shift();
    return this.plan;
  }

  /** The follower's answer to the rounds so far, among those that a plan allows. */
  replyTo(plan: Selection): Selection {
    return this.follower.answer(this.sides.roomAgainst(plan));
  }

  /** Starts again with only the sites that were used of late, so that new ones get a fair and quick trial. */
  restart(): void {
    this.round = 0;
    this.leader.restart();
    this.follower.restart();
  }

  /** Lets the sides use sites that other searches have found to be good. */
  suggest(plan: Selection, reply: Selection): void {
    this.leader.suggest(plan);
    this.follower.suggest(reply);
  }

  /** On a site of the reply, the leader holds the users whom that site serves. Without it, it may win them. */
  private blockingOf(reply: Selection, field: Float64Array): Map<number, number> {
    const { leader, follower } = this.sides;
    const { ofWon } = leader.payoff;
    const { tolerance } = leader.tools;
    const gainAt = (member: number): number => {
      const { users, distances } = follower.nearUsersOf(follower.alone(member));
      return users.reduce((sum, user, entry) => {
        const isWon = prefers(leader.standing[user], field[user], tolerance);
        return distances[entry] === field[user] && !isWon ? sum + ofWon[user] : sum;
      }, 0);
    };
    return new Map(reply.map((member) => [follower.space.members.nodes[member], gainAt(member)]));
  }
}

class Learner {
  private readonly side: Competitor;
  private readonly rival: Competitor;
  private columns: RunningColumn[];
  private readonly usedIn = new WeakMap<RunningColumn, number>();
  private restarts = 0;
  private readonly listed: Set<number>;
  private chosen: RunningColumn[] = [];
  private readonly seen: Float64Array[] = [];
  private totalWeight = 0;
  /** What each user adds against one answer, if a new site wins it, and holds it. */
  private readonly ifWon: Float64Array;
  private readonly ifHeld: Float64Array;

  constructor(side: Competitor, rival: Competitor, room: Room) {
    this.side = side;
    this.rival = rival;
    this.ifWon = new Float64Array(side.standing.length);
    this.ifHeld = new Float64Array(side.standing.length);
    this.columns = shortlist(room, (member) => this.columnOf(member));
    this.listed = new Set(this.columns.map(({ member }) => member));
    this.learn([], 1);
  }

  answer(room: Room): Selection {
    const { side } = this;
    const allowed = this.columns.filter(({ member }) => room.allows(member));
    const swaps = new Swaps(room, { side, rowCount: side.standing.length }, this.chosen);
    if (swaps.columns.length < Math.max(1, this.chosen.length)) swaps.fillUp(allowed);
    this.chosen = swaps.improve(allowed).columns;
    for (const column of this.chosen) this.usedIn.set(column, this.restarts);
    return room.filledFrom(swaps.selection).completed();
  }

  /** Adds an answer of the rival's to the amounts, and returns its field. */
  learn(answer: Selection, weight: number): Float64Array {
    const field = this.rival.fieldWith(answer);
    this.side.tools.effort.spend(2 * entriesOf(this.columns) + (4 + answer.length) * field.length);
    this.add(this.columns, field, weight);
    this.totalWeight += weight;
    if (this.seen.push(field) > REMEMBERED_ANSWERS) this.seen.shift();
    return field;
  }

  restart(): void {
    const { listed, side, usedIn } = this;
    const since = ++this.restarts - IDLE_RESTARTS;
    const stays = (column: RunningColumn): boolean =>
      side.hasFewMembers ||
      column.member >= side.space.firstStaying ||
      (usedIn.get(column) ?? -Infinity) >= since;
    this.columns = this.columns.filter(stays);
    for (const { amounts } of this.columns) amounts.fill(0);
    this.totalWeight = 1;
    for (const field of this.seen) this.add(this.columns, field, 1 / this.seen.length);
    listed.clear();
    for (const { member } of this.columns) listed.add(member);
  }

  suggest(selection: Selection): void {
    const { listed, seen } = this;
    const added = selection
      .filter((member) => !listed.has(member))
      .map((member) => this.columnOf(member));
    if (added.length === 0) return;
    for (const field of seen) this.add(added, field, this.totalWeight / seen.length);
    for (const column of added) {
      listed.add(column.member);
      this.columns.push(column);
    }
  }

  private add(columns: readonly RunningColumn[], rival: Float64Array, weight: number): void {
    const { standing, payoff, tools } = this.side;
    const { tolerance } = tools;
    const scale = weight / MOST_ROUNDS ** 2;
    const { ifWon, ifHeld } = this;
    for (let user = 0; user < rival.length; user++) {
      const isWon = prefers(standing[user], rival[user], tolerance);
      const isHeld = !prefers(rival[user], standing[user], tolerance);
      ifWon[user] = isWon ? 0 : Math.ceil(payoff.ofWon[user] * scale);
      ifHeld[user] = isHeld ? 0 : Math.ceil(payoff.ofHeld[user] * scale);
    }
    for (const { rows, amounts, distances } of columns) {
      for (let entry = 0; entry < rows.length; entry++) {
        const user = rows[entry];
        amounts[entry] +=
          ifWon[user] * Number(prefers(distances[entry], rival[user], tolerance)) +
          ifHeld[user] * Number(!prefers(rival[user], distances[entry], tolerance));
      }
    }
  }

  /** With the users to whom the site could ever matter, and no amounts yet. */
  private columnOf(member: number): RunningColumn {
    const { side } = this;
    const region = side.alone(member);
    const { users, distances } = side.nearUsersOf(region);
    return { region, member, rows: users, distances, amounts: new Float64Array(users.length) };
  }
}
