import { findNode, type Network, type Point, type Tree } from "@tree/graph";
import { frameOf, type MapOptions } from "./frame.js";
import { traceEdge } from "./trace.js";

const SNAP_PIXELS = 6;

/**
 * The point of a tree or a network that is nearest to a pixel of a map with the same options. It
 * snaps to a node close by, and else to a round offset. O(nodes + edges).
 *
 * @param pixel - From the top left corner of the map. That is the picture's, unless `titleAbove`.
 * @category Draw
 */
export function pointAtPixel(
  graph: Tree | Network,
  pixel: { readonly x: number; readonly y: number },
  options: MapOptions = {},
): Point {
  const frame = frameOf(graph, options);
  const { ids, from, to, length } = frame.network;
  if (from.length === 0) return { node: ids.idOf(0) };
  let best = { gap: Infinity, edge: 0, along: 0, total: 0 };
  let edge = 0;
  let walked = 0;
  const tryPiece = (x0: number, y0: number, x1: number, y1: number): void => {
    const size = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    const part = Math.min(
      1,
      Math.max(0, ((pixel.x - x0) * (x1 - x0) + (pixel.y - y0) * (y1 - y0)) / size ** 2 || 0),
    );
    const gap = (x0 + part * (x1 - x0) - pixel.x) ** 2 + (y0 + part * (y1 - y0) - pixel.y) ** 2;
    if (gap < best.gap) best = { gap, edge, along: walked + part * size, total: 0 };
    walked += size;
  };
  for (; edge < from.length; edge++) {
    walked = 0;
    traceEdge(frame, edge, tryPiece);
    if (best.edge === edge) best.total = walked;
  }

  const { along, total } = best;
  const ends = { from: ids.idOf(from[best.edge]), to: ids.idOf(to[best.edge]) };
  const whole = length[best.edge];
  if (total - along <= Math.min(SNAP_PIXELS, along) || whole === 0) return { node: ends.to };
  if (along <= SNAP_PIXELS) return { node: ends.from };
  // The step is at most a pixel, so the offset stays inside the edge.
  const exponent = Math.floor(Math.log10(whole / total));
  const steps = Math.round((whole * along) / total / 10 ** exponent);
  return { ...ends, offset: Number(`${steps}e${exponent}`) };
}

/**
 * The node that is nearest to a pixel of a map with the same options, for a tooltip. O(nodes + edges).
 *
 * @param pixel - As in {@link pointAtPixel}.
 * @param options - With `among`, only the nodes with those ids count, unless the list is empty.
 * @returns The node's id, the pixel at which it is drawn, and how many pixels away that is.
 * @category Draw
 */
export function nodeAtPixel(
  graph: Tree | Network,
  pixel: { readonly x: number; readonly y: number },
  options: MapOptions & { readonly among?: readonly (string | number)[] | undefined } = {},
): { node: string; x: number; y: number; distance: number } {
  const { x, y } = frameOf(graph, options);
  const gapTo = (node: number): number => (x[node] - pixel.x) ** 2 + (y[node] - pixel.y) ** 2;
  const nodes = options.among?.length
    ? options.among.map((id) => findNode(graph.ids, id))
    : x.keys();
  let nearest = -1;
  for (const node of nodes) if (nearest < 0 || gapTo(node) < gapTo(nearest)) nearest = node;
  const distance = Math.sqrt(gapTo(nearest));
  return { node: graph.ids.idOf(nearest), x: x[nearest], y: y[nearest], distance };
}
