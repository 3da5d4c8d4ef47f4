import {
  exactNetwork,
  GRAIN,
  indexOfGreatest,
  openEdges,
  unitsOf,
  Watch,
  type Edges,
  type ExactNetwork,
  type SearchLimits,
} from "@tree/distances/internal";
import type { Tree, Units, WeightedNetwork } from "@tree/graph";

/**
 * How large a network is, in the input's own measure. Plain data.
 *
 * @category Build a network
 */
export interface NetworkSize {
  /** The greatest distance between two nodes. Unless `exact`, the greatest that was found. */
  readonly diameter: number;
  /** Whether `diameter` is proven. On a large ring, say, it is not. */
  readonly exact: boolean;
  /**
   * No node is farther than this from any point, so from this α on nobody prefers one site to another.
   * With cycles it can exceed the diameter, since the farthest point may lie inside an edge.
   */
  readonly allTieFrom: number;
  /** What the searches round lengths and α to, unless their options ask for more: see `networkUnits`. */
  readonly lengthUnit: Units["lengthUnit"];
}

/** A small network may have a search from every node, a city gets 32, and a metropolis only 3. */
const SEARCHES = { inCity: 32, fewest: 3 };
const NODES_SEARCHED = { least: 1e6, most: 3e6 };

/**
 * Measures a network by bounding each node's greatest distance. On streets that takes a dozen or two
 * runs of Dijkstra's search. It gives up after 32, on a small network after a million nodes, on a
 * large one after three million, and at a limit that is given. The result is then less tight, and still true.
 *
 * @throws `TreeError` if the network is unusable.
 * @category Build a network
 */
export function networkSize(
  graph: Tree | WeightedNetwork,
  limits: Pick<SearchLimits, "timeLimit" | "shouldStop"> = {},
): NetworkSize {
  const watch = new Watch(limits);
  const network = exactNetwork(graph, {});
  const { lengthUnit } = network;
  const { toNodes, toPoints } = measure(network, watch);
  return {
    diameter: lengthUnit.fromUnits(toNodes.atLeast),
    exact: toNodes.atLeast === toNodes.atMost,
    allTieFrom: lengthUnit.fromUnits(GRAIN * Math.ceil(toPoints.atMost / GRAIN)),
    lengthUnit: unitsOf(network).lengthUnit,
  };
}

/** Searches in turn from the node that may reach farthest, and from the one that seems most central. */
export function measure(
  network: ExactNetwork,
  watch: Watch,
): Record<"toNodes" | "toPoints", GreatestReach> {
  const { count } = network.ids;
  const edges = openEdges(network);
  const toNodes = new GreatestReach(count);
  const toPoints = new GreatestReach(count);
  const centrality = new Float64Array(count);
  const searches = Math.max(
    NODES_SEARCHED.least / count,
    Math.min(SEARCHES.inCity, Math.floor(NODES_SEARCHED.most / count)),
    SEARCHES.fewest,
  );
  for (let done = 0; done < searches; done++) {
    const unsettled = [toNodes, toPoints].find(({ atLeast, atMost }) => atLeast < atMost);
    if (!unsettled || (done > 0 && watch.isOverdue())) break;
    const source = done % 2 === 0 ? unsettled.outermost : indexOfGreatest(centrality);
    const distance = network.dijkstra.from([source]);
    const reach = distance[indexOfGreatest(distance)];
    toNodes.learn(distance, reach);
    toPoints.learn(distance, Math.max(reach, farthestPoint(edges, distance)));
    for (let node = 0; node < count; node++) {
      centrality[node] = Math.min(centrality[node], -distance[node], distance[node] - reach);
    }
    centrality[source] = -Infinity;
  }
  return { toNodes, toPoints };
}

function farthestPoint({ from, to, length }: Edges, distance: Float64Array): number {
  let longestLoop = 0;
  for (let edge = 0; edge < length.length; edge++) {
    longestLoop = Math.max(longestLoop, distance[from[edge]] + distance[to[edge]] + length[edge]);
  }
  return longestLoop / 2;
}

/** Bounds on the greatest reach of any node, where two nodes' reaches differ by at most their distance. */
class GreatestReach {
  atLeast = 0;
  atMost = Infinity;
  /** The node that may reach farthest. */
  outermost = 0;
  private readonly upper: Float64Array;

  constructor(nodeCount: number) {
    this.upper = new Float64Array(nodeCount).fill(Infinity);
  }

  /** Takes in one node's distances and its reach. */
  learn(distance: Float64Array, reach: number): void {
    const { upper } = this;
    for (let node = 0; node < upper.length; node++) {
      upper[node] = Math.min(upper[node], reach + distance[node]);
    }
    this.atLeast = Math.max(this.atLeast, reach);
    this.outermost = indexOfGreatest(upper);
    this.atMost = upper[this.outermost];
  }
}
