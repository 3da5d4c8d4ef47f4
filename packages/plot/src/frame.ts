import type { Geometry, Tree } from "@tree/graph";
import { layoutTree } from "./layout.js";
import { DEFAULT_WIDTH } from "./theme.js";

/** Which part of the map to show. */
export interface Viewport {
  /** 1 shows the whole tree. */
  readonly zoom: number;
  /** How far the map is moved to the right, in pixels. */
  readonly x: number;
  /** How far it is moved down. */
  readonly y: number;
}

/** How a tree is put on the page. */
export interface MapOptions {
  /** The coordinates to draw at. By default those of {@link layoutTree}. */
  readonly geometry?: Geometry;
  /** In pixels. 900 by default. */
  readonly width?: number;
  /** The height of the map, above the legend. By default it follows the tree's shape. */
  readonly height?: number;
  /** The whole tree by default. */
  readonly viewport?: Viewport;
}

export type Pixel = readonly [x: number, y: number];

/** The map's place on the page. */
export interface Frame {
  readonly geometry: Geometry;
  readonly width: number;
  readonly height: number;
  /** Each node's position, in pixels. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly project: (coordinates: readonly [number, number]) => Pixel;
}

const PADDING = 36;

export function frameOf(tree: Tree, options: MapOptions): Frame {
  const {
    geometry = layoutTree(tree),
    width = DEFAULT_WIDTH,
    viewport = { zoom: 1, x: 0, y: 0 },
  } = options;
  const [west, east] = extentOf(geometry.x, geometry, 0);
  const [south, north] = extentOf(geometry.y, geometry, 1);
  const squeeze = geometry.geographic ? Math.cos(((south + north) * Math.PI) / 360) : 1;
  const across = (width - 2 * PADDING) / ((east - west) * squeeze);
  const natural = (north - south) * across || 0;
  const height =
    options.height ??
    Math.round(Math.min(0.8 * width, Math.max(0.2 * width, natural + 2 * PADDING)));
  const fit = Math.min(across, (height - 2 * PADDING) / (north - south));
  const scale = (Number.isFinite(fit) ? fit : 1) * viewport.zoom;

  const toX = (value: number): number =>
    width / 2 + viewport.x + (value - (west + east) / 2) * squeeze * scale;
  const toY = (value: number): number =>
    height / 2 + viewport.y - (value - (south + north) / 2) * scale;
  const x = new Float64Array(geometry.x).map(toX);
  const y = new Float64Array(geometry.y).map(toY);
  return { geometry, width, height, x, y, project: ([east, north]) => [toX(east), toY(north)] };
}

function extentOf(values: ArrayLike<number>, { lines }: Geometry, axis: number): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  const include = (list: ArrayLike<number>, start: number, step: number): void => {
    for (let i = start; i < list.length; i += step) {
      least = Math.min(least, list[i]);
      most = Math.max(most, list[i]);
    }
  };
  include(values, 0, 1);
  for (const line of lines?.values() ?? []) include(line, axis, 2);
  return [least, most];
}

export type LineVisitor = (x0: number, y0: number, x1: number, y1: number) => void;

/** Visits the straight pieces of a node's edge, from its parent on. */
export function forEachPiece(
  { parentOf }: Tree,
  { geometry, x, y, project }: Frame,
  node: number,
  visit: LineVisitor,
): void {
  const line = geometry.lines?.get(node);
  if (!line) {
    visit(x[parentOf[node]], y[parentOf[node]], x[node], y[node]);
    return;
  }
  for (let i = 2; i < line.length; i += 2) {
    const [[x0, y0], [x1, y1]] = [
      project([line[i - 2], line[i - 1]]),
      project([line[i], line[i + 1]]),
    ];
    visit(x0, y0, x1, y1);
  }
}

/** The length of a node's edge, in whole units. */
export function unitsOf({ places, placeOf, parentOf }: Tree, node: number): number {
  return places.depth[placeOf[node]] - places.depth[placeOf[parentOf[node]]];
}
