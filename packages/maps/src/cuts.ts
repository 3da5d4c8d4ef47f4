import type { Ground } from "./crs/ground.js";
import { cutNetwork, type CutNetwork } from "./cut-network.js";
import { groupBy, type Groups } from "./grouping.js";
import type { LineNetwork, Spot } from "./line-network.js";
import { firstTwins } from "./twins.js";

const SPARE = 1 / 64;

/**
 * Puts new nodes on a network's edges, in rounds, and then cuts the edges there. A later round
 * changes no number that an earlier one gave.
 */
export class Cuts {
  readonly twinOf: Int32Array;
  /** Where all nodes are, the new ones last. */
  nodes: Pick<LineNetwork, "x" | "y">;
  private readonly network: LineNetwork;
  /** The lists that `nodes` are the start of. */
  private room: Float64Array[];
  /** The spots of all rounds, each with its node. */
  private edge = new Int32Array(0);
  private vertex = new Int32Array(0);
  private part = new Float64Array(0);
  private node = new Int32Array(0);
  /** The spots by edge, in their order along it. */
  private byEdge: Groups;

  constructor(network: LineNetwork) {
    this.network = network;
    this.nodes = { x: network.x, y: network.y };
    this.room = [network.x, network.y];
    this.twinOf = firstTwins(network);
    this.byEdge = groupBy(this.edge, network.from.length);
  }

  /**
   * Gives each of some spots a node, which is new unless there is one at its place. The spots must
   * lie on the first of any twins. O(edges + spots log spots).
   *
   * @param list - Calls `put` once for each number below `count`, in any order.
   */
  add(count: number, list: (put: (index: number, spot: Spot) => void) => void): Int32Array {
    const { from, to, shapes } = this.network;
    const { xy, start } = shapes;
    const old = this.node.length;
    const [edge, vertex, node] = [this.edge, this.vertex, this.node].map((values) =>
      extended(values, new Int32Array(old + count).fill(-1)),
    );
    const part = extended(this.part, new Float64Array(old + count));
    const [x, y] = [this.nodes.x, this.nodes.y].map((values) =>
      new Float64Array(old + count).map((_, spot) => (spot < old ? values[node[spot]] : 0)),
    );
    const isOn = (spot: number, at: number): boolean =>
      x[spot] === xy[2 * at] && y[spot] === xy[2 * at + 1];
    list((index, given) => {
      const spot = old + index;
      edge[spot] = given.edge;
      x[spot] = given.x;
      y[spot] = given.y;
      // A spot on a vertex is always told as the start of the segment that follows it.
      const isOnStart = given.part < 1 && isOn(spot, given.vertex);
      vertex[spot] = given.vertex + Number(!isOnStart && isOn(spot, given.vertex + 1));
      part[spot] = isOn(spot, vertex[spot]) ? 0 : given.part;
      if (part[spot] > 0) return;
      if (vertex[spot] === start[given.edge]) node[spot] = from[given.edge];
      else if (vertex[spot] + 1 === start[given.edge + 1]) node[spot] = to[given.edge];
    });

    const byEdge = groupBy(edge, from.length);
    const { first, members } = byEdge;
    const along = (a: number, b: number): number => vertex[a] - vertex[b] || part[a] - part[b];
    for (let i = 0; i < from.length; i++)
      if (first[i + 1] - first[i] > 1) members.subarray(first[i], first[i + 1]).sort(along);

    let nodeCount = this.nodes.x.length;
    // A few sites mostly follow the users, and are given room now, so that the nodes are copied once.
    if (nodeCount + count > this.room[0].length) {
      const size = nodeCount + count + Math.ceil(SPARE * nodeCount);
      this.room = [this.nodes.x, this.nodes.y].map((own) => extended(own, new Float64Array(size)));
    }
    const [allX, allY] = this.room;
    const areOne = (a: number, b: number): boolean =>
      vertex[a] === vertex[b] && x[a] === x[b] && y[a] === y[b];
    for (let i = 0, end = 0; i < members.length; i = end) {
      let own = -1;
      for (; end < members.length && areOne(members[i], members[end]); end++)
        own = Math.max(own, node[members[end]]);
      if (own < 0) {
        own = nodeCount++;
        allX[own] = x[members[i]];
        allY[own] = y[members[i]];
      }
      for (let j = i; j < end; j++) node[members[j]] = own;
    }

    this.nodes = { x: allX.subarray(0, nodeCount), y: allY.subarray(0, nodeCount) };
    [this.edge, this.vertex, this.part, this.node] = [edge, vertex, part, node];
    this.byEdge = byEdge;
    return node.subarray(old);
  }

  apply(ground: Ground): CutNetwork {
    const { network, twinOf, nodes, vertex, node, byEdge } = this;
    return cutNetwork(network, twinOf, { ...nodes, vertex, node, byEdge }, ground);
  }
}

function extended<Values extends Int32Array | Float64Array>(
  values: ArrayLike<number>,
  room: Values,
): Values {
  room.set(values);
  return room;
}
