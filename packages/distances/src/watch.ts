import { TreeError } from "@tree/graph";
import { finish, inOneStep, type Work } from "@tree/graph/internal";
import type { SearchLimits } from "./limits.js";

const REPORT_EVERY_MS = 200;
/** How long work goes on after the end, if without it there would be no exact result at all. */
const GRACE_MS = 500;

/** Unwinds a search that is to stop. */
class Stopped extends Error {}

/** Stops a search when its time is up or the caller says so, and has it report now and then. */
export class Watch {
  private deadline: number;
  private readonly shouldStop: SearchLimits["shouldStop"];
  /** What {@link check} asks. There is none outside of the work that may be cut short. */
  private mustStop: (() => boolean) | undefined;
  private nextReport = 0;
  private hasStopped = false;

  constructor({ timeLimit = Infinity, shouldStop }: SearchLimits) {
    if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
      throw new TreeError("invalid-option", [
        { option: "timeLimit" },
        ` is ${String(timeLimit)}. Give a number of seconds, 0 or more.`,
      ]);
    }
    this.deadline = Date.now() + 1000 * timeLimit;
    this.shouldStop = shouldStop;
  }

  /** Whether to stop. Once true, it stays so. */
  isOver(): boolean {
    if (this.hasStopped) return true;
    if (Date.now() < this.deadline && !this.shouldStop?.()) return false;
    this.deadline = Math.min(this.deadline, Date.now());
    return (this.hasStopped = true);
  }

  /** Whether the extra time for a first exact result has run out too. */
  isOverdue(): boolean {
    return this.isOver() && Date.now() >= this.deadline + GRACE_MS;
  }

  get secondsLeft(): number {
    return (this.deadline - Date.now()) / 1000;
  }

  /** Runs work that may be cut short at any {@link check}, and tells whether it got to its end. */
  completes(work: () => void, report: () => void): boolean {
    return finish(this.completesInSteps(inOneStep(work), report));
  }

  /**
   * The same for work that pauses for batches.
   *
   * @param seconds - A limit for this work alone.
   */
  completesInSteps(work: Work<void>, report: () => void, seconds = Infinity): Work<boolean> {
    const end = Date.now() + 1000 * seconds;
    this.nextReport = 0;
    return this.runs(work, () => {
      const now = Date.now();
      if (now >= this.nextReport) {
        report();
        this.nextReport = Date.now() + REPORT_EVERY_MS;
      }
      return this.isOver() || now > end;
    });
  }

  /** The same for the work behind a first exact result. It gets the grace, and has nothing to report. */
  completesInGrace(work: () => void): boolean {
    return finish(this.runs(inOneStep(work), () => this.isOverdue()));
  }

  /** Has the next check report, however recent the last report is. */
  noteNews(): void {
    this.nextReport = 0;
  }

  check(): void {
    if (this.mustStop?.()) throw new Stopped();
  }

  private *runs(work: Work<void>, mustStop: () => boolean): Work<boolean> {
    this.mustStop = mustStop;
    try {
      yield* work;
      return true;
    } catch (error) {
      if (error instanceof Stopped) return false;
      throw error;
    } finally {
      this.mustStop = undefined;
    }
  }
}
