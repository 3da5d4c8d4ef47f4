import { TreeError, type Tree } from "@tree/graph";

/** α in whole length units. From the diameter on nobody has a preference, so it is clamped there. */
export function toleranceIn(tree: Tree, alpha = 0): number {
  if (typeof alpha !== "number" || !(alpha >= 0)) {
    const given = typeof alpha === "number" ? alpha : JSON.stringify(alpha);
    throw new TreeError("invalid-option", `alpha is ${given}. Give a number, 0 or more.`);
  }
  return tree.lengthUnit.toUnits(Math.min(alpha, tree.diameter));
}
