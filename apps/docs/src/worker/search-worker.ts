// The worker that searches a network. A search cannot take a message while it runs, so it has a
// thread of its own that can be ended, and it reports its best result so far as it goes.
import type { SiteLists } from "@tree/formats";
import type { WeightedNetwork } from "@tree/graph";
import { assessNetworkSite, rankNetwork, scoreNetworkSite } from "@tree/network";
import { solveNetwork, sweepNetwork, tiedNodes, type NetworkOptimum } from "@tree/network";
import type { Question } from "../messages.js";
import { failureOf } from "./failure.js";
import { GAINS, type Finding, type Report } from "./question.js";

export interface SearchJob {
  /** The ids come as a list, since functions cannot be sent. */
  readonly network: Omit<WeightedNetwork, "ids"> & { readonly ids: readonly string[] };
  readonly sites?: SiteLists<string[]>;
  readonly question: Question;
}

/** A browser tab has less memory to spare than the library's default. */
const CACHE_BYTES = 2 ** 28;
/** Ranking all nodes takes a search from each, so of a larger network only the best are ranked. */
const MOST_RANKED_IN_FULL = 1000;
const BEST_RANKED = 100;

function search(job: SearchJob, report: (soFar: Report) => void): Finding {
  const { view, gain, alpha, reply, leader } = job.question;
  const { candidates, yours, theirs } = job.sites ?? {};
  const network = withNodeIds(job.network);
  const rules = { gain: GAINS[gain], reply, yours, theirs, cacheBytes: CACHE_BYTES };

  if (view === "ranking") {
    const top =
      (candidates ?? job.network.ids).length > MOST_RANKED_IN_FULL ? BEST_RANKED : undefined;
    const result = rankNetwork(network, {
      ...{ ...rules, alpha, candidates, top },
      onProgress: (result) => {
        const [{ score }] = result.sites;
        const bound = Math.min(score, result.bound ?? score);
        report({ finding: { view, result }, progress: { score, bound } });
      },
    });
    return { view, result };
  }

  if (view === "sweep") {
    const optima: NetworkOptimum[] = [];
    const result = sweepNetwork(network, {
      ...{ ...rules, candidates },
      onProgress: (soFar, done, total) => {
        optima[done] = soFar;
        const result = { optima: optima.filter(Boolean), complete: false };
        report({ finding: { view, result }, progress: { ...soFar, steps: { done, total } } });
      },
    });
    return { view, result };
  }

  // The user's own site is scored first, so that it shows while the optimum is looked for.
  const own = leader && scoreNetworkSite(network, { ...rules, alpha, leader });
  const onProgress = (soFar: NetworkOptimum): void => {
    report({ finding: { view: "site", result: own ?? soFar }, progress: soFar });
  };
  if (leader) {
    const result = assessNetworkSite(network, { ...rules, alpha, leader, onProgress });
    return { view: "site", result };
  }
  const limited = { ...rules, alpha, candidates };
  const result = solveNetwork(network, { ...limited, onProgress });
  const isSmall = job.network.ids.length <= MOST_RANKED_IN_FULL;
  return {
    view: "site",
    result,
    tiedNodes: isSmall ? tiedNodes(network, result, limited) : undefined,
  };
}

function withNodeIds({ ids, ...arrays }: SearchJob["network"]): WeightedNetwork {
  const numbers = new Map(ids.map((id, node) => [id, node]));
  const indexOf = (id: string): number => numbers.get(id) ?? -1;
  return { ...arrays, ids: { count: ids.length, idOf: (node) => ids[node], indexOf } };
}

addEventListener("message", ({ data }: MessageEvent<SearchJob>) => {
  try {
    const finding = search(data, (soFar) => {
      postMessage(soFar);
    });
    postMessage({ finding } satisfies Report);
  } catch (error) {
    postMessage(failureOf(error));
  }
});
