import type { Room } from "../allowed/room.js";
import { BranchAndBound } from "../search/branch-and-bound.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Contender } from "./contender.js";
import { Cuts } from "./cuts.js";
import type { Vector } from "./kernels/kernels.js";
import type { Opposition } from "./opposition.js";

/**
 * Searches a room until the incumbents are settled, or it may not go on.
 *
 * @param least - A pull that the other side has in any case.
 */
export function findBestPlans(
  side: Contender,
  room: Room,
  { opposition, least }: { opposition: Opposition; least: Vector },
  best: Incumbents,
  goesOn?: () => boolean,
): void {
  const free = side.freeIn(room);
  // Where a plan can have all users that the side can reach, a great many tie with it.
  best.cap(side.market(free, least));
  const root = { room, free, state: undefined };
  new BranchAndBound(new Cuts(side, opposition, best), best, root).run(goesOn);
}
