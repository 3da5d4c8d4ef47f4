import type { Region } from "@tree/distances/internal";
import { prefers } from "@tree/voting/internal";
import type { Competitor } from "../competitor.js";
import { cheapestOf, type Column, type ColumnSource } from "./column.js";

/** One thing that the rival may do. */
export interface RivalMove {
  readonly field: Float64Array;
  /**
   * Where a lot holds one store: for each node of the rival's new sites, the most that the side gains
   * by building there first, besides what its own site wins.
   */
  readonly blocking?: ReadonlyMap<number, number> | undefined;
}

/**
 * The columns of a linear gain, against one move of the rival or several that are equally likely. With
 * several, the base and the amounts are rounded up. For any other gain they are the users won and held.
 */
export class RivalMixture implements ColumnSource {
  readonly side: Competitor;
  readonly base: number;
  readonly rowCount: number;
  readonly hasTwoLevels: boolean;
  private readonly size: number;
  /** For each user, its distances in all the fields, in rising order. */
  private readonly rivals: Float64Array;
  /** What a user adds for each field in which it is won, and held. */
  private readonly perWon: Float64Array;
  private readonly perHeld: Float64Array;
  private readonly present: Float64Array;
  /** A site that is farther than this adds nothing. */
  private readonly farthest: Float64Array;
  /** Each node that can be blocked has a row after the users'. */
  private readonly blocking = new Map<number, { row: number; amount: number }>();
  private readonly rows: Int32Array;
  private readonly amounts: Float64Array;

  constructor(side: Competitor, moves: readonly RivalMove[]) {
    const { standing, payoff } = side;
    const size = moves.length;
    this.side = side;
    this.size = size;
    this.hasTwoLevels = size === 1;
    this.rivals = new Float64Array(size * standing.length);
    this.farthest = standing.map((_, user) => {
      for (let move = 0; move < size; move++)
        this.rivals[user * size + move] = moves[move].field[user];
      if (size > 1) this.rivals.subarray(user * size, (user + 1) * size).sort();
      return this.rivals[(user + 1) * size - 1] + side.tools.tolerance;
    });
    this.perWon = payoff.ofWon.map((weight) => Math.ceil(weight / size));
    this.perHeld = payoff.ofHeld.map((weight) => Math.ceil(weight / size));
    this.present = standing.map((own, user) => this.amountAt(user, own));
    this.base = this.present.reduce((sum, amount) => sum + amount, payoff.offset);
    for (const [node, gain] of moves.flatMap(({ blocking = [] }) => Array.from(blocking))) {
      const { row = standing.length + this.blocking.size, amount = 0 } =
        this.blocking.get(node) ?? {};
      if (gain > 0) this.blocking.set(node, { row, amount: amount + Math.ceil(gain / size) });
    }
    this.rowCount = standing.length + this.blocking.size;
    this.rows = new Int32Array(this.rowCount);
    this.amounts = new Float64Array(this.rowCount);
  }

  columnOf(region: Region): Column {
    const { side, rows, amounts, farthest, present, blocking } = this;
    const { users, distances } = side.nearUsersOf(region);
    let count = 0;
    for (let entry = 0; entry < users.length; entry++) {
      const user = users[entry];
      if (distances[entry] > farthest[user]) continue;
      rows[count] = user;
      amounts[count] = this.amountAt(user, distances[entry]) - present[user];
      if (amounts[count] > 0) count++;
    }
    for (const node of blocking.size > 0 ? side.space.newNodes(Array.from(region.members)) : []) {
      const blocked = blocking.get(node);
      if (!blocked) continue;
      rows[count] = blocked.row;
      amounts[count++] = blocked.amount;
    }
    side.tools.effort.spend((side.hasFewMembers ? 0 : 4 * present.length) + 10 * users.length);
    const member = cheapestOf(side, region);
    return { region, member, rows: rows.slice(0, count), amounts: amounts.slice(0, count) };
  }

  private amountAt(user: number, distance: number): number {
    const { rivals, size } = this;
    const { tolerance } = this.side.tools;
    const end = (user + 1) * size;
    // The first field in which the user is held, and then the first in which it is won.
    let held = end - size;
    for (let high = end; held < high;) {
      const middle = (held + high) >> 1;
      if (prefers(rivals[middle], distance, tolerance)) held = middle + 1;
      else high = middle;
    }
    let won = held;
    for (let high = end; won < high;) {
      const middle = (won + high) >> 1;
      if (prefers(distance, rivals[middle], tolerance)) high = middle;
      else won = middle + 1;
    }
    return this.perWon[user] * (end - won) + this.perHeld[user] * (end - held);
  }
}
