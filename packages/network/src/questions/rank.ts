import { toleranceOn, type SearchLimits } from "@tree/distances/internal";
import { TreeError, type Tree, type WeightedNetwork } from "@tree/graph";
import { checkTop } from "@tree/voting";
import type { IsEnough } from "../one-site/best-reply.js";
import { searchSpaceOf } from "../one-site/search-space.js";
import { centralSite } from "../one-site/find-optimum.js";
import { Follower } from "../one-site/follower.js";
import { EdgeSearch } from "../one-site/edge-search.js";
import { siteAtNode } from "../one-site/site.js";
import type { NetworkModel, SiteLimits } from "../options.js";
import { finiteAlpha } from "./outcome.js";

/**
 * The rules, which nodes to list, and how long to search.
 *
 * @category Find the best site
 */
export interface RankNetworkOptions extends NetworkModel, SiteLimits, SearchLimits {
  /** List only this many of the best. That is much faster than listing all. */
  readonly top?: number | undefined;
  /** List only the nodes that score at most this. With an optimal score, it lists the nodes that tie. */
  readonly maxScore?: number | undefined;
  /** Gets the ranking so far, about five times a second. */
  readonly onProgress?: ((soFar: NetworkRanking) => void) | undefined;
}

/**
 * Nodes by score. Plain data.
 *
 * @category Find the best site
 */
export interface NetworkRanking {
  /** The best first, and ties in the order of the input. Each score is exact. */
  readonly sites: { readonly node: string; readonly score: number }[];
  /** The tolerance that the scores hold for. */
  readonly alpha: number;
  /** If not, the search was stopped, and nodes that belong in the list may be missing. */
  readonly complete: boolean;
  /** Unless `complete`: no node that is missing scores less than this. */
  readonly bound?: number;
  /** Is there if the search was stopped before it had proven any score, so that the list is empty. */
  readonly replyProven?: false;
}

/**
 * The nodes by score, best first. The best few cost about as much as `solveNetwork`. Listing all takes
 * at least one run of Dijkstra's search for every node.
 *
 * @throws `TreeError` if the network or an option is unusable.
 * @category Find the best site
 */
export function rankNetwork(
  graph: Tree | WeightedNetwork,
  options: RankNetworkOptions = {},
): NetworkRanking {
  const list = new Shortlist(options);
  const space = searchSpaceOf(graph, options, { leaderOnNodes: true });
  const { network, leaderRegions: regions } = space;
  const follower = new Follower(space, toleranceOn(network, options.alpha));
  const search = new EdgeSearch(space, follower);
  const first = centralSite(space);
  const { score, isGuess } = follower.firstReply(first);
  const alpha = finiteAlpha(network, options.alpha);
  if (isGuess)
    return { sites: [], alpha, complete: false, bound: search.bound, replyProven: false };
  list.offer(first.from, score);

  const work = (): void => {
    const edges = search.edges((region) => list.excludes(regions.least(region, (node) => node)));
    for (const { from: node } of edges) {
      if (node === first.from) continue;
      list.offer(node, follower.replyTo(siteAtNode(node), list.excludes(node)).score);
    }
  };
  const sites = (): NetworkRanking["sites"] =>
    list.entries.map(({ node, score }) => ({ node: network.ids.idOf(node), score }));
  const soFar = (): NetworkRanking => ({
    sites: sites(),
    alpha,
    complete: false,
    bound: search.bound,
  });
  const complete = space.watch.completes(work, () => options.onProgress?.(soFar()));
  return complete ? { sites: sites(), alpha, complete } : soFar();
}

/** The best nodes so far, in order. */
class Shortlist {
  readonly entries: { readonly node: number; readonly score: number }[] = [];
  private readonly top: number;
  private readonly maxScore: number;

  constructor({ top, maxScore = Infinity }: RankNetworkOptions) {
    checkTop(top);
    if (typeof maxScore !== "number" || Number.isNaN(maxScore)) {
      throw new TreeError("invalid-option", [
        { option: "maxScore" },
        ` is ${String(maxScore)}. Give a number.`,
      ]);
    }
    this.top = top ?? Infinity;
    this.maxScore = maxScore;
  }

  /** Which scores keep this node, and every later one, off the list. */
  excludes(node: number): IsEnough {
    const { entries, top, maxScore } = this;
    if (entries.length < top) return (score) => score > maxScore;
    const last = entries[top - 1];
    return (score) => score > last.score || (score === last.score && node > last.node);
  }

  offer(node: number, score: number): void {
    if (this.excludes(node)(score)) return;
    const { entries } = this;
    const before = entries.findLastIndex(
      (entry) => entry.score < score || (entry.score === score && entry.node < node),
    );
    entries.splice(before + 1, 0, { node, score });
    if (entries.length > this.top) entries.pop();
  }
}
