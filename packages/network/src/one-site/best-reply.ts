import { MinHeap } from "@tree/select";
import { bestOnEdge, type Reply } from "./best-on-edge.js";
import type { Field } from "../distances/field.js";
import { gainOf, type Player } from "./player.js";
import type { Regions } from "../distances/regions.js";

/** Whether a score is so high that the caller need not know if there is a higher one. */
export type IsEnough = (score: number) => boolean;

export const neverEnough: IsEnough = () => false;

/**
 * A player's best site against a rival, or else the first that is enough. It opens regions by falling
 * bound: one who stands everywhere in a region gains at least as much as at any point of it.
 *
 * @param known - A reply to start from, which is kept unless another is better.
 */
export function bestReply(
  player: Player,
  regions: Regions,
  rival: Field,
  known: Reply,
  isEnough: IsEnough,
): Reply {
  let best = known;
  const open = new MinHeap();
  open.push(-Infinity, 0);
  while (open.size > 0 && -open.leastKey > best.score && !isEnough(best.score)) {
    const region = regions.all[open.pop()];
    const edge = regions.soleEdge(region);
    if (edge) {
      const reply = bestOnEdge(player, edge, rival);
      if (reply.score > best.score) best = reply;
      continue;
    }
    for (const half of regions.halvesOf(region)) {
      const bound = gainOf(player, player.side.throughout(regions, half), rival);
      if (bound > best.score) open.push(-bound, half.index);
    }
  }
  return best;
}
