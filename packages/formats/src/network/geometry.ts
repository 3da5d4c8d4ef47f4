import type { Geometry, Network, Tree } from "@tree/graph";

/** Turns each bent edge's vertices to run from the parent, and files them under the child. */
export function linesOf(
  tree: Tree,
  network: Network,
  { x, y }: Geometry,
  shapeOf: (edge: number) => number[] | undefined,
): Map<number, number[]> {
  const lines = new Map<number, number[]>();
  for (let edge = 0; edge < network.from.length; edge++) {
    const shape = shapeOf(edge);
    if (!shape) continue;
    const [from, to] = [network.from[edge], network.to[edge]];
    const child = tree.parentOf[from] === to ? from : to;
    const gapTo = (node: number): number => Math.hypot(shape[0] - x[node], shape[1] - y[node]);
    const startsAtChild = gapTo(child) < gapTo(tree.parentOf[child]);
    lines.set(
      child,
      startsAtChild ? shape.map((_, i) => shape[(shape.length - 1 - i) ^ 1]) : shape,
    );
  }
  return lines;
}
