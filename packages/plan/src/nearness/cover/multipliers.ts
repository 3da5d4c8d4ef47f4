import { Knapsack } from "../../allowed/knapsack.js";
import type { Room } from "../../allowed/room.js";
import type { Effort } from "../../search/effort.js";
import { above, entriesOf, excess, membersOf, raiseTo, type Column } from "./column.js";

/** How much of the last direction stays in the next. It damps the zigzag of plain subgradient steps. */
const MOMENTUM = 0.75;
const FIRST_PACE = 1.5;
const RESUMED_PACE = 0.5;
const PATIENCE = 8;
/** The pace grows by this factor with each step that lowers the bound. */
const QUICKENING = 1.1;
const LEAST_PACE = 0.02;
/** Where amounts fall with the distance, one descent may widen a row's radius by this part. */
const WIDENING = 0.4;

/** What finds the greatest sum of worths that a plan can have. */
export type Packing = Pick<Knapsack, "fill" | "chosen" | "portions">;

/** A second format adds nothing by nearness, and a region's member does not stand for its lot. */
export function knapsackIn(room: Room): (columns: readonly Column[]) => Knapsack {
  return (columns) => new Knapsack(room, membersOf(columns), false);
}

/** A Lagrangian bound on what some columns add. The arrays and the knapsack have an item for each column. */
export interface LagrangianBound<Kind = Knapsack> {
  readonly bound: number;
  /** What each column's amounts exceed the multipliers by. */
  readonly worths: Float64Array;
  readonly knapsack: Kind;
}

export interface Descent<Kind = Knapsack> extends LagrangianBound<Kind> {
  /** How often each column was in the knapsack. */
  readonly picks: Float64Array;
  /** The columns without their far entries. Swaps on these are quick, and nearly right. */
  readonly short: readonly Column[];
}

/** What a descent aims at. */
export interface Aim {
  /** An amount that some columns reach. */
  readonly reached: number;
  /** It ends once the bound is less than this. */
  readonly wanted: number;
}

/**
 * Lagrangian multipliers, one for each row. Whatever they are, no plan adds more than their sum and the
 * greatest worths that fit in a knapsack. They are whole numbers, so the bound is exact.
 */
export class Multipliers<Kind extends Packing = Knapsack> {
  readonly ofRow: Float64Array;
  /** Each row's greatest amount. No multiplier needs to be higher. */
  private readonly top: Float64Array;
  /** None goes lower in the current descent. */
  private readonly floor: Float64Array;
  private readonly slopes: Float64Array | undefined;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;
  private readonly knapsackFor: (columns: readonly Column[]) => Kind;
  private readonly effort: Effort;
  private pace = FIRST_PACE;

  /** @param ofRow - Where they start. The array is taken over. */
  constructor(
    columns: readonly Column[],
    knapsackFor: (columns: readonly Column[]) => Kind,
    ofRow: Float64Array,
    { effort, slopes }: { effort: Effort; slopes?: Float64Array | undefined },
  ) {
    const top = (this.top = new Float64Array(ofRow.length));
    for (const column of columns) raiseTo(top, column);
    for (let row = 0; row < top.length; row++) ofRow[row] = Math.min(ofRow[row], top[row]);
    this.ofRow = ofRow;
    this.floor = new Float64Array(ofRow.length);
    this.slopes = slopes;
    this.direction = new Float64Array(ofRow.length);
    this.trial = new Float64Array(ofRow.length);
    this.knapsackFor = knapsackFor;
    this.effort = effort;
  }

  /** Whether the steps have become too short to be of use. */
  get isSpent(): boolean {
    return this.pace < LEAST_PACE;
  }

  /** Lets the steps be long again, after the columns have changed. */
  resume(): void {
    this.pace = Math.max(this.pace, RESUMED_PACE);
  }

  bound(columns: readonly Column[]): LagrangianBound<Kind> {
    return this.evaluate(columns, this.ofRow, this.itemsFor(columns));
  }

