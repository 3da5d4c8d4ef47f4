import type { ReadingDetails } from "../reading.js";
import type { Draft } from "./draft.js";
import type { Position } from "./geometry.js";
import type { Kept } from "./repair.js";

/** The lines that points would be snapped to, if their part of a draft had been kept. O(edges). */
export function droppedLinesOf(
  { ids, edges: { count, from, to, shapes, noStopping } }: Draft,
  { nodes }: Kept,
  { x, y }: Position,
): Pick<ReadingDetails, "droppedLines"> {
  if (!nodes) return {};
  const isKept = new Uint8Array(ids.count);
  for (const node of nodes) isKept[node] = 1;
  const xy: number[] = [];
  const start = [0];
  for (let edge = 0; edge < count; edge++) {
    const a = from[edge];
    const b = to[edge];
    if ((isKept[a] && isKept[b]) || noStopping?.[edge]) continue;
    const line = shapes.get(edge) ?? [x[a], y[a], x[b], y[b]];
    if (!line.every(Number.isFinite)) continue;
    for (const value of line) xy.push(value);
    start.push(xy.length / 2);
  }
  if (xy.length === 0) return {};
  return { droppedLines: { xy: Float64Array.from(xy), start: Int32Array.from(start) } };
}
