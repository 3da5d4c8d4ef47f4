import { PolylineList, type Polylines } from "@tree/maps";
import type { Places } from "./places.js";
import type { Ways } from "./ways.js";

/** The ways as lines. One that has a gap is several, and one that has no segment left is none. */
export interface StreetLines {
  readonly shapes: Polylines;
  /** The id of each vertex. */
  readonly nodeIds: Float64Array;
  /** The ways that have lines, as rows of {@link Ways}. */
  readonly rows: Int32Array;
  /** Each line's way, as a place in `rows`. */
  readonly origin: Int32Array;
  /** How many ways have a node that the file lacks. */
  readonly incomplete: number;
  /** How many ways have no two nodes in a row that the file has. */
  readonly lost: number;
}

/** Draws some of the ways, and keeps the segments whose two ends the file has. */
export function drawWays(ways: Ways, chosen: readonly number[], places: Places): StreetLines {
  const { xy } = places;
  const total = ways.firstNode[ways.count];
  const lines = new PolylineList(chosen.length, total);
  const nodeIds = new Float64Array(total);
  const rows: number[] = [];
  const origin: number[] = [];
  let [vertices, incomplete] = [0, 0];

  /** The ids and the numbers of the nodes since the last gap. */
  const run: number[] = [];
  const endRun = (row: number): void => {
    if (run.length > 2) {
      for (let i = 0; i < run.length; i += 2) {
        nodeIds[vertices++] = run[i];
        lines.add(xy[2 * run[i + 1]], xy[2 * run[i + 1] + 1]);
      }
      lines.endLine();
      if (rows.at(-1) !== row) rows.push(row);
      origin.push(rows.length - 1);
    }
    run.length = 0;
  };
  for (const row of chosen) {
    let hasGap = false;
    for (const id of ways.nodesOf(row)) {
      const index = places.indexOf(id);
      if (Number.isNaN(xy[2 * index])) {
        hasGap = true;
        endRun(row);
      } else if (run.at(-1) !== index) run.push(id, index);
    }
    endRun(row);
    if (hasGap) incomplete++;
  }
  return {
    shapes: lines.finish(),
    nodeIds: nodeIds.subarray(0, vertices),
    rows: Int32Array.from(rows),
    origin: Int32Array.from(origin),
    incomplete,
    lost: chosen.length - rows.length,
  };
}
