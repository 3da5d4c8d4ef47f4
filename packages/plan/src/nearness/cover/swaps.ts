import { MinHeap } from "@tree/select";
import type { Selection } from "../../allowed/plan-space.js";
import type { Room } from "../../allowed/room.js";
import type { Effort } from "../../search/effort.js";
import { excess, type Column, type ColumnSource } from "./column.js";

/** Local search: some columns of single sites that fit in a room, and what they add together. */
export class Swaps<Kind extends Column = Column> {
  readonly columns: Kind[];
  amount = 0;
  /** Each row's greatest amount, the place of the column that gives it, and the second greatest. */
  readonly greatest: Float64Array;
  readonly second: Float64Array;
  private readonly giver: Int32Array;
  /** The room without these columns, and with them. */
  private readonly room: Room;
  private left: Room;
  private readonly effort: Effort;
  /** What would be lost without each column. */
  private losses = new Float64Array(0);

  /** @param start - Each of these is taken if it still fits. */
  constructor(
    room: Room,
    { side, rowCount }: Pick<ColumnSource, "side" | "rowCount">,
    start: readonly Kind[],
  ) {
    const columnOf = new Map(start.map((column) => [column.member, column]));
    this.room = room;
    this.left = room.filledFrom(columnOf.keys());
    this.columns = this.left.taken.flatMap((member) => columnOf.get(member) ?? []);
    this.effort = side.tools.effort;
    this.greatest = new Float64Array(rowCount);
    this.giver = new Int32Array(rowCount);
    this.second = new Float64Array(rowCount);
    this.recount();
  }

  get selection(): Selection {
    return this.columns.map(({ member }) => member);
  }

  /** Adds the column that adds the most for its cost, again and again. That can only fall, so few are looked at. */
  fillUp(columns: readonly Kind[]): this {
    const { costs } = this.room.space;
    const waiting = new MinHeap();
    for (let index = 0; index < columns.length; index++) waiting.push(-Infinity, index);
    while (this.left.missing[0] + this.left.missing[1] > 0 && waiting.size > 0) {
      const index = waiting.pop();
      const { member } = columns[index];
      if (!this.left.allows(member)) continue;
      this.effort.spend(columns[index].rows.length);
      const rate = excess(columns[index], this.greatest) / (costs[member] + 1);
      if (waiting.size > 0 && rate < -waiting.leastKey) waiting.push(-rate, index);
      else if (rate > 0 || costs[member] === 0) {
        this.count(this.columns.push(columns[index]) - 1);
        this.left = this.left.filledFrom([member]);
      }
    }
    this.recount();
    return this;
  }

  /** Swaps one of these in, or adds it, while that adds something. All must be allowed in the room. */
  improve(columns: readonly Kind[]): this {
    const { space } = this.room;
    const losses = new Float64Array(space.count);
    for (let index = 0, unused = 0; unused < columns.length; index = (index + 1) % columns.length) {
      unused++;
      const column = columns[index];
      const added = this.tryOut(column, losses);
      if (added === 0) continue;
      const place = this.left.allows(column.member)
        ? this.columns.length
        : this.placeFor(column, losses, added);
      if (place < 0) continue;
      this.effort.spend(2 * this.greatest.length);
      this.columns[place] = column;
      this.left = this.room.filledFrom(this.selection);
      this.recount();
      unused = 0;
    }
    return this;
  }

  /**
   * The column that is missed least among those that make way for another, or -1 if it is missed too much.
   * Lots need no test, since a second format adds nothing.
   */
  private placeFor({ member }: Column, losses: Float64Array, added: number): number {
    const { columns, room } = this;
    const { costs } = room.space;
    const group = room.space.groupOf(member);
    const shortfall = costs[member] - this.left.budget;
    let best = -1;
    for (let place = 0, least = added; place < columns.length; place++) {
      if (losses[place] >= least) continue;
      const other = columns[place].member;
      if (room.space.groupOf(other) !== group || costs[other] < shortfall) continue;
      least = losses[place];
      best = place;
    }
    return best;
  }

  /** What a column would add. It also writes what each of the present ones would then be missed by. */
  private tryOut({ rows, amounts }: Column, losses: Float64Array): number {
    const { greatest, giver, second } = this;
    for (let place = 0; place < this.losses.length; place++) losses[place] = this.losses[place];
    this.effort.spent += 2 * (rows.length + this.losses.length);
    let added = 0;
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry];
      const amount = amounts[entry];
      if (amount <= second[row]) continue;
      if (amount > greatest[row]) added += amount - greatest[row];
      losses[giver[row]] -= Math.min(amount, greatest[row]) - second[row];
    }
    return added;
  }

  private recount(): void {
    const { greatest, giver, second } = this;
    greatest.fill(0);
    second.fill(0);
    for (let place = 0; place < this.columns.length; place++) this.count(place);
    const losses = (this.losses = new Float64Array(this.columns.length));
    let amount = 0;
    for (let row = 0; row < greatest.length; row++) {
      if (greatest[row] === 0) continue;
      amount += greatest[row];
      losses[giver[row]] += greatest[row] - second[row];
    }
    this.amount = amount;
  }

  private count(place: number): void {
    const { greatest, giver, second } = this;
    const { rows, amounts } = this.columns[place];
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry];
      const amount = amounts[entry];
      if (amount > greatest[row]) {
        second[row] = greatest[row];
        greatest[row] = amount;
        giver[row] = place;
      } else if (amount > second[row]) {
        second[row] = amount;
      }
    }
  }
}
