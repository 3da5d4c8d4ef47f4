import { edgeLine, networkOf, type Geometry, type Network, type Tree } from "@tree/graph";
import { inOnePiece } from "./antimeridian.js";
import { layoutTree, type Layout } from "./layout.js";
import { DEFAULT_WIDTH, NARROW } from "./theme.js";

/**
 * Which part of the map to show.
 *
 * @category Draw
 */
export interface Viewport {
  /** 1 shows the whole network. */
  readonly zoom: number;
  /** How far the map is moved to the right, in pixels. */
  readonly x: number;
  /** How far it is moved down. */
  readonly y: number;
}

/**
 * How a network is put on the page.
 *
 * @category Draw
 */
export interface MapOptions {
  /** The coordinates to draw at. By default those of {@link layoutTree}. */
  readonly geometry?: Geometry | undefined;
  /** In pixels. 900 by default. */
  readonly width?: number | undefined;
  /** The height of the map, without headline and legend. By default it follows the network's shape. */
  readonly height?: number | undefined;
  /** The whole network by default. */
  readonly viewport?: Viewport | undefined;
}

export type Pixel = readonly [x: number, y: number];

/** The map's place on the page. */
export interface Frame {
  readonly graph: Tree | Network;
  /** The same as a list of edges. */
  readonly network: Network;
  readonly geometry: Layout;
  readonly hasBends: boolean;
  readonly width: number;
  readonly height: number;
  /** Pixels to one unit of the coordinates. */
  readonly scale: number;
  /** Each node's position, in pixels. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly project: (coordinates: readonly [number, number]) => Pixel;
}

const asItIs = (value: number): number => value;

export function frameOf(graph: Tree | Network, options: MapOptions): Frame {
  const {
    geometry = layoutTree(graph),
    width = DEFAULT_WIDTH,
    viewport = { zoom: 1, x: 0, y: 0 },
  } = options;
  const network = networkOf(graph);
  const given = extentOf(geometry, 0, asItIs);
  const mayWrap = geometry.geographic && given[1] - given[0] > 180;
  const unwrap = mayWrap ? inOnePiece(graph, network, geometry) : asItIs;
  const [west, east] = mayWrap ? extentOf(geometry, 0, unwrap) : given;
  const [south, north] = extentOf(geometry, 1, asItIs);

  const [padding, flattest, tallest] = width < NARROW ? [22, 0.72, 1.3] : [36, 0.2, 0.8];
  const squeeze = geometry.geographic ? Math.cos(((south + north) * Math.PI) / 360) : 1;
  const across = (width - 2 * padding) / ((east - west) * squeeze);
  const natural = (north - south) * across || 0;
  const height =
    options.height ??
    Math.round(Math.min(tallest * width, Math.max(flattest * width, natural + 2 * padding)));
  const fit = Math.min(across, (height - 2 * padding) / (north - south));
  const scale = (Number.isFinite(fit) ? fit : 1) * viewport.zoom;

  const toX = (value: number): number =>
    width / 2 + viewport.x + (unwrap(value) - (west + east) / 2) * squeeze * scale;
  const toY = (value: number): number =>
    height / 2 + viewport.y - (value - (south + north) / 2) * scale;
  return {
    ...{ graph, network, geometry, width, height, scale },
    hasBends: Boolean(geometry.bends?.size || geometry.lines?.size),
    x: new Float64Array(geometry.x).map(toX),
    y: new Float64Array(geometry.y).map(toY),
    project: ([east, north]) => [toX(east), toY(north)],
  };
}

function extentOf(
  { x, y, bends, lines }: Geometry,
  axis: 0 | 1,
  turn: (value: number) => number,
): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  const include = (list: ArrayLike<number>, start: number, step: number): void => {
    for (let i = start; i < list.length; i += step) {
      least = Math.min(least, turn(list[i]));
      most = Math.max(most, turn(list[i]));
    }
  };
  include(axis === 0 ? x : y, 0, 1);
  for (const shapes of [bends, lines])
    for (const line of shapes?.values() ?? []) include(line, axis, 2);
  return [least, most];
}

export type LineVisitor = (x0: number, y0: number, x1: number, y1: number) => void;

/** Visits the straight pieces of a line that is given in coordinates, as x, y, x, y … */
export function traceLine({ project }: Frame, line: readonly number[], visit: LineVisitor): void {
  let [x0, y0] = project([line[0], line[1]]);
  for (let i = 2; i < line.length; i += 2) {
    const [x1, y1] = project([line[i], line[i + 1]]);
    visit(x0, y0, x1, y1);
    [x0, y0] = [x1, y1];
  }
}

/** Visits the straight pieces of an edge, from its `from` on. */
export function traceEdge(frame: Frame, edge: number, visit: LineVisitor): void {
  const { network, x, y } = frame;
  const from = network.from[edge];
  const to = network.to[edge];
  if (frame.hasBends) traceLine(frame, edgeLine(frame.graph, frame.geometry, from, to), visit);
  else visit(x[from], y[from], x[to], y[to]);
}

/** Visits the pieces of an edge between two offsets. */
export function traceStretch(
  frame: Frame,
  { edge, start, end }: { edge: number; start: number; end: number },
  visit: LineVisitor,
): void {
  const length = frame.network.length[edge];
  if (start <= 0 && end >= length) {
    traceEdge(frame, edge, visit);
    return;
  }
  let total = 0;
  traceEdge(frame, edge, (x0, y0, x1, y1) => (total += Math.hypot(x1 - x0, y1 - y0)));
  let walked = 0;
  traceEdge(frame, edge, (x0, y0, x1, y1) => {
    const size = Math.hypot(x1 - x0, y1 - y0);
    const enter = Math.max(0, ((total * start) / length - walked) / size);
    const leave = Math.min(1, ((total * end) / length - walked) / size);
    walked += size;
    if (enter < leave) visitPart([x0, y0, x1, y1], enter, leave, visit);
  });
}

function visitPart(line: number[], enter: number, leave: number, visit: LineVisitor): void {
  const [x0, y0, x1, y1] = line;
  const [dx, dy] = [x1 - x0, y1 - y0];
  visit(x0 + enter * dx, y0 + enter * dy, x0 + leave * dx, y0 + leave * dy);
}
