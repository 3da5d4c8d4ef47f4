import { positionOf, unitsFrom, type Point, type Segment, type Tree } from "@tree/graph";
import { unitsOf } from "./frame.js";

/** The stretches within α of a point. O(n). */
export function alphaBall(tree: Tree, centre: Point, alpha: number): Segment[] {
  const { ids, parentOf, placeOf, lengthUnit } = tree;
  const position = positionOf(tree, centre);
  const units = unitsFrom(tree.places, position);
  const radius = lengthUnit.toUnits(alpha);
  const segments: Segment[] = [];
  parentOf.forEach((parent, node) => {
    if (parent < 0) return;
    const length = unitsOf(tree, node);
    const toParent = units[placeOf[parent]];
    const holdsCentre = position.rise > 0 && placeOf[node] === position.place && length > 0;
    // Where the centre would be if the edge's line went on to it, as an offset from the parent.
    const offset = holdsCentre || toParent > units[placeOf[node]] ? toParent : -toParent;
    const start = Math.max(0, offset - radius);
    const end = Math.min(length, offset + radius);
    if (start >= end) return;
    segments.push({
      from: ids.idOf(parent),
      to: ids.idOf(node),
      start: lengthUnit.fromUnits(start),
      end: lengthUnit.fromUnits(end),
    });
  });
  return segments;
}
