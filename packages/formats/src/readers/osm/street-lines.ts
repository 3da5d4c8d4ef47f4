import { PolylineList, type Polylines } from "@tree/maps";
import type { Streets } from "../../map/layer.js";
import type { Places } from "./places.js";
import type { Ways } from "./ways.js";

/** The ways as lines. One with a gap or a barrier is several, and one that has no segment left is none. */
export interface StreetLines extends Pick<Streets, "joints" | "idOf"> {
  readonly shapes: Polylines;
  /** The ways that have lines, as rows of {@link Ways}. */
  readonly rows: Int32Array;
  /** Each line's way, as a place in `rows`. */
  readonly origin: Int32Array;
  /** How many ways have a node that the file lacks. */
  readonly incomplete: number;
  /** How many ways have no two nodes in a row that the file has. */
  readonly lost: number;
  /** How many barriers part streets that would meet without them. */
  readonly barriers: number;
}

/** Draws some of the ways, and keeps the segments whose two ends the file has. */
export function drawWays(ways: Ways, chosen: Int32Array, places: Places): StreetLines {
  const { xy, numbers, isBlocked } = places;
  const { firstNode } = ways;
  // A barrier inside a way ends one line and starts another.
  const room = numbers.reduce((sum, node) => sum + 1 + isBlocked[node], 0);
  const lines = new PolylineList(chosen.length, room);
  const joints = new Int32Array(room);
  const sides = new BarrierSides(places.ids);
  const rows: number[] = [];
  const origin: number[] = [];
  let [vertices, incomplete] = [0, 0];

  const addVertex = (node: number, neighbour: number): void => {
    joints[vertices++] = isBlocked[node] ? sides.toward(node, neighbour) : node;
    lines.add(xy[2 * node], xy[2 * node + 1]);
  };
  for (const row of chosen) {
    const lineCount = lines.count;
    let [before, isDrawing, hasGap] = [-1, false, false];
    for (let at = firstNode[row]; at < firstNode[row + 1]; at++) {
      const node = numbers[at];
      const isMissing = Number.isNaN(xy[2 * node]);
      if (!isMissing && before >= 0 && before !== node) {
        if (!isDrawing) addVertex(before, node);
        addVertex(node, before);
        isDrawing = true;
      }
      if (isDrawing && (isMissing || isBlocked[node])) {
        lines.endLine();
        isDrawing = false;
      }
      before = isMissing ? -1 : node;
      hasGap ||= isMissing;
    }
    if (isDrawing) lines.endLine();
    if (lines.count > lineCount) rows.push(row);
    while (origin.length < lines.count) origin.push(rows.length - 1);
    if (hasGap) incomplete++;
  }
  return {
    shapes: lines.finish(),
    joints: joints.subarray(0, vertices),
    idOf: sides.idOf.bind(sides),
    rows: Int32Array.from(rows),
    origin: Int32Array.from(origin),
    incomplete,
    lost: chosen.length - rows.length,
    barriers: sides.parting,
  };
}

/** Gives a barrier a joint for each street that ends at it. The first keeps its id, and the next get ~2, ~3 and so on. */
class BarrierSides {
  /** How many barriers have several sides. */
  parting = 0;
  /** For each barrier, the joint on the side of each neighbour. */
  private readonly sides = new Map<number, Map<number, number>>();
  private readonly addedIds: string[] = [];
  private readonly ids: Float64Array;

  constructor(ids: Float64Array) {
    this.ids = ids;
  }

  toward(barrier: number, neighbour: number): number {
    const { ids, addedIds } = this;
    const joints = this.sides.get(barrier) ?? new Map([[neighbour, barrier]]);
    this.sides.set(barrier, joints);
    let joint = joints.get(neighbour);
    if (joint === undefined) {
      joint = ids.length + addedIds.push(`${ids[barrier]}~${joints.size + 1}`) - 1;
      if (joints.set(neighbour, joint).size === 2) this.parting++;
    }
    return joint;
  }

  idOf(joint: number): string {
    const { ids } = this;
    return joint < ids.length ? String(ids[joint]) : this.addedIds[joint - ids.length];
  }
}
