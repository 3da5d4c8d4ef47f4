import type { Ground } from "./crs/ground.js";
import type { CutNetwork } from "./cut-network.js";
import { Cuts } from "./cuts.js";
import { groupBy, indexesWhere } from "./grouping.js";
import type { LineNetwork, Places } from "./line-network.js";
import { SegmentIndex } from "./segment-index.js";
import { rangeOf } from "./statistics.js";

const POINTS_PER_PROGRESS = 20_000;

/**
 * Where some points were snapped to.
 *
 * @category Points and maps
 */
export interface Snapped {
  /** The node of each point. */
  readonly nodeOf: Int32Array;
  /** How far each point is from its node, on the ground. */
  readonly distance: Float64Array;
}

/**
 * Gives a network a node at the nearest place to each point. Snap any number of layers, and then
 * cut once. Two points at one place get one node, and a later layer changes nothing for an earlier one.
 *
 * @category Points and maps
 */
export class Snapper {
  private readonly cuts: Cuts;
  private readonly index: SegmentIndex;
  private readonly network: LineNetwork;
  private readonly ground: Ground;
  /** An index of other edges, for the test that tells them. */
  private others?: { test: (edge: number) => boolean; index: SegmentIndex | undefined };

  /**
   * O(v log v) for v vertices.
   *
   * @param isUsable - Tells the edges that points may be snapped to. There must be one.
   */
  constructor(network: LineNetwork, ground: Ground, isUsable?: (edge: number) => boolean) {
    this.network = network;
    this.ground = ground;
    this.cuts = new Cuts(network);
    const { twinOf } = this.cuts;
    const usable = new Uint8Array(twinOf.length);
    twinOf.forEach((twin, edge) => (usable[twin] |= Number(isUsable?.(edge) ?? true)));
    this.index = new SegmentIndex(
      network,
      ground,
      indexesWhere(usable.length, (edge) => usable[edge] === 1),
    );
  }

  /** Where the nodes are: the network's own, and then those that snapping has added. */
  get nodes(): Places {
    return this.cuts.nodes;
  }

  /**
   * Snaps a layer of points. O(edges + points log v), as a rule.
   *
   * @param onProgress - Is called now and then in a large layer, with the part that is done.
   */
  snap(points: Places, onProgress?: (part: number) => void): Snapped {
    const { x, y } = points;
    const distance = new Float64Array(x.length);
    const nodeOf = this.cuts.add(x.length, (put) => {
      inStrips(points).forEach((point, done) => {
        const spot = this.index.place(x[point], y[point]);
        distance[point] = this.ground.distance(x[point], y[point], spot.x, spot.y);
        put(point, spot);
        if ((done + 1) % POINTS_PER_PROGRESS === 0) onProgress?.((done + 1) / x.length);
      });
    });
    return { nodeOf, distance };
  }

  /**
   * How far each of some snapped points is from other edges, such as those that were not usable. It
   * is NaN unless one of them is nearer than the point's node. O(v log v + points log v) for their
   * v vertices, as a rule.
   */
  nearerOn(test: (edge: number) => boolean, { x, y }: Places, { distance }: Snapped): Float64Array {
    const { network, ground } = this;
    if (this.others?.test !== test) {
      const edges = indexesWhere(network.from.length, test);
      const index = edges.length > 0 ? new SegmentIndex(network, ground, edges) : undefined;
      this.others = { test, index };
    }
    const { index } = this.others;
    return distance.map((own, point) => {
      // The index measures on a flat map, which differs a little from the ground.
      const spot = index?.nearest(x[point], y[point], 2 * own);
      const other = spot ? ground.distance(x[point], y[point], spot.x, spot.y) : NaN;
      return other < own ? other : NaN;
    });
  }

  /** The network with all the nodes so far. Edges along the same vertices are cut alike. O(v). */
  cut(): CutNetwork {
    return this.cuts.apply(this.ground);
  }
}

/** The points' numbers, with neighbours near each other. The index is then read from the cache. */
function inStrips({ x, y }: Places): Int32Array {
  const side = Math.ceil(Math.sqrt(x.length) / 4);
  const [column, row] = [x, y].map((values) => {
    const [least, most] = rangeOf(values);
    return (point: number): number =>
      Math.floor(((values[point] - least) / (most - least)) * side) % side || 0;
  });
  const cells = new Int32Array(x.length).map((_, point) => side * column(point) + row(point));
  return groupBy(cells, side * side).members;
}
