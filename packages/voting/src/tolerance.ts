import { TreeError, type Tree } from "@tree/graph";

/**
 * α in whole length units. From the diameter on nobody has a preference, so it is clamped there. O(1).
 *
 * @throws `TreeError` with the code `invalid-option` unless α is a number, 0 or more.
 * @category For algorithm authors
 */
export function toleranceIn(graph: Pick<Tree, "lengthUnit" | "diameter">, alpha = 0): number {
  if (typeof alpha !== "number" || !(alpha >= 0)) {
    const given = typeof alpha === "number" ? alpha : JSON.stringify(alpha);
    throw new TreeError("invalid-option", `alpha is ${given}. Give a number, 0 or more.`);
  }
  return graph.lengthUnit.toUnits(Math.min(alpha, graph.diameter));
}
