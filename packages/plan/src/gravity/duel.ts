import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import type { Side } from "../rules/model.js";
import type { Incumbents } from "../search/incumbents.js";
import { findBestPlans } from "./best-plans.js";
import type { Contender } from "./contender.js";
import { Replies } from "./replies.js";
import { fixedOpposition } from "./opposition.js";
import { bySwaps, greedily } from "./swaps.js";

/** How often the leader and the follower answer each other's swaps. */
const MOST_TURNS = 4;

/** A plan with a good reply. */
export interface Guess {
  readonly selection: Selection;
  readonly reply: Selection;
}

/** Both sides on one table of pulls. */
export class Duel {
  private readonly leader: Contender;
  private readonly follower: Contender;
  private readonly best: Incumbents;
  private readonly replies: Replies | undefined;

  constructor({ leader, follower }: Record<Side, Contender>, exclusive: boolean, best: Incumbents) {
    this.leader = leader;
    this.follower = follower;
    this.best = best;
    if (follower.space.count > 0) this.replies = new Replies(leader, follower, exclusive, best);
  }

  /** Finds a good plan by swaps alone, and makes it the incumbents' guess. */
  guess(start?: Guess): Guess {
    const { leader, follower, replies, best } = this;
    const room = new Room(leader.space);
    const climb = { side: leader, other: leader.kernels.spare(), among: leader.members };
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

  /** Searches until the incumbents are settled, or it may not go on. */
  search({ selection }: Guess, goesOn?: () => boolean): void {
    const { leader: side, follower, best } = this;
    const opposition = this.replies ?? fixedOpposition(side, follower.standing, best);
    findBestPlans({ side, room: new Room(side.space), start: selection, opposition, best }, goesOn);
  }
}
