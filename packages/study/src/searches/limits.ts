import type { SearchLimits } from "@tree/network";
import type { CommonOptions } from "../options.js";

/** The limits that are left, for each of the searches that one question takes. */
export type Limits = () => SearchLimits;

/** Starts the clock of a question. */
export function startClock({ timeLimit, shouldStop, cacheBytes }: CommonOptions): Limits {
  const start = performance.now();
  return () => ({
    timeLimit: timeLimit && Math.max(0, timeLimit - (performance.now() - start) / 1000),
    shouldStop,
    cacheBytes,
  });
}
