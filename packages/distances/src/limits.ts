import { TreeError } from "@tree/graph";

/**
 * How much time and memory a search may take. A search goes on for up to half a second more, if it
 * needs that to prove the score of its first site. Failing that, its result has `replyProven: false`.
 *
 * @category Find the best site
 */
export interface SearchLimits {
  /** Stop after this many seconds. */
  readonly timeLimit?: number | undefined;
  /** Is asked often, so keep it cheap. Once it returns `true`, the search stops. */
  readonly shouldStop?: (() => boolean) | undefined;
  /**
   * The memory for distances that are kept for reuse: by default 400 MiB, and 1 GiB for a plan. Results
   * do not depend on it.
   */
  readonly cacheBytes?: number | undefined;
}

export function cacheBudget(limits: SearchLimits, byDefault = 2 ** 30): number {
  const { cacheBytes = byDefault } = limits;
  if (typeof cacheBytes === "number" && cacheBytes >= 0) return cacheBytes;
  throw new TreeError("invalid-option", [
    { option: "cacheBytes" },
    ` is ${String(cacheBytes)}. Give a number of bytes, 0 or more.`,
  ]);
}
