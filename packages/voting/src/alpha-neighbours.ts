import { pointAt, positionOf, unitsFrom, type Point, type Tree } from "@tree/graph";
import { branchTop, printableNeighbour } from "./branch.js";
import { toleranceIn } from "./tolerance.js";

/**
 * The α-neighbours of a point (Definition 1.4): one on each edge that leaves its α-ball. Each is a
 * real point with exactly the parties of the report's infinitesimal one. O(n).
 *
 * @category Judge a site
 */
export function alphaNeighbours(tree: Tree, point: Point, alpha: number): Point[] {
  const { places } = tree;
  const { count, parent, end } = places;
  const tolerance = toleranceIn(tree, alpha);
  const centre = positionOf(tree, point);
  const units = unitsFrom(places, centre);
  const neighbours: Point[] = [];
  const toFirstNodeOf = new Float64Array(count);
  if (centre.place > 0) toFirstNodeOf[0] = units[parent[centre.place]];

  const enter = (edge: number, upward: boolean, toTail: number, toFirstNode: number): void => {
    const won = { edge, upward };
    const toTop = units[branchTop(places, won)];
    if (toTail > tolerance || toTop <= tolerance) return;
    neighbours.push(
      pointAt(tree, printableNeighbour(places, won, { toTop, toFirstNode, tolerance })),
    );
  };

  for (let edge = 1; edge < count; edge++) {
    const above = parent[edge];
    const holdsCentre = edge === centre.place && centre.rise > 0;
    const startsBranch = holdsCentre || (above === centre.place && centre.rise === 0);
    toFirstNodeOf[edge] = startsBranch ? units[edge] : toFirstNodeOf[above];
    if (holdsCentre) {
      enter(edge, false, 0, units[edge]);
      enter(edge, true, 0, units[above]);
    } else {
      const upward = edge <= centre.place && centre.place < end[edge];
      enter(edge, upward, units[upward ? edge : above], toFirstNodeOf[edge]);
    }
  }
  return neighbours;
}
