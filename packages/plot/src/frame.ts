import type { Geometry, Network, Tree } from "@tree/graph";
import { shapeOf, type Shape } from "./shape.js";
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
  /** The coordinates to draw at. By default those of `layoutTree`. */
  readonly geometry?: Geometry | undefined;
  /** In pixels. 900 by default. */
  readonly width?: number | undefined;
  /** The height of the map, without headline and legend. By default it follows the network's shape. */
  readonly height?: number | undefined;
  /** The whole network by default. */
  readonly viewport?: Viewport | undefined;
}

/** The map's place on the page. */
export interface Frame extends Shape {
  readonly graph: Tree | Network;
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
  /** Pixels to one unit of the coordinates. */
  readonly scale: number;
  /** Each node's position, in pixels. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly toX: (east: number) => number;
  readonly toY: (north: number) => number;
}

/** A network with more nodes than this needs all the room that a page has. */
const CITY = 5000;

export function frameOf(graph: Tree | Network, options: MapOptions): Frame {
  const { width = DEFAULT_WIDTH, viewport = { zoom: 1, x: 0, y: 0 } } = options;
  const shape = shapeOf(graph, options.geometry);
  const { geometry, unwrap, squeeze } = shape;
  const [west, east, south, north] = shape.bounds;

  const [padding, flattest, tallest] =
    width < NARROW ? [22, 0.72, 1.3] : [36, 0.2, graph.ids.count > CITY ? 1.05 : 0.8];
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
  const [x, y] = [new Float64Array(geometry.x), new Float64Array(geometry.y)];
  for (let node = 0; node < x.length; node++) {
    x[node] = toX(x[node]);
    y[node] = toY(y[node]);
  }
  return { ...shape, graph, width, height, scale, zoom: viewport.zoom, x, y, toX, toY };
}

export function isInView({ width, height }: Frame, x: number, y: number): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}
