import Flatbush from "flatbush";
import type { Ground } from "./ground.js";
import { nodeAt, type LineNetwork, type Spot } from "./line-network.js";

/** A spot on a line, and how far it is on the ground from the point that was asked about. */
export interface Nearby extends Spot {
  readonly distance: number;
}

/** The boxes that are tried for a first bound. With only one, a long diagonal's would often be poor. */
const FIRST_TRIES = 3;

/** Finds the places on some edges of a network that are near a point. O(log n) a question, as a rule. */
export class SegmentIndex {
  private readonly boxes: Flatbush;
  private readonly edgeOf: Int32Array;
  private readonly vertexOf: Int32Array;
  private readonly network: LineNetwork;
  private readonly ground: Ground;

  /** @param edges - At least one edge. */
  constructor(network: LineNetwork, ground: Ground, edges: readonly number[]) {
    this.network = network;
    this.ground = ground;
    const count = edges.reduce((sum, edge) => sum + network.shape[edge].length / 2 - 1, 0);
    this.boxes = new Flatbush(count);
    this.edgeOf = new Int32Array(count);
    this.vertexOf = new Int32Array(count);
    for (const edge of edges) {
      const line = network.shape[edge];
      for (let vertex = 0; vertex + 2 < line.length; vertex += 2) {
        const [x0, y0, y1] = [line[vertex], line[vertex + 1], line[vertex + 3]];
        const x1 = x0 + ground.eastward(x0, line[vertex + 2]);
        const segment = this.boxes.add(
          Math.min(x0, x1),
          Math.min(y0, y1),
          Math.max(x0, x1),
          Math.max(y0, y1),
        );
        this.edgeOf[segment] = edge;
        this.vertexOf[segment] = vertex;
      }
    }
    this.boxes.finish();
  }

  /** The nearest spot, if one is within a distance. The order of the edges decides no tie. */
  nearest(x: number, y: number, within = Infinity): Nearby | undefined {
    const { ground } = this;
    let reach = within / ground.scale(y);
    const tries = this.copiesOf(x, reach / ground.narrowing(y)).flatMap((copy) =>
      this.boxes.neighbors(copy, y, FIRST_TRIES, reach / ground.narrowing(y)),
    );
    if (tries.length === 0) return undefined;
    let best = this.project(tries[0], x, y);
    const consider = (segment: number): void => {
      const spot = this.project(segment, x, y);
      if (this.compare(spot, best) < 0) best = spot;
    };
    tries.forEach(consider);
    reach = Math.min(reach, best.distance / ground.scale(y));
    this.visit(x, y, reach, consider);
    return best.distance <= within ? best : undefined;
  }

  /** The nearest spot of each edge that comes within a distance. */
  allWithin(x: number, y: number, within: number): Nearby[] {
    const nearest = new Map<number, Nearby>();
    this.visit(x, y, within / this.ground.scale(y), (segment) => {
      const spot = this.project(segment, x, y);
      const other = nearest.get(spot.edge);
      if (spot.distance <= within && (!other || this.compare(spot, other) < 0))
        nearest.set(spot.edge, spot);
    });
    return Array.from(nearest.values());
  }

  /** Visits the segments that may be within a reach, which is in units of y. */
  private visit(x: number, y: number, reach: number, visitor: (segment: number) => void): void {
    // The box only chooses what is measured. It is generous, so that it holds all that ties.
    const high = 1.01 * reach;
    const wide = high / this.ground.narrowing(y);
    for (const copy of this.copiesOf(x, wide))
      this.boxes.search(copy - wide, y - high, copy + wide, y + high).forEach(visitor);
  }

  /** An x, and the same meridian once round the globe if the map has lines near it there. */
  private copiesOf(x: number, reach: number): number[] {
    const { period } = this.ground;
    const { minX, maxX } = this.boxes;
    const near = Math.min(reach, period / 2);
    if (period === Infinity || (x - period + near < minX && x + period - near > maxX)) return [x];
    return [x, x - period, x + period];
  }

  /** The spot on a segment that is nearest to a point, on a flat map that is true at that point. */
  private project(segment: number, x: number, y: number): Nearby {
    const { ground } = this;
    const edge = this.edgeOf[segment];
    const vertex = this.vertexOf[segment];
    const line = this.network.shape[edge];
    // Always from the same end, so that a line's direction does not change the last digits.
    const isReversed = (line[vertex] - line[vertex + 2] || line[vertex + 1] - line[vertex + 3]) > 0;
    const [a, b] = isReversed ? [vertex + 2, vertex] : [vertex, vertex + 2];
    const narrowing = ground.narrowing(y);
    const east = ground.eastward(line[a], line[b]) * narrowing;
    const north = line[b + 1] - line[a + 1];
    const along = ground.eastward(line[a], x) * narrowing * east + (y - line[a + 1]) * north;
    const part = Math.max(0, Math.min(1, along / (east * east + north * north) || 0));

    const spotX = part === 1 ? line[b] : ground.between(line[a], line[b], part);
    const spotY = part === 1 ? line[b + 1] : line[a + 1] + part * north;
    const [dx, dy] = [ground.eastward(x, spotX) * narrowing, spotY - y];
    const distance = Math.sqrt(dx * dx + dy * dy) * ground.scale(y);
    return { edge, vertex, part: isReversed ? 1 - part : part, x: spotX, y: spotY, distance };
  }

  /** The nearer first, then a node before the side of a line, then from west to east. */
  private compare(a: Nearby, b: Nearby): number {
    if (a.distance !== b.distance) return a.distance - b.distance;
    const isSide = (spot: Spot): number => Number(nodeAt(this.network, spot) < 0);
    const order = isSide(a) - isSide(b) || a.x - b.x || a.y - b.y;
    if (order !== 0) return order;
    // Two lines cross here.
    const [first, second] = [a, b].map(({ edge, vertex }) => {
      const line = this.network.shape[edge];
      return [
        line[vertex] + line[vertex + 2],
        line[vertex + 1] + line[vertex + 3],
        Math.min(line[vertex], line[vertex + 2]),
        Math.min(line[vertex + 1], line[vertex + 3]),
      ];
    });
    return first.reduce((sign, value, i) => sign || value - second[i], 0);
  }
}