  /** Lowers the bound by subgradient steps. */
  descend(given: readonly Column[], { reached, wanted }: Aim, steps: number): Descent<Kind> {
    const { ofRow, trial } = this;
    const columns = this.slopes ? this.nearEntries(given, this.slopes) : given;
    const items = this.itemsFor(columns);
    const picks = new Float64Array(columns.length);
    const target = wanted > -Infinity ? Math.min(reached, wanted) : reached;
    trial.set(ofRow);
    let least = Infinity;
    for (let step = 0, idle = 0; step < steps && least >= wanted && !this.isSpent; step++) {
      const { bound, knapsack } = this.evaluate(columns, trial, items);
      if (bound < least) {
        if (step > 0) this.pace = Math.min(FIRST_PACE, this.pace * QUICKENING);
        least = bound;
        ofRow.set(trial);
        idle = 0;
      } else if (++idle >= PATIENCE) {
        this.pace /= 2;
        idle = 0;
      }
      for (const item of knapsack.chosen) picks[item] += knapsack.portions[item];
      this.step(columns, knapsack, Math.max(0, bound - target));
    }
    const short = this.slopes ? above(columns, this.floor, true) : columns;
    return { ...this.evaluate(columns, ofRow, items), picks, short };
  }

  private itemsFor(columns: readonly Column[]): Omit<LagrangianBound<Kind>, "bound"> {
    return { knapsack: this.knapsackFor(columns), worths: new Float64Array(columns.length) };
  }

  private evaluate(
    columns: readonly Column[],
    multipliers: Float64Array,
    { knapsack, worths }: Omit<LagrangianBound<Kind>, "bound">,
  ): LagrangianBound<Kind> {
    this.effort.spend(entriesOf(columns) + 4 * multipliers.length);
    for (let item = 0; item < columns.length; item++)
      worths[item] = excess(columns[item], multipliers);
    let bound = knapsack.fill(worths);
    for (let row = 0; row < multipliers.length; row++) bound += multipliers[row];
    return { bound, worths, knapsack };
  }

  /** Sets the floor a little below the multipliers, and leaves out the entries that then count for nothing. */
  private nearEntries(columns: readonly Column[], slopes: Float64Array): Column[] {
    const { ofRow, top, floor } = this;
    let [drop, slope] = [0, 0];
    for (let row = 0; row < top.length; row++) {
      if (ofRow[row] === 0) continue;
      drop += top[row] - ofRow[row];
      slope += slopes[row];
    }
    const usualRadius = drop / slope || 0;
    for (let row = 0; row < top.length; row++) {
      const widening = WIDENING * Math.max(top[row] - ofRow[row], usualRadius * slopes[row]);
      floor[row] = widening > 0 ? Math.max(0, Math.floor(ofRow[row] - widening)) : 0;
    }
    this.effort.spend(2 * entriesOf(columns));
    return above(columns, floor, false);
  }

  /** A row that several of the chosen columns exceed goes up, and one that none does goes down. */
  private step(columns: readonly Column[], { chosen, portions }: Packing, gap: number): void {
    const { trial, direction, top, floor, slopes = top } = this;
    for (const item of chosen) {
      const { rows, amounts } = columns[item];
      const portion = portions[item];
      for (let entry = 0; entry < rows.length; entry++)
        direction[rows[entry]] += portion * Number(amounts[entry] > trial[rows[entry]]);
    }
    let norm = 0;
    for (let row = 0; row < trial.length; row++) {
      let change = direction[row] - 1;
      if (change < 0 ? trial[row] <= floor[row] : trial[row] >= top[row]) change = 0;
      direction[row] = change;
      norm += slopes[row] * change * change;
    }
    const length = norm > 0 ? (this.pace * gap) / norm : 0;
    for (let row = 0; row < trial.length; row++) {
      const moved = Math.floor(trial[row] + length * slopes[row] * direction[row]);
      trial[row] = moved < floor[row] ? floor[row] : moved > top[row] ? top[row] : moved;
      direction[row] *= MOMENTUM;
    }
  }
}

/** The items that can be in a plan that adds `wanted`, by falling worth. */
export function hopeful({ bound, worths, knapsack }: LagrangianBound, wanted: number): number[] {
  const items = bound < wanted ? [] : Array.from(worths.keys());
  const loss = worths.map((_, item) => knapsack.lossIfTaken(item) - knapsack.lossIfLeft(item));
  return items.filter((item) => bound - loss[item] >= wanted).sort((a, b) => loss[a] - loss[b]);
}
