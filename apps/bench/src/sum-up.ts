import type { Tree } from "@tree/graph";

/** The least that any method must do: copy the demands, and sum them up the tree. */
export function sumUpTheTree(
  { places }: Tree,
  demandOfPlace: Float64Array,
  sums: Float64Array,
): number {
  const { count, parent } = places;
  sums.set(demandOfPlace);
  for (let place = count - 1; place > 0; place--) sums[parent[place]] += sums[place];
  return sums[0];
}
