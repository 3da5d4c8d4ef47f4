import { edgeLine, type Geometry, type Tree } from "@tree/graph";
import { Ground } from "@tree/maps";
import type { Report } from "../report.js";
import { counted } from "../words.js";
import type { Draft } from "../network/draft.js";
import type { Position } from "./position.js";
import { pick, type Kept } from "../network/repair.js";

/** The coordinates of what is kept of a draft, if every node has them. */
export function geometryOf(
  draft: Draft,
  { network, nodes, edges }: Kept,
  position: Position,
  report: Report,
): Geometry | undefined {
  const [x, y] = [position.x, position.y].map((all) => (nodes ? pick(all, nodes) : all));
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

  const ground = new Ground(position.geographic ? "degrees" : "plane");
  const bends = new Map<string, readonly number[]>();
  for (let edge = 0; edge < network.from.length; edge++) {
    const shape = draft.edges.shapes.get(edges?.[edge] ?? edge);
    if (!shape || shape.length <= 4) continue;
    const [from, to] = [network.from[edge], network.to[edge]];
    bends.set(
      runsBackward(shape, from, to, { x, y }, ground) ? `${to} ${from}` : `${from} ${to}`,
      shape,
    );
  }
  return { ...position, x, y, bends };
}

/** Whether an edge's line starts at its second node. A file may give it from either end. */
export function runsBackward(
  line: readonly number[],
  from: number,
  to: number,
  { x, y }: Geometry,
  ground: Ground,
): boolean {
  const gapTo = (node: number): number =>
    Math.hypot(ground.eastward(x[node], line[0]), line[1] - y[node]);
  return gapTo(to) < gapTo(from);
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
