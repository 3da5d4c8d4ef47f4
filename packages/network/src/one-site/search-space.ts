import {
  cacheBudget,
  commonDivisor,
  exactNetwork,
  FieldCache,
  GRAIN,
  nodesAsEdges,
  toleranceOn,
  Watch,
  type ExactNetwork,
  type ExactnessOptions,
  type SearchLimits,
} from "@tree/distances/internal";
import type { Tree, WeightedNetwork } from "@tree/graph";
import { candidateNodes, createScoring, type Scoring } from "@tree/voting";
import { checkModel, existingNodes } from "../options.js";
import type { NetworkModel, SiteLimits } from "../options.js";
import { buildingLand } from "./building-land.js";
import { SideFields } from "./fields/side-fields.js";
import { UserList } from "./fields/user-list.js";
import { Regions } from "./regions.js";

const CACHE_BYTES = 400 * 2 ** 20;

/** All that one call sets up: the network, its regions, and fields that serve every α up to the widest. */
export interface SearchSpace {
  readonly network: ExactNetwork;
  readonly model: NetworkModel;
  readonly scoring: Scoring;
  readonly users: UserList;
  readonly watch: Watch;
  readonly leader: SideFields;
  readonly follower: SideFields;
  readonly leaderRegions: Regions;
  readonly followerRegions: Regions;
}

export function searchSpaceOf(
  graph: Tree | WeightedNetwork,
  options: NetworkModel & SiteLimits & SearchLimits & ExactnessOptions,
  { leaderOnNodes = false, widestAlpha = options.alpha } = {},
): SearchSpace {
  checkModel(options);
  const watch = new Watch(options);
  const budget = cacheBudget(options, CACHE_BYTES);
  const network = exactNetwork(graph, options);
  const { ids, dijkstra } = network;
  const { edges, nodes } = buildingLand(graph, network, options.noStopping);
  const yours = existingNodes(ids, options, "yours");
  const theirs = existingNodes(ids, options, "theirs");
  const scoring = createScoring(network, options.gain);
  const users = new UserList(network, scoring.weights, yours.concat(theirs), watch);

  // Where the two sides are alike, they share their fields and their regions.
  const areAlike = yours.length + theirs.length === 0;
  const tools = {
    nodeCount: ids.count,
    users,
    watch,
    siteCache: new FieldCache(budget / 5),
    regionCache: new FieldCache((4 * budget) / 5),
    divisor: commonDivisor(edges.length),
  };
  const decisive = widestAlpha === Infinity ? Infinity : toleranceOn(network, widestAlpha) + GRAIN;
  const [toYours, toTheirs] = [yours, theirs].map((sites) => users.distancesTo(sites));
  const sideOf = (own: Float64Array, rival: Float64Array): SideFields =>
    new SideFields(
      own.map((way, user) => Math.min(way, rival[user] + decisive)),
      tools,
    );
  const leader = sideOf(toYours, toTheirs);
  const follower = areAlike ? leader : sideOf(toTheirs, toYours);
  const onNodes = (candidates?: SiteLimits["candidates"]): Regions =>
    new Regions((!candidates && nodes) || nodesAsEdges(candidateNodes(ids, candidates)), dijkstra);
  const discrete = options.discrete === true || edges.length.length === 0;
  const followerRegions = discrete ? onNodes() : new Regions(edges, dijkstra);
  const leaderRegions =
    options.candidates !== undefined || (leaderOnNodes && !discrete)
      ? onNodes(options.candidates)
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
