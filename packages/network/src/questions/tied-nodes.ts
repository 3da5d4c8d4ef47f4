import type { SearchLimits } from "@tree/distances/internal";
import type { Tree, WeightedNetwork } from "@tree/graph";
import type { NetworkModel, SiteLimits } from "../options.js";
import { rankNetwork } from "./rank.js";

const MOST_LISTED = 25;

/**
 * The nodes that score no more than an optimum, in the order of the input: 25 at most, and `isCut`
 * tells that there may be more. Points inside edges are not compared. It costs about as much as
 * `solveNetwork`.
 *
 * @throws `TreeError` if the network or an option is unusable.
 * @category Find the best site
 */
export function tiedNodes(
  graph: Tree | WeightedNetwork,
  optimum: { readonly score: number },
  options: NetworkModel & SiteLimits & SearchLimits = {},
): { nodes: string[]; isCut: boolean } {
  const limits = { maxScore: optimum.score, top: MOST_LISTED + 1, onProgress: undefined };
  const { sites, complete } = rankNetwork(graph, { ...options, ...limits });
  return {
    nodes: sites.slice(0, MOST_LISTED).map(({ node }) => node),
    isCut: !complete || sites.length > MOST_LISTED,
  };
}
