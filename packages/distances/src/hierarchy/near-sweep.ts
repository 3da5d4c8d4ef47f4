import type { Adjacency } from "../paths/adjacency.js";
import type { Arena } from "../kernels/arena.js";

/**
 * A sweep for users who each have a limit, beyond which a site does not matter to them. It goes on
 * only from the nodes where the sites are near enough for some user below, so its work is local.
 */
export interface NearSweep {
  /** The greatest distance from each slot to a site that is within some user's limit. */
  readonly allowance: Float64Array;
  /** The arcs that arrive at each slot, if they can be part of a way within a limit. */
  readonly below: Adjacency;
}

/** @param swept - The arcs that leave each slot. Past the core, they lead to earlier ones. */
export function nearSweep(
  swept: Adjacency,
  coreSize: number,
  slotOfUser: Int32Array,
  limits: Float64Array,
  arena: Arena,
): NearSweep {
  const { first, neighbour, length } = swept;
  const count = first.length - 1;
  const allowance = arena.floats(count).fill(-1);
  slotOfUser.forEach((slot, user) => (allowance[slot] = Math.max(allowance[slot], limits[user])));
  const forEachUsable = (visit: (slot: number, arc: number) => void): void => {
    for (let slot = count - 1; slot >= coreSize; slot--) {
      for (let arc = first[slot]; arc < first[slot + 1]; arc++) {
        if (length[arc] <= allowance[slot]) visit(slot, arc);
      }
    }
  };

  const start = new Int32Array(count + 1);
  forEachUsable((slot, arc) => {
    const above = neighbour[arc];
    allowance[above] = Math.max(allowance[above], allowance[slot] - length[arc]);
    start[above]++;
  });
  for (let slot = 0; slot < count; slot++) start[slot + 1] += start[slot];
  const below = {
    first: start,
    neighbour: new Int32Array(start[count]),
    length: new Float64Array(start[count]),
  };
  forEachUsable((slot, arc) => {
    const place = --start[neighbour[arc]];
    below.neighbour[place] = slot;
    below.length[place] = length[arc];
  });
  return { allowance, below: arena.copyArcs(below) };
}
