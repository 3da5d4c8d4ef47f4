import { PlanSpace, type SpaceParts } from "../allowed/plan-space.js";
import type { Effort } from "../search/effort.js";
import { Competitor } from "./competitor.js";
import { compiledKernels } from "./kernels/compiled.js";
import type { Copy, Vector } from "./kernels/kernels.js";
import { PlainKernels } from "./kernels/plain.js";
import { bothSides, type BySide } from "./sides.js";
import { SPARE_VECTORS, type Table } from "./table.js";

/** A table as plain data, for another thread. */
export interface PackedTable {
  readonly weights: Float64Array;
  readonly copies: readonly Copy[];
  /** A side's pulls are places in `copies`: the standing one, and then those of its members. */
  readonly sides: BySide<{
    readonly parts: SpaceParts;
    readonly members: readonly number[];
    readonly pulls: readonly number[];
  }>;
}

export function packTable(table: Table): PackedTable {
  const copies: Copy[] = [];
  const places = new Map<Vector, number>();
  const placeOf = (vector: Vector): number => {
    const place = places.get(vector) ?? copies.push(table.leader.kernels.copyOf(vector)) - 1;
    places.set(vector, place);
    return place;
  };
  const sides = bothSides((side) => {
    const { space, members, standing } = table[side];
    const pulls = [standing].concat(table[side].pullsOf(members)).map(placeOf);
    return { parts: space.parts, members, pulls };
  });
  return { weights: table.weights, copies, sides };
}

export function unpackTable({ weights, copies, sides }: PackedTable, effort: Effort): Table {
  const noRange = { greatest: new Float64Array(0), standing: new Float64Array(0) };
  const kernels =
    copies[0] instanceof Float32Array
      ? compiledKernels(weights, noRange, copies.length + SPARE_VECTORS, effort)
      : new PlainKernels(weights, effort);
  // The runner then leaves the work to the main thread.
  if (!kernels) throw new Error("This thread has no room for the table of pulls.");
  const vectors = copies.map((copy) => kernels.adopt(copy));
  const competitors = bothSides((side) => {
    const { parts, members, pulls } = sides[side];
    const own = pulls.map((place) => vectors[place]);
    return new Competitor(kernels, { space: new PlanSpace(parts), members }, own[0], own.slice(1));
  });
  return { weights, ...competitors };
}
