import type { Tree, WeightedNetwork } from "@tree/graph";
import { sweepAlphas } from "@tree/voting";
import { searchSpaceOf } from "../one-site/search-space.js";
import { measure } from "./network-size.js";
import { solveOn, type NetworkOptimum, type SolveNetworkOptions } from "./solve.js";

/**
 * The options of `solveNetwork` but for α, and the values of α to try. A time limit is for all of them.
 *
 * @category Find the best site
 */
export interface SweepNetworkOptions extends Omit<SolveNetworkOptions, "alpha" | "onProgress"> {
  /** The least α. 0 by default. */
  readonly minAlpha?: number | undefined;
  /** The greatest α. By default it covers half the diameter. The optimum may still change past that. */
  readonly maxAlpha?: number | undefined;
  /** The number of even steps from one to the other, up to 10,000. By default about 20 round ones. */
  readonly steps?: number | undefined;
  /** Gets the best site so far for the current α, at last the final one, and how many values of α are done, of how many. */
  readonly onProgress?: ((soFar: NetworkOptimum, done: number, total: number) => void) | undefined;
}

/**
 * The optimum as α grows. Plain data.
 *
 * @category Find the best site
 */
export interface NetworkSweep {
  /** By rising α. Beside existing sites, or with a gain other than Simpson's, scores can also rise. */
  readonly optima: NetworkOptimum[];
  /** If not, the search was stopped: later values of α are missing, or the last is not proven. */
  readonly complete: boolean;
}

/**
 * The optimum over a range of α: one `solveNetwork` for each, which share their distances.
 *
 * @throws `TreeError` if the network or an option is unusable.
 * @category Find the best site
 */
export function sweepNetwork(
  graph: Tree | WeightedNetwork,
  options: SweepNetworkOptions = {},
): NetworkSweep {
  const { onProgress } = options;
  const space = searchSpaceOf(graph, { ...options, alpha: 0 }, { widestAlpha: Infinity });
  const { network, watch } = space;
  const { lengthUnit } = network;
  const diameter =
    options.maxAlpha ?? lengthUnit.fromUnits(measure(network, watch).toNodes.atLeast);
  const alphas = sweepAlphas({ lengthUnit, diameter }, options);
  const optima: NetworkOptimum[] = [];
  const report =
    onProgress &&
    ((soFar: NetworkOptimum): void => {
      onProgress(soFar, optima.length, alphas.length);
    });
  for (const alpha of alphas) {
    const optimum = solveOn(space, alpha, report);
    // A score that is only a guess is better than no result, but has no place among exact ones.
    if (optimum.replyProven === false && optima.length > 0) break;
    report?.(optimum);
    optima.push(optimum);
    if (watch.isOver()) break;
  }
  const isProven = optima.every(
    ({ score, bound, replyProven = true }) => replyProven && score === bound,
  );
  return { optima, complete: isProven && optima.length === alphas.length };
}
