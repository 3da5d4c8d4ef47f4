import { TreeError } from "@tree/graph";
import type { SearchLimits } from "./options.js";

const REPORT_EVERY_MS = 200;

/** Unwinds a search that is to stop. */
class Stopped extends Error {}

/** Stops a search when its time is up or the caller says so, and has it report now and then. */
export class Watch {
  private readonly deadline: number;
  private readonly shouldStop?: () => boolean;
  private report?: () => void;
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
    return (this.hasStopped ||= Date.now() >= this.deadline || Boolean(this.shouldStop?.()));
  }

  /** Runs work that may be cut short at any {@link check}, and tells whether it got to its end. */
  completes(work: () => void, report: () => void): boolean {
    this.report = report;
    this.nextReport = 0;
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof Stopped) return false;
      throw error;
    } finally {
      this.report = undefined;
    }
  }

  /** Has the next check report, however recent the last report is. */
  noteNews(): void {
    this.nextReport = 0;
  }

  /** Does nothing outside of {@link completes}, where there is no result to stop with yet. */
  check(): void {
    if (!this.report) return;
    if (Date.now() >= this.nextReport) {
      this.report();
      this.nextReport = Date.now() + REPORT_EVERY_MS;
    }
    if (this.isOver()) throw new Stopped();
  }
}
