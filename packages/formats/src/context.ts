import type { ReadOptions } from "./options.js";
import type { Report } from "./report.js";
import type { Table } from "./table/table.js";

/** What every stage of a reading needs. */
export interface Context {
  readonly options: ReadOptions;
  readonly report: Report;
  /** Whether the caller takes a network with cycles. */
  readonly keepCycles?: boolean;
  /** The tables of the network's file, which share one decimal mark. */
  readonly sameFile?: readonly Table[];
}
