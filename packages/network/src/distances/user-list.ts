import type { SideWeights, Weights } from "@tree/graph";
import { indexOfGreatest } from "./dijkstra.js";
import type { ExactNetwork } from "./exact-network.js";
import { BLOCK, withRanges, type Field, type UserWeights } from "./field.js";
import type { Hierarchy } from "./hierarchy.js";
import { UserDistances } from "./user-distances.js";
import { lesser } from "./whole-numbers.js";
import type { Watch } from "../watch.js";

const MEDIAN_SAMPLES = 12;

/** The nodes that weigh anything, in an order in which neighbours have much the same ways. */
export class UserList {
  /** Each node's distance from the centre, which is a node near the weighted median. */
  readonly fromCentre: Float64Array;
  /** The last one is repeated, with no weight, to fill its block. */
  private readonly nodes: Int32Array;
  private readonly count: number;
  private readonly distances: UserDistances;
  /** Each user's distance from the centre. */
  private readonly centreWay: Float64Array;

  /** A node is a user if it has demand, or a weight in `weights`. */
  constructor(network: ExactNetwork, weights: Weights, hierarchy: Hierarchy, watch: Watch) {
    const sides = [network.demand, weights].flatMap(({ leader, follower }) => [leader, follower]);
    const centre = nearMedian(network, weights.follower, watch);
    this.fromCentre = network.dijkstra.from([centre]);
    const users = alongShortestPaths(network, centre, this.fromCentre).filter((node) =>
      sides.some(({ ofNode }) => ofNode[node] > 0),
    );
    this.count = users.length;
    this.nodes = new Int32Array(BLOCK * Math.ceil(users.length / BLOCK)).fill(users.at(-1) ?? 0);
    this.nodes.set(users);
    this.distances = new UserDistances(hierarchy, this.nodes);
    this.centreWay = new Float64Array(this.nodes).map((node) => this.fromCentre[node]);
  }

  /** The length of a field. */
  get size(): number {
    return this.nodes.length;
  }

  /** Fills in the field of some sites, and of those behind another field. */
  fill(field: Field, sites: ArrayLike<number>, beside?: Field): Field {
    const { centreWay } = this;
    const ofUser = this.distances.fill(field.ofUser, sites);
    for (let user = 0; user < ofUser.length; user++) ofUser[user] -= centreWay[user];
    if (beside) {
      const other = beside.ofUser;
      for (let user = 0; user < ofUser.length; user++)
        ofUser[user] = lesser(ofUser[user], other[user]);
    }
    return withRanges(field);
  }

  weigh({ ofNode, total }: SideWeights): UserWeights {
    const ofUser = new Float64Array(this.nodes.length);
    const ofBlock = new Float64Array(ofUser.length / BLOCK);
    for (let user = 0; user < this.count; user++) {
      ofUser[user] = ofNode[this.nodes[user]];
      ofBlock[Math.floor(user / BLOCK)] += ofUser[user];
    }
    return { ofUser, ofBlock, total };
  }
}

/** The node with the least sum of distances to a few users, who are drawn evenly by weight. */
function nearMedian(network: ExactNetwork, { ofNode, total }: SideWeights, watch: Watch): number {
  const { dijkstra } = network;
  const closeness = new Float64Array(ofNode.length);
  let passed = 0;
  let drawn = 0;
  for (const user of alongShortestPaths(network, 0, dijkstra.from([0]))) {
    passed += ofNode[user];
    const draws = Math.round((MEDIAN_SAMPLES * passed) / (total || 1)) - drawn;
    if (draws === 0) continue;
    if (watch.isOverdue()) break;
    drawn += draws;
    const distance = dijkstra.from([user]);
    for (let node = 0; node < distance.length; node++) closeness[node] -= draws * distance[node];
  }
  return indexOfGreatest(closeness);
}

/** All nodes, in the preorder of a tree of shortest paths. */
function alongShortestPaths(
  network: ExactNetwork,
  root: number,
  distance: Float64Array,
): Int32Array {
  const { first, neighbour, length } = network.dijkstra.adjacency;
  const order = new Int32Array(distance.length);
  const isSeen = new Uint8Array(distance.length);
  const stack = [root];
  isSeen[root] = 1;
  for (let listed = 0, node = stack.pop(); node !== undefined; node = stack.pop()) {
    order[listed++] = node;
    for (let link = first[node]; link < first[node + 1]; link++) {
      const next = neighbour[link];
      if (isSeen[next] || distance[next] !== distance[node] + length[link]) continue;
      isSeen[next] = 1;
      stack.push(next);
    }
  }
  return order;
}
