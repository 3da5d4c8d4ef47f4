import { usersOf, type Tree, type TreeError, type WeightedNetwork } from "@tree/graph";
import type { NetworkOptimum, NetworkSize } from "@tree/network";
import { usageError } from "../errors.js";
import { note, showProgress } from "../terminal.js";
import type { Rules, Searches } from "./searches.js";

/** Ties take a second search, which nobody asked for, so only small networks get it. */
const MOST_NODES_FOR_TIES = 10_000;

/** The search on networks, for cycles or existing sites. Only those runs load its code. */
export async function networkSearches(
  graph: Tree | WeightedNetwork,
  rules: Rules,
): Promise<Searches> {
  const { gain, alpha, yours, theirs, reply, discrete, candidates, timeLimit } = rules;
  const refusal = (flag: string, reason: string): TreeError =>
    usageError(
      `${flag} needs a tree with no existing sites. ${"places" in graph ? "Beside existing sites" : "With cycles"}, ${reason}`,
    );
  if (rules.apart)
    throw refusal("--apart", "the search relies on a rival who may stand anywhere. Drop --apart.");

  const network = await import("@tree/network");
  const size = await measure(graph);
  size.notes.forEach(note);
  const sides = { gain, yours, theirs, reply };
  const model = { ...sides, alpha };
  const brief = (score: number): number => Number(score.toPrecision(7));
  const soFar = ({ score, bound }: NetworkOptimum): string =>
    `best score so far ${brief(score)}, and none is below ${brief(bound)}`;
  const onProgress = (optimum: NetworkOptimum): void => {
    showProgress(`Searching: ${soFar(optimum)}`);
  };
  showProgress("Searching");

  return {
    solve({ all, ties }) {
      if (all) {
        throw refusal(
          "--all",
          'the optimal sites may be scattered, and the search proves only one. "treeloc rank --top 10" lists the best nodes.',
        );
      }
      const limited = { ...model, discrete, candidates };
      const result = network.solveNetwork(graph, { ...limited, timeLimit, onProgress });
      const isCheap = timeLimit === undefined && graph.ids.count <= MOST_NODES_FOR_TIES;
      return {
        result,
        ties: ties && isCheap ? network.tiedNodes(graph, result, limited) : undefined,
      };
    },
    assessSite: (leader) =>
      network.assessNetworkSite(graph, { ...model, leader, timeLimit, onProgress }),
    assessDuel: (leader, follower) =>
      network.assessNetworkDuel(graph, { ...model, leader, follower }),
    rank: ({ top }) =>
      network.rankNetwork(graph, {
        ...{ ...model, candidates, top, timeLimit },
        onProgress: ({ sites: [first], bound = first.score }) => {
          showProgress(
            `Ranking: best score so far ${brief(first.score)}, and no node that is left is below ${brief(bound)}`,
          );
        },
      }),
    sweep: (range) =>
      network.sweepNetwork(graph, {
        ...{ ...sides, ...range, timeLimit },
        onProgress: (optimum, done, total) => {
          showProgress(`Step ${done + 1} of ${total}: ${soFar(optimum)}`);
        },
      }),
    leastAlpha() {
      throw refusal(
        "--target",
        "the best score can also rise as alpha grows, so halving the range could miss the least alpha. Sweep a range with --min-alpha, --max-alpha and --steps.",
      );
    },
    parties: (answer) => network.networkParties(graph, answer),
    size: () => size,
    before: (yours ?? theirs) && (() => network.existingDemand(graph, { yours, theirs, alpha })),
  };
}

/** The size, with notes of what the search rounds. The reading has told of a tree's demands. */
export async function measure(
  graph: Tree | WeightedNetwork,
): Promise<NetworkSize & { notes: string[] }> {
  const size = (await import("@tree/network")).networkSize(graph);
  const units = {
    Lengths: size.lengthUnit,
    Demands: "places" in graph ? undefined : usersOf(graph).demand.unit,
  };
  const notes = Object.entries(units).flatMap(([subject, unit]) =>
    unit?.rounded
      ? `${subject} were rounded to multiples of ${unit.size} for the search, so that their sums are exact.`
      : [],
  );
  return { ...size, notes };
}
