import { usersOf, type Tree } from "@tree/graph";
import type { NetworkSize } from "@tree/network";
import type { NetworkInput } from "../input/input.js";
import { oncePer } from "../once.js";

export interface Size extends NetworkSize {
  /** What the search rounds, beyond what the reading has told. */
  readonly notes: readonly string[];
}

export function treeSize({ diameter, lengthUnit }: Tree): Size {
  return { diameter, allTieFrom: diameter, exact: true, lengthUnit, notes: [] };
}

/** The size as the search on networks sees it. It is measured once for an input. */
export const networkSize = oncePer(async (input: NetworkInput): Promise<Size> => {
  const measured = (await import("@tree/network")).networkSize(input.graph);
  const units = {
    Lengths: measured.lengthUnit,
    // The reading has told of a tree's demands.
    Demands: input.tree ? undefined : usersOf(input.graph).demand.unit,
  };
  const notes = Object.entries(units).flatMap(([subject, unit]) =>
    unit?.rounded
      ? `${subject} were rounded to multiples of ${unit.size} for the search, so that their sums are exact.`
      : [],
  );
  return { ...measured, notes };
});
