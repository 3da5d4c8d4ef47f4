import type { Remedy, TreeError, Wording } from "@tree/graph";
import type { NetworkOptimum } from "@tree/network";
import { optionError } from "../options/check.js";
import type { NetworkInput } from "../input/input.js";
import { once } from "../once.js";
import type { Limits } from "./limits.js";
import type { OneSiteModel, Searches } from "./searches.js";
import { networkSize, sharedGraph } from "./size.js";

/** Ties take a second search, which nobody asked for, so only small networks get it. */
const MOST_NODES_FOR_TIES = 10_000;

const brief = (score: number): number => Number(score.toPrecision(7));

function standing({ score, bound }: NetworkOptimum): string {
  const limit = Number.isFinite(bound) ? `, and none is below ${brief(bound)}` : "";
  return `best score so far ${brief(score)}${limit}`;
}

/** The search on networks, for cycles or existing sites. Only those runs load its code. */
export async function networkSearches(
  input: NetworkInput,
  rules: OneSiteModel,
  limits: Limits,
): Promise<Searches> {
  const { noStopping } = input;
  const { gain, alpha, yours, theirs, reply, discrete, candidates } = rules;
  const refusal = (what: Remedy | string, ...reason: Exclude<Wording, string>): TreeError =>
    optionError([
      what,
      ` needs a tree with no existing sites. ${input.tree ? "Beside existing sites" : "With cycles"}, `,
      ...reason,
    ]);
  if (rules.apart) {
    const apart = { option: "apart" };
    throw refusal(apart, "the search relies on a rival who may stand anywhere. Drop ", apart, ".");
  }

  const network = await import("@tree/network");
  // The marks go by the network's edges, which a tree numbers otherwise.
  const graph = await sharedGraph(noStopping ? input.network : input.graph);
  const sides = { gain, yours, theirs, reply, noStopping };
  const model = { ...sides, alpha };
  const mayBeTooWide =
    alpha > 0 || rules.isSweep || !Array.from(input.network.length).some(Boolean);

  return {
    solve({ all, ties }, watch) {
      if (all) {
        throw refusal(
          { option: "all" },
          "the optimal sites may be scattered, and the search proves only one. A ranking lists the best nodes: use rank with ",
          { option: "top", value: 10 },
          ".",
        );
      }
      const limited = { ...model, discrete, candidates };
      const result = network.solveNetwork(graph, {
        ...{ ...limited, ...limits() },
        onProgress:
          watch &&
          ((soFar) => {
            watch(soFar, `Searching: ${standing(soFar)}`);
          }),
      });
      const { timeLimit, shouldStop } = limits();
      const isCheap = timeLimit === undefined && graph.ids.count <= MOST_NODES_FOR_TIES;
      if (!ties || !isCheap || result.replyProven === false || result.bound < result.score)
        return { result };
      const tied = network.tiedNodes(graph, result, { ...limited, ...limits() });
      return shouldStop?.() ? { result } : { result, ties: tied };
    },
    assessSite(leader, watch) {
      // Whoever watches sees the site's own score while the optimum is looked for.
      const own = watch && network.scoreNetworkSite(graph, { ...model, ...limits(), leader });
      return network.assessNetworkSite(graph, {
        ...{ ...model, ...limits(), leader },
        onProgress:
          own &&
          ((soFar) => {
            watch(own, `Searching: ${standing(soFar)}`);
          }),
      });
    },
    assessDuel: (leader, follower) =>
      network.assessNetworkDuel(graph, { ...model, ...limits(), leader, follower }),
    rank: (top, watch) =>
      network.rankNetwork(graph, {
        ...{ ...model, ...limits(), candidates, top },
        onProgress:
          watch &&
          ((soFar) => {
            const [{ score }] = soFar.sites;
            const left = `no node that is left is below ${brief(soFar.bound ?? score)}`;
            watch(soFar, `Ranking: best score so far ${brief(score)}, and ${left}`);
          }),
      }),
    sweep(range, watch) {
      const optima: NetworkOptimum[] = [];
      return network.sweepNetwork(graph, {
        ...{ ...sides, ...range, ...limits(), candidates },
        onProgress:
          watch &&
          ((soFar, done, total) => {
            optima[done] = soFar;
            const text = `Step ${done + 1} of ${total}: ${standing(soFar)}`;
            watch({ optima: optima.slice(), complete: false }, text);
          }),
      });
    },
    leastAlpha() {
      throw refusal(
        { option: "target" },
        "the best score can also rise as alpha grows, so halving the range could miss the least alpha. Sweep a range with ",
        ...[
          { option: "minAlpha" },
          ", ",
          { option: "maxAlpha" },
          " and ",
          { option: "steps" },
          ".",
        ],
      );
    },
    steps() {
      throw refusal("Showing the steps", "another search finds the site. Use solve.");
    },
    parties: (result) => network.networkParties(graph, result),
    size: mayBeTooWide
      ? await networkSize(input, limits())
      : { diameter: Infinity, allTieFrom: Infinity },
    units: (given) => network.networkUnits(graph, { ...model, candidates, ...given }),
    before:
      (yours ?? theirs) && once(() => network.existingDemand(graph, { yours, theirs, alpha })),
  };
}
