import type { Selection } from "../allowed/plan-space.js";

/** An allowed plan in rising order, with the other side's best reply and its value against that. */
export interface Incumbent {
  readonly selection: Selection;
  readonly value: number;
  readonly reply: Selection;
}

export interface IncumbentOptions {
  /** A plan is of interest only if it is better by this much. With 0 it need only be better. */
  readonly step?: number;
  /** How many plans to keep besides the best. */
  readonly alternatives?: number;
  /** From this value on, the caller need not know if there is a greater one. */
  readonly enough?: number;
  readonly onBetter?: (() => void) | undefined;
}

/** A side's best plans so far, and how good any other could be. A greater value is better. */
export class Incumbents {
  /** The best comes first. */
  readonly kept: Incumbent[] = [];
  step: number;
  readonly alternatives: number;
  /** The value that a plan must beat to be kept. */
  threshold = -Infinity;
  /** No plan that would be kept, and has not been offered, has a greater value. */
  ceiling = Infinity;
  /** What to show while no plan has a proven reply. Without `reply`, none has been looked for. */
  guess: { readonly selection: Selection; readonly reply?: Selection } | undefined;
  private readonly enough: number;
  private readonly onBetter: (() => void) | undefined;

  constructor({ step = 0, alternatives = 0, enough = Infinity, onBetter }: IncumbentOptions = {}) {
    this.step = step;
    this.alternatives = alternatives;
    this.enough = enough;
    this.onBetter = onBetter;
  }

  get first(): Incumbent | undefined {
    return this.kept.at(0);
  }

  /** The best plan's. */
  get value(): number {
    return this.first?.value ?? -Infinity;
  }

  get isSettled(): boolean {
    return this.kept.length > 0 && (!this.isHopeful(this.ceiling) || this.value >= this.enough);
  }

  /** Whether plans with this bound must be looked at. */
  isHopeful(bound: number): boolean {
    return (
      this.kept.length === 0 || (bound > this.threshold && bound >= this.threshold + this.step)
    );
  }

  has(selection: Selection): boolean {
    return this.kept.some(
      ({ selection: other }) =>
        other.length === selection.length && other.every((member, at) => member === selection[at]),
    );
  }

  /** Tells whether the plan is kept. It must be allowed and in rising order, and its value exact. */
  offer(selection: Selection, value: number, reply: Selection = []): boolean {
    const { kept, alternatives } = this;
    if ((kept.length > alternatives && value <= this.threshold) || this.has(selection))
      return false;
    const place = kept.findLastIndex((other) => other.value >= value) + 1;
    kept.splice(place, 0, { selection, value, reply });
    kept.length = Math.min(kept.length, alternatives + 1);
    if (kept.length > alternatives) this.threshold = kept[alternatives].value;
    this.onBetter?.();
    return true;
  }

  /** Offers another's plans. */
  merge(others: readonly Incumbent[]): void {
    for (const { selection, value, reply } of others) this.offer(selection, value, reply);
  }

  /** Takes a bound on the plans that are still of interest. */
  cap(bound: number): void {
    this.ceiling = Math.min(this.ceiling, bound);
  }
}
