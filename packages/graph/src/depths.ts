import { inFinestUnit, type DecimalUnit, type Unit } from "./unit.js";

/** All in whole length units. */
export interface Depths {
  readonly depth: Float64Array;
  readonly height: number;
  readonly diameter: number;
  readonly lengthUnit: Unit;
}

/** Chooses the unit by the diameter, which does not depend on the root, and rounds each length once. */
export function measureDepths(
  parent: Int32Array,
  length: Float64Array,
  scratch: Float64Array,
): Depths {
  const estimate = diameterOf(parent, length, scratch.fill(0));
  const { unit, extent } = inFinestUnit(estimate, "lengths", (unit) => ({
    unit,
    extent: diameterOf(parent, length, scratch.fill(0), unit),
  }));

  const height = scratch[0];
  const depth = length;
  for (let rank = 1; rank < depth.length; rank++)
    depth[rank] = depth[parent[rank]] + unit.toUnits(length[rank]);
  return { depth, height, diameter: extent, lengthUnit: unit };
}

/** Leaves each subtree's height in `reach`, which must start at 0. */
function diameterOf(
  parent: Int32Array,
  length: Float64Array,
  reach: Float64Array,
  unit?: Pick<DecimalUnit, "count">,
): number {
  let diameter = 0;
  for (let rank = parent.length - 1; rank > 0; rank--) {
    const above = parent[rank];
    const through = reach[rank] + (unit ? unit.count(length[rank]) : length[rank]);
    if (reach[above] + through > diameter) diameter = reach[above] + through;
    if (through > reach[above]) reach[above] = through;
  }
  return diameter;
}
