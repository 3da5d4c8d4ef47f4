import {
  buildHierarchy,
  indexOfGreatest,
  UserDistances,
  userTest,
  type ExactNetwork,
  type Watch,
} from "@tree/distances/internal";
import type { SideWeights, Weights } from "@tree/graph";
import { fieldKernels, KERNEL_BYTES } from "../kernels/compiled-kernels.js";
import type { FieldKernels, UserWeights } from "../kernels/kernels.js";
import { FieldMaker, MAKER_BYTES } from "./field-maker.js";
import { BLOCK } from "./field.js";

const MEDIAN_SAMPLES = 12;
/**
 * Beside existing sites the centre is only a place to start, so a rough one will do where each
 * sample is a long search. A small network takes them all, since the start decides between equally good sites.
 */
const ROUGH_MEDIAN_SAMPLES = 3;
const LARGE_NODE_COUNT = 10_000;

/** The nodes that weigh anything, in an order in which neighbours have much the same ways. */
export class UserList {
  /** Each node's distance from the centre, which is a node near the weighted median. */
  readonly fromCentre: Float64Array;
  /** The last one is repeated, with no weight, to fill its block. There is at least one block. */
  private readonly nodes: Int32Array;
  private readonly count: number;
  private readonly distances: UserDistances;
  private readonly kernels: FieldKernels;
  /** What fields are counted from: each user's distance to the nearest existing site, or to the centre. */
  private readonly reference: Float64Array;

  /** A node is a user if it has demand, or a weight in `weights`. */
  constructor(network: ExactNetwork, weights: Weights, existing: readonly number[], watch: Watch) {
    const { ids, edges, dijkstra } = network;
    const isRough = existing.length > 0 && ids.count > LARGE_NODE_COUNT;
    const samples = isRough ? ROUGH_MEDIAN_SAMPLES : MEDIAN_SAMPLES;
    const centre = nearMedian(network, weights.follower, samples, watch);
    this.fromCentre = dijkstra.from([centre]);
    const roots = existing.length > 0 ? existing : [centre];
    const fromRoots = existing.length > 0 ? dijkstra.from(roots) : this.fromCentre;
    const users = alongShortestPaths(network, roots, fromRoots).filter(userTest(network, weights));
    this.count = users.length;
    this.nodes = new Int32Array(BLOCK * (Math.ceil(users.length / BLOCK) || 1)).fill(
      users.at(-1) ?? roots[0],
    );
    this.nodes.set(users);
    const hierarchy = buildHierarchy(ids.count, edges, watch);
    const spareBytes = (2 * MAKER_BYTES + KERNEL_BYTES) * this.size;
    this.distances = new UserDistances(hierarchy, this.nodes, spareBytes);
    this.kernels = fieldKernels(this.distances.arena, this.size);
    this.reference = new Float64Array(this.nodes).map((node) => fromRoots[node]);
  }

  /** The length of a field. */
  get size(): number {
    return this.nodes.length;
  }

  /** Each user's distance to the nearest of some sites. */
  distancesTo(sites: readonly number[]): Float64Array {
    return this.distances.fill(new Float64Array(this.size), sites);
  }

  /** There is room for one call for each side. */
  fieldsWithin(limits: Float64Array): FieldMaker {
    return new FieldMaker(this.distances, this.kernels, limits, this.reference);
  }

  weigh({ ofNode, total }: SideWeights): UserWeights {
    const ofUser = new Float64Array(this.nodes.length);
    const ofBlock = new Float64Array(ofUser.length / BLOCK);
    for (let user = 0; user < this.count; user++) {
      ofUser[user] = ofNode[this.nodes[user]];
      ofBlock[Math.floor(user / BLOCK)] += ofUser[user];
    }
    return { ofUser, ofBlock, total, kernels: this.kernels };
  }
}

/** The node with the least sum of distances to a few users, who are drawn evenly by weight. */
function nearMedian(
  network: ExactNetwork,
  { ofNode, total }: SideWeights,
  samples: number,
  watch: Watch,
): number {
  if (watch.isOverdue()) return 0;
  const { dijkstra } = network;
  const closeness = new Float64Array(ofNode.length);
  let passed = 0;
  let drawn = 0;
  for (const user of alongShortestPaths(network, [0], dijkstra.from([0]))) {
    passed += ofNode[user];
    const draws = Math.round((samples * passed) / (total || 1)) - drawn;
    if (draws === 0) continue;
    if (watch.isOverdue()) break;
    drawn += draws;
    const distance = dijkstra.from([user]);
    for (let node = 0; node < distance.length; node++) closeness[node] -= draws * distance[node];
  }
  return indexOfGreatest(closeness);
}

/** All nodes, in the preorder of a forest of shortest paths. */
function alongShortestPaths(
  network: ExactNetwork,
  roots: readonly number[],
  distance: Float64Array,
): Int32Array {
  const { first, neighbour, length } = network.dijkstra.adjacency;
  const order = new Int32Array(distance.length);
  const isSeen = new Uint8Array(distance.length);
  const stack = Array.from(new Set(roots));
  for (const root of stack) isSeen[root] = 1;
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
