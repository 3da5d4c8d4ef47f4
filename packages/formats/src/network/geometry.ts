import { edgeLine, type Geometry, type Tree } from "@tree/graph";
import type { Report } from "../report.js";
import { counted } from "../words.js";
import type { Draft } from "./draft.js";
import { pick, type Kept } from "./repair.js";

/** The coordinates of what is kept of a draft, if every node has them. */
export function geometryOf(
  draft: Draft,
  { network, nodes, edges }: Kept,
  position: Geometry & { x: Float64Array; y: Float64Array },
  report: Report,
): Geometry | undefined {
  const [x, y] = [position.x, position.y].map((all) =>
    nodes ? pick(all, nodes) : all.subarray(0, network.ids.count),
  );
  const unplaced = x.reduce(
    (sum, value, node) => sum + Number(!Number.isFinite(value + y[node])),
    0,
  );
  if (unplaced > 0) {
    report.note(
      `The coordinates are not used, because there are none for ${counted(unplaced, "node")}.`,
    );
    return undefined;
  }

  const bends = new Map<string, readonly number[]>();
  for (let edge = 0; edge < network.from.length; edge++) {
    const shape = draft.edges.shapes.get(edges?.[edge] ?? edge);
    if (!shape) continue;
    // A file may give an edge's line from either end.
    const [from, to] = [network.from[edge], network.to[edge]];
    const gapTo = (node: number): number => Math.hypot(shape[0] - x[node], shape[1] - y[node]);
    bends.set(gapTo(to) < gapTo(from) ? `${to} ${from}` : `${from} ${to}`, shape);
  }
  return { ...position, x, y, bends };
}

/** Adds a tree's `lines`: its bent edges again, each under its child and running from the parent. */
export function withTreeLines(tree: Tree, geometry: Geometry): Geometry {
  const lines = new Map<number, readonly number[]>();
  if (geometry.bends?.size) {
    tree.parentOf.forEach((parent, node) => {
      const line = parent < 0 ? [] : edgeLine(tree, geometry, parent, node);
      if (line.length > 4) lines.set(node, line);
    });
  }
  return { ...geometry, lines };
}
