import type { Polylines } from "@tree/maps";
import { BarrierSides } from "./barrier-sides.js";
import type { Places } from "./places.js";
import type { Ways } from "./ways.js";

/** The ways as lines from junction to junction. One that has no segment left has none. */
export interface StreetLines {
  readonly shapes: Polylines;
  /** The joints of each line's two ends, in turn: nodes of {@link Places}, or sides of barriers. */
  readonly ends: Int32Array;
  readonly sides: BarrierSides;
  /** The ways that have lines, as rows of {@link Ways}. */
  readonly rows: Int32Array;
  /** Each line's way, as a place in `rows`. */
  readonly origin: Int32Array;
  /** How many ways have a node that the file lacks. */
  readonly incomplete: number;
  /** How many ways have no two nodes in a row that the file has. */
  readonly lost: number;
}

/** More segments than this at a node make it a junction. */
const THROUGH = 2;

/** Draws some of the ways. It keeps the segments whose two ends the file has, and cuts at junctions and barriers. */
export function drawWays(ways: Ways, chosen: Int32Array, places: Places): StreetLines {
  const { xy: placed, isBlocked } = places;
  const degree = new Uint8Array(isBlocked.length);
  let segments = 0;
  const incomplete = eachSegment(ways, chosen, places, (_row, _before, from, to) => {
    segments++;
    if (degree[from] <= THROUGH) degree[from]++;
    if (degree[to] <= THROUGH) degree[to]++;
  });

  const startsLine = (before: number, from: number, to: number): boolean =>
    before < 0 || before === to || degree[from] > THROUGH || isBlocked[from] === 1;
  let lineCount = 0;
  eachSegment(ways, chosen, places, (_row, before, from, to) => {
    if (startsLine(before, from, to)) lineCount++;
  });

  const xy = new Float64Array(2 * (segments + lineCount));
  const [start, origin] = [new Int32Array(lineCount + 1), new Int32Array(lineCount)];
  const ends = new Int32Array(2 * lineCount);
  const rows = new Int32Array(chosen.length);
  const sides = new BarrierSides(places.ids);
  let [lines, vertices, rowCount] = [0, 0, 0];
  const addVertex = (node: number, neighbour: number): number => {
    xy[2 * vertices] = placed[2 * node];
    xy[2 * vertices++ + 1] = placed[2 * node + 1];
    return isBlocked[node] ? sides.toward(node, neighbour) : node;
  };
  eachSegment(ways, chosen, places, (row, before, from, to) => {
    if (startsLine(before, from, to)) {
      if (rowCount === 0 || rows[rowCount - 1] !== row) rows[rowCount++] = row;
      origin[lines] = rowCount - 1;
      ends[2 * lines++] = addVertex(from, to);
    }
    ends[2 * lines - 1] = addVertex(to, from);
    start[lines] = vertices;
  });
  return {
    shapes: { xy, start },
    ends,
    sides,
    rows: rows.subarray(0, rowCount),
    origin,
    incomplete,
    lost: chosen.length - rowCount,
  };
}

/**
 * Visits the segments, each with the node that the one before it starts at, or -1.
 *
 * @returns How many ways have a node that the file lacks.
 */
function eachSegment(
  { firstNode }: Ways,
  chosen: Int32Array,
  { numbers, isPlaced }: Places,
  visit: (row: number, before: number, from: number, to: number) => void,
): number {
  let incomplete = 0;
  for (const row of chosen) {
    let before = -1;
    let from = -1;
    let hasGap = false;
    for (let at = firstNode[row]; at < firstNode[row + 1]; at++) {
      const to = numbers[at];
      if (!isPlaced[to]) {
        hasGap = true;
        before = from = -1;
      } else if (to !== from) {
        if (from >= 0) visit(row, before, from, to);
        before = from;
        from = to;
      }
    }
    if (hasGap) incomplete++;
  }
  return incomplete;
}
