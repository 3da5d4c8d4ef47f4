import { TreeError } from "@tree/graph";
import Flatbush from "flatbush";
import type { Ground } from "./crs/ground.js";
import { nodeAt, type DrawnEdges, type Spot } from "./line-network.js";
import { median } from "./statistics.js";

/** A spot on a line, and how far it is on the ground from the point that was asked about. */
export interface Nearby extends Spot {
  readonly distance: number;
}

/** Up to this many times the usual reach, a search is a small one. */
const SMALL = 8;
/** This many segments of an edge share a box. To measure them is quicker than to index each. */
const RUN = 4;
/** So many of the nearest boxes tell how far to look. One would not do: that of a long line may hold the point. */
const FIRST_FEW = 8;
/** What is usual is told from about this many runs. */
const SAMPLE = 4096;

/** Finds the places on some edges of a network that are near a point. O(log n) a question, as a rule. */
export class SegmentIndex {
  private readonly boxes: Flatbush;
  /** Each run's edge and first vertex. */
  private readonly edgeOf: Int32Array;
  private readonly vertexOf: Int32Array;
  private readonly network: DrawnEdges;
  private readonly ground: Ground;
  /** Half the usual segment's extent: how far to look at first. */
  private readonly usualReach: number;
  /** What the index multiplies x by, so that a circle in it is nearly one on the ground. */
  private readonly squeeze: number;

  /** @param edges - At least one edge. */
  constructor(network: DrawnEdges, ground: Ground, edges: Int32Array) {
    const { xy, start } = network.shapes;
    this.network = network;
    this.ground = ground;
    const count = edges.reduce(
      (sum, edge) => sum + Math.ceil((start[edge + 1] - start[edge] - 1) / RUN),
      0,
    );
    this.edgeOf = new Int32Array(count);
    this.vertexOf = new Int32Array(count);
    let runs = 0;
    for (const edge of edges) {
      for (let vertex = start[edge]; vertex + 1 < start[edge + 1]; vertex += RUN) {
        this.edgeOf[runs] = edge;
        this.vertexOf[runs++] = vertex;
      }
    }

    const stride = Math.ceil(count / SAMPLE);
    const usual = (valueAt: (at: number) => number): number =>
      median(
        new Float64Array(Math.ceil(count / stride)).map((_, i) =>
          valueAt(2 * this.vertexOf[i * stride]),
        ),
      );
    const squeeze = (this.squeeze = ground.narrowing(usual((at) => xy[at + 1])));
    const eastward = (at: number): number => ground.eastward(xy[at], xy[at + 2]);
    const extent = (at: number): number =>
      squeeze * Math.abs(eastward(at)) + Math.abs(xy[at + 3] - xy[at + 1]);
    this.usualReach = usual(extent) / 2 || 1;

    this.boxes = new Flatbush(count);
    for (let run = 0; run < count; run++) {
      let west = Infinity;
      let south = Infinity;
      let east = -Infinity;
      let north = -Infinity;
      for (let at = 2 * this.vertexOf[run], end = 2 * this.endOf(run); at < end; at += 2) {
        const next = xy[at] + ground.eastward(xy[at], xy[at + 2]);
        west = Math.min(west, xy[at], next);
        east = Math.max(east, xy[at], next);
        south = Math.min(south, xy[at + 1], xy[at + 3]);
        north = Math.max(north, xy[at + 1], xy[at + 3]);
      }
      this.boxes.add(squeeze * west, south, squeeze * east, north);
    }
    this.boxes.finish();
  }

  /** The nearest spot, however far it is. */
  place(x: number, y: number): Nearby {
    const spot = this.nearest(x, y);
    if (spot && spot.distance < Infinity) return spot;
    throw new TreeError(
      "out-of-range",
      `the coordinates ${x}, ${y} are too large to measure with, or are no numbers. Check them.`,
    );
  }

  /** The nearest spot, if one is within a distance. The order of the edges decides no tie. */
  nearest(x: number, y: number, within = Infinity): Nearby | undefined {
    const scale = this.ground.scale(y);
    const found: { best?: Nearby } = {};
    const consider = (edge: number, vertex: number): void => {
      const { best } = found;
      const spot = this.project(edge, vertex, x, y, best?.distance ?? within);
      if (spot && (!best || this.compare(spot, best) < 0)) found.best = spot;
    };
    const needed = (): number => (found.best?.distance ?? within) / scale;
    const near = Math.min(this.usualReach, needed());
    this.visit(x, y, near, consider);
    if (needed() <= near) return found.best;
    if (needed() > SMALL * this.usualReach) this.visit(x, y, needed(), consider, FIRST_FEW);
    this.visit(x, y, needed(), consider);
    return found.best;
  }

