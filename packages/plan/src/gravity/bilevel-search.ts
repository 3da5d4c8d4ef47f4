import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import type { BranchAndBound } from "../search/branch-and-bound.js";
import type { Incumbents } from "../search/incumbents.js";
import { searchFrom } from "./exact-search.js";
import type { Start } from "./cuts.js";
import { fixedSide, type OtherSide } from "./other-side.js";
import { Replies } from "./replies.js";
import { bySwaps, greedily } from "./swaps.js";
import type { Table } from "./table.js";

/** How often the leader and the follower answer each other's swaps. */
const MOST_TURNS = 4;

/** A plan with a good reply. */
export interface Guess {
  readonly selection: Selection;
  readonly reply: Selection;
}

/** Both sides on one table of pulls. */
export class BilevelSearch {
  readonly table: Table;
  readonly exclusive: boolean;
  readonly best: Incumbents;
  /** There are none where the follower has no choice. */
  readonly replies: Replies | undefined;
  readonly otherSide: OtherSide;

  constructor(table: Table, exclusive: boolean, best: Incumbents) {
    const { leader, follower } = table;
    this.table = table;
    this.exclusive = exclusive;
    this.best = best;
    if (follower.space.count > 0) this.replies = new Replies(leader, follower, exclusive, best);
    this.otherSide = this.replies ?? fixedSide(leader, follower.standing, best);
  }

  /** Finds a good plan by swaps alone, and makes it the incumbents' guess. */
  guess(start?: Guess): Guess {
    const { replies, best } = this;
    const { leader, follower } = this.table;
    const room = new Room(leader.space);
    const climb = { side: leader, other: follower.scratch("answered"), among: leader.members };
    follower.sum(climb.other, start?.reply ?? []);
    let selection = bySwaps(climb, room.filledFrom(start?.selection ?? greedily(climb, room)));
    if (!replies) return (best.guess = { selection, reply: [] });

    let answer = replies.guess(selection, start?.reply);
    let found = { selection, ...answer };
    for (let turn = 1; turn < MOST_TURNS; turn++) {
      best.guess = found;
      follower.sum(climb.other, answer.reply);
      const next = bySwaps(climb, room.filledFrom(selection));
      if (next.join() === selection.join()) break;
      selection = next;
      answer = replies.guess(selection);
      if (answer.value > found.value) found = { selection, ...answer };
    }
    return (best.guess = found);
  }

  /** The exact search for the leader. */
  searchFrom({ selection: start }: Guess): BranchAndBound<Start> {
    const { table, otherSide, best } = this;
    return searchFrom({
      side: table.leader,
      room: new Room(table.leader.space),
      start,
      otherSide,
      best,
    });
  }
}
