import { edgeLine, type Geometry } from "./geometry.js";
import { findNode } from "./ids.js";
import type { Network } from "./network.js";
import { findEdge, noEdgeError, type Point, type Segment } from "./point.js";
import type { Tree } from "./tree.js";

/**
 * The coordinates of a point, which lies as far along its edge's line as along its length.
 * O(vertices of the edge), and on a network O(edges) more to find that edge.
 *
 * @category Points and maps
 */
export function coordinatesOf(
  graph: Tree | Network,
  geometry: Geometry,
  point: Point,
): [x: number, y: number] {
  if ("node" in point) {
    const node = findNode(graph.ids, point.node);
    return [geometry.x[node], geometry.y[node]];
  }
  return traceSegment(graph, geometry, { ...point, start: point.offset, end: point.offset })[0];
}

/**
 * The vertices of a stretch of an edge, from its start to its end. Between two longitudes it takes
 * the short way, also across the antimeridian. The cost is that of {@link coordinatesOf}.
 *
 * @category Points and maps
 */
export function traceSegment(
  graph: Tree | Network,
  geometry: Geometry,
  segment: Segment,
): [x: number, y: number][] {
  const length = lengthOf(graph, segment);
  const [from, to] = [segment.from, segment.to].map((id) => findNode(graph.ids, id));
  const line = edgeLine(graph, geometry, from, to);
  const vertices = Array.from({ length: line.length / 2 }, (_, i): [number, number] => [
    line[2 * i],
    line[2 * i + 1],
  ]);

  const wrap = (x: number): number =>
    geometry.geographic && Math.abs(x) > 180 ? x - 360 * Math.sign(x) : x;
  const squeeze = geometry.geographic ? Math.cos((vertices[0][1] * Math.PI) / 180) : 1;
  const along = [0];
  for (let i = 1; i < vertices.length; i++) {
    const [[x0, y0], [x1, y1]] = [vertices[i - 1], vertices[i]];
    along.push(along[i - 1] + Math.hypot(wrap(x1 - x0) * squeeze, y1 - y0));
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
    const x = x0 + part * wrap(x1 - x0);
    // A map whose longitudes run from 0 to 360 keeps them so.
    return [Math.max(x0, x1) > 180 ? x : wrap(x), y0 + part * (y1 - y0)];
  };
  const inner = vertices.filter((_, i) => start < along[i] && along[i] < end);
  return [vertexAt(start)].concat(inner, [vertexAt(end)]);
}

/** The length of the edge between two nodes. Of parallel edges the shortest counts. */
function lengthOf(graph: Tree | Network, ends: Pick<Segment, "from" | "to">): number {
  if ("places" in graph) {
    const { lower, upper } = findEdge(graph, ends.from, ends.to);
    return graph.lengthUnit.fromUnits(graph.places.depth[lower] - graph.places.depth[upper]);
  }
  const { ids, from, to, length } = graph;
  const [a, b] = [findNode(ids, ends.from), findNode(ids, ends.to)];
  let shortest = Infinity;
  for (let edge = 0; edge < from.length; edge++) {
    if ((from[edge] === a && to[edge] === b) || (from[edge] === b && to[edge] === a))
      shortest = Math.min(shortest, length[edge]);
  }
  if (shortest === Infinity) throw noEdgeError(ends.from, ends.to);
  return shortest;
}