  /** The nearest spot of each edge that comes within a distance. */
  allWithin(x: number, y: number, within: number): Nearby[] {
    const nearest = new Map<number, Nearby>();
    this.visit(x, y, within / this.ground.scale(y), (edge, vertex) => {
      const spot = this.project(edge, vertex, x, y, within);
      const other = nearest.get(edge);
      if (spot && (!other || this.compare(spot, other) < 0)) nearest.set(edge, spot);
    });
    return Array.from(nearest.values());
  }

  /** Visits the segments that may be within a reach, which is in units of y, or the first few of them. */
  private visit(
    x: number,
    y: number,
    reach: number,
    visitor: (edge: number, vertex: number) => void,
    most = Infinity,
  ): void {
    const { boxes, squeeze } = this;
    // This only chooses what is measured. It is generous, so that it holds all that ties.
    const radius = 1.001 * reach * Math.max(1, squeeze / this.ground.narrowing(y));
    // A square is quicker to search than a circle, but far out its corners hold too much.
    const isSmall = most === Infinity && reach <= SMALL * this.usualReach;
    for (const copy of this.copiesOf(x * squeeze, radius)) {
      const runs = isSmall
        ? boxes.search(copy - radius, y - radius, copy + radius, y + radius)
        : boxes.neighbors(copy, y, most, radius);
      for (const run of runs) {
        const end = this.endOf(run);
        for (let vertex = this.vertexOf[run]; vertex < end; vertex++)
          visitor(this.edgeOf[run], vertex);
      }
    }
  }

  /** The last vertex of a run. */
  private endOf(run: number): number {
    return Math.min(this.vertexOf[run] + RUN, this.network.shapes.start[this.edgeOf[run] + 1] - 1);
  }

  /** An x of the index, and the same meridian once round the globe if the map has lines near it there. */
  private copiesOf(x: number, reach: number): number[] {
    const period = this.ground.period * this.squeeze;
    const { minX, maxX } = this.boxes;
    const near = Math.min(reach, period / 2);
    if (period === Infinity || (x - period + near < minX && x + period - near > maxX)) return [x];
    return [x, x - period, x + period];
  }

  /** A segment's nearest spot if it is within a distance, on a flat map that is true at the point. */
  private project(
    edge: number,
    vertex: number,
    x: number,
    y: number,
    within: number,
  ): Nearby | undefined {
    const { ground } = this;
    const line = this.network.shapes.xy;
    const at = 2 * vertex;
    // Always from the same end, so that a line's direction does not change the last digits.
    const isReversed = (line[at] - line[at + 2] || line[at + 1] - line[at + 3]) > 0;
    const a = isReversed ? at + 2 : at;
    const b = isReversed ? at : at + 2;
    const narrowing = ground.narrowing(y);
    const east = ground.eastward(line[a], line[b]) * narrowing;
    const north = line[b + 1] - line[a + 1];
    const along = ground.eastward(line[a], x) * narrowing * east + (y - line[a + 1]) * north;
    const part = Math.max(0, Math.min(1, along / (east * east + north * north) || 0));

    const spotX = part === 1 ? line[b] : ground.between(line[a], line[b], part);
    const spotY = part === 1 ? line[b + 1] : line[a + 1] + part * north;
    const dx = ground.eastward(x, spotX) * narrowing;
    const dy = spotY - y;
    const distance = Math.sqrt(dx * dx + dy * dy) * ground.scale(y);
    if (!(distance <= within)) return undefined;
    return { edge, vertex, part: isReversed ? 1 - part : part, x: spotX, y: spotY, distance };
  }

  /** The nearer first, then a node before the side of a line, then from west to east. */
  private compare(a: Nearby, b: Nearby): number {
    if (a.distance !== b.distance) return a.distance - b.distance;
    const isSide = (spot: Spot): number => Number(nodeAt(this.network, spot) < 0);
    const order = isSide(a) - isSide(b) || a.x - b.x || a.y - b.y;
    if (order !== 0) return order;
    // Two lines cross here.
    const [first, second] = [a, b].map(({ vertex }) => {
      const [x0, y0, x1, y1] = this.network.shapes.xy.subarray(2 * vertex, 2 * vertex + 4);
      return [x0 + x1, y0 + y1, Math.min(x0, x1), Math.min(y0, y1)];
    });
    return first.reduce((sign, value, i) => sign || value - second[i], 0);
  }
}
