import type { ReadingDetails } from "../reading.js";
import type { Draft } from "./draft.js";
import type { Kept } from "./repair.js";

/**
 * Where one can get out and build, on what is kept of a draft. If that is everywhere or nowhere,
 * there is no rule. A street counts for its ends even if a shorter edge between them replaces it.
 */
export function stoppingOf(
  { ids, edges: { count, from, to, noStopping: marks } }: Draft,
  { network, nodes, edges }: Kept,
): Pick<ReadingDetails, "noStopping" | "buildable"> {
  if (!marks) return {};
  const noStopping = new Uint8Array(network.from.length).map((_, e) => marks[edges?.[e] ?? e]);
  if (!noStopping.includes(1) || !noStopping.includes(0)) return {};
  const isOnStreet = new Uint8Array(ids.count);
  for (let edge = 0; edge < count; edge++)
    if (!marks[edge]) isOnStreet[from[edge]] = isOnStreet[to[edge]] = 1;
  const buildable = new Uint8Array(network.ids.count).map((_, i) => isOnStreet[nodes?.[i] ?? i]);
  return { noStopping, buildable };
}
