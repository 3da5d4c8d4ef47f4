import {
  edgeLine,
  networkOf,
  type Geometry,
  type Network,
  type Point,
  type Tree,
} from "@tree/graph";
import { describeCrs } from "./crs/coordinate-system.js";
import { fitsDegrees, Ground, groundOf } from "./crs/ground.js";
import { indexesWhere } from "./grouping.js";
import { nodeAt } from "./line-network.js";
import { PolylineList } from "./polylines.js";
import { SegmentIndex } from "./segment-index.js";
import { median } from "./statistics.js";

/**
 * The place on a network that is nearest to some coordinates.
 *
 * @category Points and maps
 */
export interface NearestPlace {
  /** The place, as a node or as an offset in the network's own lengths. */
  readonly point: Point;
  /** The id of the node that is nearest to it along its edge, for where only nodes may be sites. */
  readonly node: string;
  /** Its easting or longitude. */
  readonly x: number;
  /** Its northing or latitude. */
  readonly y: number;
  /** How far it is from the coordinates: in metres, or on a plane in the unit of the map. */
  readonly distance: number;
}

/**
 * Makes a function that finds the nearest place on a network to coordinates in its own system.
 * O(v log v) for v vertices, and then O(log v) a call, as a rule.
 *
 * @param isUsable - Tells the edges of a network on which the place may lie. There must be one.
 * @param ground - What to measure on. For a projection that stretches, give that of {@link groundIfStretched}.
 * @category Points and maps
 */
export function placeFinder(
  graph: Tree | Network,
  geometry: Geometry,
  isUsable: (edge: number) => boolean = () => true,
  ground: Ground = groundUnder(networkOf(graph), geometry),
): (x: number, y: number) => NearestPlace {
  const edges = networkOf(graph);
  const { ids, length } = edges;
  // A lone node is found as an edge to itself.
  const [from, to] = [edges.from, edges.to].map((ends) =>
    Int32Array.from(ends.length > 0 ? ends : [0]),
  );
  const list = new PolylineList(from.length);
  from.forEach((start, edge) => {
    list.addAll(edgeLine(graph, geometry, start, to[edge]));
    list.endLine();
  });
  const network = {
    x: new Float64Array(geometry.x),
    y: new Float64Array(geometry.y),
    from,
    to,
    shapes: list.finish(),
  };
  const { xy, start } = network.shapes;
  const index = new SegmentIndex(network, ground, indexesWhere(from.length, isUsable));

  return (x, y) => {
    const spot = index.place(x, y);
    const { edge, vertex } = spot;
    const along =
      ground.length(xy, 2 * start[edge], 2 * vertex + 2) +
      ground.distance(xy[2 * vertex], xy[2 * vertex + 1], spot.x, spot.y);
    const part = Math.min(1, along / ground.length(xy, 2 * start[edge], 2 * start[edge + 1]) || 0);
    const own = nodeAt(network, spot);
    const node = ids.idOf(own >= 0 ? own : 2 * part > 1 ? to[edge] : from[edge]);
    const point =
      own >= 0 || length[edge] === 0
        ? { node }
        : { from: ids.idOf(from[edge]), to: ids.idOf(to[edge]), offset: part * length[edge] };
    return { point, node, x: spot.x, y: spot.y, distance: ground.distance(x, y, spot.x, spot.y) };
  };
}

/**
 * How to measure on a network's coordinates. Without a named system they are degrees only if they
 * fit, and the median edge is shorter than 0.1: a drawing's x and y often fit too. O(m log m).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export function groundUnder(
  { from, to }: Pick<Network, "from" | "to">,
  { x, y, geographic, crs }: Geometry,
): Ground {
  if (geographic) return new Ground("degrees");
  if (crs !== undefined) return groundOf(describeCrs(crs), x, y);
  if (!fitsDegrees(x, y)) return new Ground("plane");
  const steps = new Float64Array(from.length).map((_, edge) =>
    Math.hypot(x[to[edge]] - x[from[edge]], y[to[edge]] - y[from[edge]]),
  );
  return new Ground(median(steps) < 0.1 ? "degrees" : "plane");
}
