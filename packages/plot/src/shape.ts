import { edgeLine, networkOf, type Geometry, type Network, type Tree } from "@tree/graph";
import { inOnePiece } from "./antimeridian.js";
import { layoutTree, type Layout } from "./layout.js";

/** What a map needs of a network, whatever part of it is shown and at whatever size. */
export interface Shape {
  /** The network as a list of edges. */
  readonly network: Network;
  readonly geometry: Layout;
  /** Moves a longitude by whole turns, where the network spans the antimeridian. */
  readonly unwrap: (x: number) => number;
  readonly bounds: readonly [west: number, east: number, south: number, north: number];
  /** The inner vertices of all edges, as x, y, x, y … Those of an edge begin at its `bendStart`. */
  readonly bends: Float64Array;
  readonly bendStart: Int32Array;
  /** What a step in x is worth, against one in y. Below 1 for degrees. */
  readonly squeeze: number;
  /** The length of each edge's line, in the unit of y. */
  readonly spans: Float64Array;
  /** Their sum. */
  readonly totalSpan: number;
}

const shapes = new WeakMap<Tree | Network, { given: Geometry | undefined; shape: Shape }>();

/** O(nodes + vertices), and O(1) while the same graph is drawn with the same geometry. */
export function shapeOf(graph: Tree | Network, given: Geometry | undefined): Shape {
  const known = shapes.get(graph);
  if (known && known.given === given) return known.shape;
  const shape = measure(graph, given ?? layoutTree(graph));
  shapes.set(graph, { given, shape });
  return shape;
}

const asItIs = (value: number): number => value;

function measure(graph: Tree | Network, geometry: Layout): Shape {
  const network = networkOf(graph);
  const { from, to } = network;
  const bendStart = new Int32Array(from.length + 1);
  const vertices: number[] = [];
  for (let edge = 0; edge < from.length && !geometry.schematic; edge++) {
    const line = edgeLine(graph, geometry, from[edge], to[edge]);
    for (let i = 2; i < line.length - 2; i++) vertices.push(line[i]);
    bendStart[edge + 1] = vertices.length;
  }
  const bends = Float64Array.from(vertices);

  const extent = (axis: 0 | 1, turn: (value: number) => number): [number, number] => {
    let [least, most] = [Infinity, -Infinity];
    const include = (list: ArrayLike<number>, start: number, step: number): void => {
      for (let i = start; i < list.length; i += step) {
        least = Math.min(least, turn(list[i]));
        most = Math.max(most, turn(list[i]));
      }
    };
    include(axis === 0 ? geometry.x : geometry.y, 0, 1);
    include(bends, axis, 2);
    return [least, most];
  };
  const [west, east] = extent(0, asItIs);
  const mayWrap = geometry.geographic && east - west > 180;
  const unwrap = mayWrap ? inOnePiece(graph, network, geometry) : asItIs;
  const bounds = [...extent(0, unwrap), ...extent(1, asItIs)] as const;
  const squeeze = geometry.geographic ? Math.cos(((bounds[2] + bounds[3]) * Math.PI) / 360) : 1;
  const lines = { network, geometry, unwrap, bounds, bends, bendStart, squeeze };
  const spans = spansOf(lines);
  return { ...lines, spans, totalSpan: spans.reduce((sum, span) => sum + span, 0) };
}

function spansOf(shape: Omit<Shape, "spans" | "totalSpan">): Float64Array {
  const { network, geometry, unwrap, bends, bendStart, squeeze } = shape;
  return new Float64Array(network.from.length).map((_, edge) => {
    let x = geometry.x[network.from[edge]];
    let y = geometry.y[network.from[edge]];
    let span = 0;
    for (let i = bendStart[edge]; i <= bendStart[edge + 1]; i += 2) {
      const isEnd = i === bendStart[edge + 1];
      const nextX = isEnd ? geometry.x[network.to[edge]] : bends[i];
      const nextY = isEnd ? geometry.y[network.to[edge]] : bends[i + 1];
      span += Math.sqrt(((unwrap(nextX) - unwrap(x)) * squeeze) ** 2 + (nextY - y) ** 2);
      x = nextX;
      y = nextY;
    }
    return span;
  });
}
