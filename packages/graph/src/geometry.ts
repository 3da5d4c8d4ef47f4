import { findNode } from "./ids.js";
import { findEdge, type Point, type Segment } from "./point.js";
import type { Tree } from "./tree.js";

/** Where a tree's nodes and edges lie on a map. Distances never come from here. */
export interface Geometry {
  /** Each node's easting or longitude. */
  readonly x: ArrayLike<number>;
  /** Each node's northing or latitude. */
  readonly y: ArrayLike<number>;
  /** Whether the coordinates are known to be longitude and latitude. */
  readonly geographic?: boolean;
  /** The name of the coordinate system, if the input gave one. */
  readonly crs?: string;
  /** For a node whose edge to its parent bends: its vertices from the parent on, as x, y, x, y … */
  readonly lines?: ReadonlyMap<number, readonly number[]>;
}

/** The coordinates of a point, which lies as far along its edge's line as along its length. O(vertices). */
export function coordinatesOf(
  tree: Tree,
  geometry: Geometry,
  point: Point,
): [x: number, y: number] {
  if ("node" in point) {
    const node = findNode(tree.ids, point.node);
    return [geometry.x[node], geometry.y[node]];
  }
  return traceSegment(tree, geometry, { ...point, start: point.offset, end: point.offset })[0];
}

/** The vertices of a stretch of an edge, from its start to its end. O(vertices of the edge). */
export function traceSegment(
  tree: Tree,
  geometry: Geometry,
  segment: Segment,
): [x: number, y: number][] {
  const { lower, upper, fromBelow } = findEdge(tree, segment.from, segment.to);
  const length = tree.lengthUnit.fromUnits(tree.places.depth[lower] - tree.places.depth[upper]);
  const vertices = edgeVertices(
    tree,
    geometry,
    findNode(tree.ids, fromBelow ? segment.from : segment.to),
  );
  if (fromBelow) vertices.reverse();

  const squeeze = geometry.geographic ? Math.cos((vertices[0][1] * Math.PI) / 180) : 1;
  const along = [0];
  for (let i = 1; i < vertices.length; i++) {
    const [[x0, y0], [x1, y1]] = [vertices[i - 1], vertices[i]];
    along.push(along[i - 1] + Math.hypot((x1 - x0) * squeeze, y1 - y0));
  }
  const total = along[along.length - 1];
  const [start, end] = [segment.start, segment.end].map(
    (offset) => Math.min(1, offset / length || 0) * total,
  );
  const vertexAt = (wanted: number): [number, number] => {
    const next = along.findIndex((value) => value >= wanted);
    if (along[next] === wanted) return vertices[next];
    const part = (wanted - along[next - 1]) / (along[next] - along[next - 1]);
    const [[x0, y0], [x1, y1]] = [vertices[next - 1], vertices[next]];
    return [x0 + part * (x1 - x0), y0 + part * (y1 - y0)];
  };
  const inner = vertices.filter((_, i) => start < along[i] && along[i] < end);
  return [vertexAt(start)].concat(inner, [vertexAt(end)]);
}

function edgeVertices(
  { parentOf }: Tree,
  { x, y, lines }: Geometry,
  node: number,
): [number, number][] {
  const line = lines?.get(node) ?? [x[parentOf[node]], y[parentOf[node]], x[node], y[node]];
  return Array.from({ length: line.length / 2 }, (_, i) => [line[2 * i], line[2 * i + 1]]);
}
