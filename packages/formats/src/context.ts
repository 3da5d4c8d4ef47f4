import type { ReadOptions } from "./options.js";
import type { Report } from "./report.js";

/** What every stage of a reading needs. */
export interface Context {
  readonly options: ReadOptions;
  readonly report: Report;
  /** Whether the caller takes a network with cycles. */
  readonly keepCycles?: boolean;
}
