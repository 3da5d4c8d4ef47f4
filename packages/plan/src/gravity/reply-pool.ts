import type { Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { Competitor } from "./competitor.js";
import type { Vector } from "./kernels/kernels.js";
import { greedily, type Climb } from "./swaps.js";

export const POOL_SIZE = 24;

interface Reply {
  selection: Selection;
  /** That of its new sites. */
  readonly pull: Vector;
  lastUse: number;
}

/** The follower's replies that were of use lately. */
export class ReplyPool {
  private readonly follower: Competitor;
  private readonly replies: Reply[] = [];
  private readonly gains = new Float64Array(POOL_SIZE);
  private clock = 0;

  constructor(follower: Competitor) {
    this.follower = follower;
  }

  /** The one that was used last comes first. */
  get selections(): Selection[] {
    return this.replies.toSorted((a, b) => b.lastUse - a.lastUse).map(({ selection }) => selection);
  }

  /** The best of them in a climb, with other sites in the place of those that an empty room bans. */
  strongest(climb: Climb, empty: Room): Selection {
    const { replies, follower, gains } = this;
    const { kernels } = follower;
    const pulls = replies.map(({ pull }) => pull);
    kernels.cut(follower.standing, climb.other, kernels.none, pulls, gains);
    const { partOf } = climb;
    let found: Reply | undefined;
    let most = -1;
    for (let place = 0; place < replies.length; place++) {
      if (gains[place] <= most) continue;
      const reply = replies[place];
      const gain = gains[place] * (partOf ? meanOf(reply.selection, partOf) : 1);
      if (gain <= most) continue;
      found = reply;
      most = gain;
    }
    if (found) found.lastUse = ++this.clock;
    if (found?.selection.every((member) => empty.allows(member))) return found.selection;
    return this.add(greedily(climb, empty.filledFrom(found?.selection ?? [])));
  }

  /** It takes the place of the reply that has lain unused the longest. */
  add(selection: Selection): Selection {
    const { replies, follower } = this;
    const isSame = ({ selection: other }: Reply): boolean =>
      other.length === selection.length && other.every((member, at) => member === selection[at]);
    let reply = replies.find(isSame);
    if (!reply) {
      if (replies.length < POOL_SIZE)
        replies.push({ selection, pull: follower.scratch(`pooled ${replies.length}`), lastUse: 0 });
      reply = replies.reduce((oldest, each) => (each.lastUse < oldest.lastUse ? each : oldest));
      reply.selection = selection;
      follower.kernels.sum(reply.pull, follower.pullsOf(selection));
    }
    reply.lastUse = ++this.clock;
    return selection;
  }
}

function meanOf(members: Selection, of: (member: number) => number): number {
  let sum = 0;
  for (const member of members) sum += of(member);
  return sum / Math.max(1, members.length);
}
