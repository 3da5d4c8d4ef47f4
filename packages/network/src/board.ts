import type { Tree, WeightedNetwork } from "@tree/graph";
import { candidateNodes, createScoring, type Scoring } from "@tree/voting";
import { nodesAsEdges } from "./adjacency.js";
import { exactNetwork, type ExactNetwork } from "./exact-network.js";
import { FieldCache } from "./field-cache.js";
import { cacheBudget, checkModel, existingNodes } from "./options.js";
import type { NetworkModel, SearchLimits, SiteLimits } from "./options.js";
import { Regions } from "./regions.js";
import { Side } from "./side.js";
import { UserList } from "./user-list.js";
import { Watch } from "./watch.js";

/** All that one call sets up and that does not depend on α: the network, its regions and its fields. */
export interface Board {
  readonly network: ExactNetwork;
  readonly model: NetworkModel;
  readonly scoring: Scoring;
  readonly users: UserList;
  readonly watch: Watch;
  readonly leader: Side;
  readonly follower: Side;
  readonly leaderRegions: Regions;
  readonly followerRegions: Regions;
}

export function setUpBoard(
  graph: Tree | WeightedNetwork,
  options: NetworkModel & SiteLimits & SearchLimits,
  leaderOnNodes = false,
): Board {
  checkModel(options);
  const watch = new Watch(options);
  const cache = new FieldCache(cacheBudget(options));
  const network = exactNetwork(graph);
  const { ids, edges, dijkstra } = network;
  const yours = existingNodes(ids, options, "yours");
  const theirs = existingNodes(ids, options, "theirs");
  const scoring = createScoring(network, options.gain);
  const users = new UserList(network, scoring.weights);

  // Where the two sides are alike, they share their fields and their regions.
  const tools = { dijkstra, users, cache, watch };
  const leader = new Side("yours", yours, tools);
  const follower = yours.length + theirs.length > 0 ? new Side("theirs", theirs, tools) : leader;
  const onNodes = (name: string, candidates?: SiteLimits["candidates"]): Regions =>
    new Regions(name, nodesAsEdges(candidateNodes(ids, candidates)), dijkstra);
  const discrete = options.discrete === true || ids.count === 1;
  const followerRegions = discrete ? onNodes("nodes") : new Regions("edges", edges, dijkstra);
  const leaderRegions =
    options.candidates !== undefined || (leaderOnNodes && !discrete)
      ? onNodes("candidates", options.candidates)
      : followerRegions;
  return {
    network,
    model: options,
    scoring,
    users,
    watch,
    leader,
    follower,
    leaderRegions,
    followerRegions,
  };
}
