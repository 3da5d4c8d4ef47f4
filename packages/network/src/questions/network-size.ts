import type { Tree, Unit, WeightedNetwork } from "@tree/graph";
import { indexOfGreatest } from "../distances/dijkstra.js";
import { exactNetwork, GRAIN, type ExactNetwork } from "../distances/exact-network.js";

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
  /** What the searches round lengths and α to, and whether any length had more digits. */
  readonly lengthUnit: Pick<Unit, "size" | "rounded">;
}

/** A small network may have a search from every node. A large one gets this many. */
const FEWEST_SEARCHES = 32;
const MOST_NODES_SEARCHED = 1e6;

/**
 * Measures a network by bounding each node's greatest distance. On streets that takes a few dozen runs
 * of Dijkstra's search. It gives up after 64, or on a small network after two million nodes.
 *
 * @throws `TreeError` if the network is unusable.
 * @category Build a network
 */
export function networkSize(graph: Tree | WeightedNetwork): NetworkSize {
  const network = exactNetwork(graph);
  const { lengthUnit, rounded } = network;
  const { from, to, length } = network.edges;
  const toNodes = boundDiameter(network);
  const toPoints = boundGreatest(network, (distance) =>
    length.reduce(
      (most, units, edge) =>
        Math.max(most, (distance[from[edge]] + distance[to[edge]] + units) / 2),
      0,
    ),
  );
  return {
    diameter: lengthUnit.fromUnits(toNodes.atLeast),
    exact: toNodes.atLeast === toNodes.atMost,
    allTieFrom: lengthUnit.fromUnits(GRAIN * Math.ceil(toPoints.atMost / GRAIN)),
    lengthUnit: { size: lengthUnit.fromUnits(GRAIN), rounded },
  };
}

interface Bounds {
  readonly atLeast: number;
  readonly atMost: number;
}

export function boundDiameter(network: ExactNetwork): Bounds {
  return boundGreatest(network, (distance) => distance[indexOfGreatest(distance)]);
}

/**
 * The greatest reach of any node, where two nodes' reaches differ by at most their distance. It
 * searches in turn from the node that may reach farthest, and from the one that seems most central.
 */
function boundGreatest(network: ExactNetwork, reachOf: (distance: Float64Array) => number): Bounds {
  const { count } = network.ids;
  const upper = new Float64Array(count).fill(Infinity);
  const centrality = new Float64Array(count);
  const searches = Math.max(FEWEST_SEARCHES, MOST_NODES_SEARCHED / count);
  let atLeast = 0;
  let outermost = 0;
  for (let done = 0; done < searches && upper[outermost] > atLeast; done++) {
    const source = done % 2 === 0 ? outermost : indexOfGreatest(centrality);
    const distance = network.dijkstra.from([source]);
    const reach = reachOf(distance);
    atLeast = Math.max(atLeast, reach);
    for (let node = 0; node < count; node++) {
      upper[node] = Math.min(upper[node], reach + distance[node]);
      centrality[node] = Math.min(centrality[node], -distance[node], distance[node] - reach);
    }
    centrality[source] = -Infinity;
    outermost = indexOfGreatest(upper);
  }
  return { atLeast, atMost: upper[outermost] };
}
