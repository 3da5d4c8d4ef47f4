import { pointAt, type Point, type Tree } from "@tree/graph";
import { forEachPiece, frameOf, unitsOf, type MapOptions } from "./frame.js";

const SNAP_PIXELS = 6;

/**
 * The point of the tree that is nearest to a pixel of a picture with the same options. It snaps to a
 * node close by, and else to a round offset. O(n).
 */
export function pointAtPixel(
  tree: Tree,
  pixel: { readonly x: number; readonly y: number },
  options: MapOptions = {},
): Point {
  const frame = frameOf(tree, options);
  let best = { gap: Infinity, node: 0, along: 0, total: 0 };
  let node = 0;
  let walked = 0;
  const tryPiece = (x0: number, y0: number, x1: number, y1: number): void => {
    const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    const part = Math.min(
      1,
      Math.max(0, ((pixel.x - x0) * (x1 - x0) + (pixel.y - y0) * (y1 - y0)) / length ** 2 || 0),
    );
    const gap = (x0 + part * (x1 - x0) - pixel.x) ** 2 + (y0 + part * (y1 - y0) - pixel.y) ** 2;
    if (gap < best.gap) best = { gap, node, along: walked + part * length, total: 0 };
    walked += length;
  };
  for (; node < tree.ids.count; node++) {
    if (tree.parentOf[node] < 0) continue;
    walked = 0;
    forEachPiece(tree, frame, node, tryPiece);
    if (best.node === node) best.total = walked;
  }

  const { along, total } = best;
  if (total - along <= Math.min(SNAP_PIXELS, along) || unitsOf(tree, best.node) === 0)
    return { node: tree.ids.idOf(best.node) };
  if (along <= SNAP_PIXELS) return { node: tree.ids.idOf(tree.parentOf[best.node]) };
  const units = unitsOf(tree, best.node);
  const step = 10 ** Math.max(0, Math.floor(Math.log10(units / total)));
  const offset = Math.min(units, Math.max(1, Math.round((units * along) / total / step) * step));
  return pointAt(tree, { place: tree.placeOf[best.node], rise: units - offset });
}
