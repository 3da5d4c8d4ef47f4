import type { Watch } from "@tree/distances/internal";

/**
 * Counts the work that has been done, in steps of an inner loop. Searches take turns by it and not by
 * the clock, so that one input always gives the same proven plan.
 */
export class Effort {
  spent = 0;
  private readonly watch: Watch;

  constructor(watch: Watch) {
    this.watch = watch;
  }

  /** The search may be stopped here. */
  spend(steps: number): void {
    this.spent += steps;
    this.watch.check();
  }

  /** Gives a test of whether less than so much has been spent since. */
  allow(steps: number): () => boolean {
    const limit = this.spent + steps;
    return () => this.spent < limit;
  }
}
