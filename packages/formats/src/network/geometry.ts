import { geometryOnDemand, type Geometry } from "@tree/graph";
import type { Ground } from "@tree/maps";
import type { Report } from "../report.js";
import { counted } from "../words.js";
import type { EdgeShapes } from "./draft-edges.js";
import { pick, type Kept } from "./repair.js";

/** Each node's coordinates, and NaN where it has none. */
export interface Position extends Pick<Geometry, "geographic" | "crs"> {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The ground to measure on, where the coordinates are those of a stretched projection. */
  readonly ground?: Ground;
}

/**
 * The coordinates of what is kept of a draft, if every node has them.
 *
 * @param asTree - Whether the caller gets a tree, whose geometry also has `lines`.
 */
export function geometryOf(
  shapes: EdgeShapes,
  { network, tree, nodes, edges }: Kept,
  position: Position,
  asTree: boolean,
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

  const places = { x, y, geographic: position.geographic, crs: position.crs };
  return geometryOnDemand(
    places,
    network,
    (edge) => {
      const line = shapes.get(edges?.[edge] ?? edge);
      if (!line || line.length <= 4) return undefined;
      return { line, backward: runsBackward(line, network.from[edge], network.to[edge], places) };
    },
    asTree ? tree : undefined,
  );
}

/** Whether an edge's line starts at its second node. A file may give it from either end. */
export function runsBackward(
  line: readonly number[],
  from: number,
  to: number,
  { x, y, geographic }: Position,
): boolean {
  const gap = (node: number, at: number): number => {
    const east = Math.abs(line[at] - x[node]);
    return Math.hypot(geographic && east > 180 ? 360 - east : east, line[at + 1] - y[node]);
  };
  const last = line.length - 2;
  return gap(to, 0) + gap(from, last) < gap(from, 0) + gap(to, last);
}
