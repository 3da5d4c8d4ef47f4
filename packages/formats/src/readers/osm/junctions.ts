import { Ground } from "@tree/maps";
import { alongCurve } from "@tree/maps/internal";
import type { Streets } from "../../map/layer.js";
import type { StreetLines } from "./street-lines.js";

/**
 * Numbers the joints at which lines end, as the nodes of a network. Those that are near each other
 * get near numbers, so that a search finds them in the cache: on a large city that halves its time.
 *
 * @param ids - Those of the joints that are nodes of the file.
 */
export function numberJunctions(
  { shapes: { xy, start }, ends, sides: { addedIds } }: StreetLines,
  ids: Float64Array,
): Omit<Streets, "passages"> {
  const ground = new Ground("degrees");
  // At first they are numbered as they come, from 1.
  const metAs = new Int32Array(ids.length + addedIds.length);
  const [metX, metY, metIds] = [0, 1, 2].map(() => new Float64Array(ends.length));
  const metSides = new Map<number, string>();
  let count = 0;
  ends.forEach((joint, end) => {
    if (metAs[joint] > 0) return;
    const vertex = start[(end + 1) >> 1] - (end & 1);
    metX[count] = ground.meridian(xy[2 * vertex]);
    metY[count] = xy[2 * vertex + 1];
    metIds[count] = joint < ids.length ? ids[joint] : NaN;
    if (joint >= ids.length) metSides.set(count, addedIds[joint - ids.length]);
    metAs[joint] = ++count;
  });

  const order = alongCurve({ x: metX.subarray(0, count), y: metY.subarray(0, count) });
  const [x, y, nodeIds] = [0, 1, 2].map(() => new Float64Array(count));
  const nodeOf = new Int32Array(count + 1);
  const sideIds = new Map<number, string>();
  order.forEach((met, node) => {
    nodeOf[met + 1] = node;
    x[node] = metX[met];
    y[node] = metY[met];
    nodeIds[node] = metIds[met];
    if (Number.isNaN(metIds[met])) sideIds.set(node, metSides.get(met) ?? "");
  });
  const [from, to] = [0, 1].map(() => new Int32Array(ends.length / 2));
  for (let line = 0; line < from.length; line++) {
    from[line] = nodeOf[metAs[ends[2 * line]]];
    to[line] = nodeOf[metAs[ends[2 * line + 1]]];
  }
  return { x, y, from, to, idOf: idFinder(nodeIds, sideIds) };
}

/** It stands apart, so that it holds on to nothing else. */
function idFinder(ids: Float64Array, sideIds: ReadonlyMap<number, string>): Streets["idOf"] {
  return (node) => (Number.isNaN(ids[node]) ? (sideIds.get(node) ?? "") : String(ids[node]));
}
