import type { Ruler } from "@tree/distances/internal";
import { select } from "@tree/select";
import type { PlanSpace, Selection } from "../allowed/plan-space.js";
import { scattered } from "../allowed/scattered.js";

/** A site's neighbours reach as far as this many sampled candidates would. */
const SPACINGS = 6;

/** Picks some of a side's members to search, where all would be too many. Existing sites are always among them. */
export class Thinning {
  readonly space: PlanSpace;
  private readonly leastLots: number;
  private readonly rulerFor: (nodes: Int32Array) => Ruler;
  private ruler: Ruler | undefined;
  private readonly neighbours = new Map<number, number[]>();

  /** @param leastLots - So many leave room for a whole plan, whichever the other side takes. */
  constructor(space: PlanSpace, leastLots: number, rulerFor: (nodes: Int32Array) => Ruler) {
    this.space = space;
    this.leastLots = leastLots;
    this.rulerFor = rulerFor;
  }

  /** How many candidates there are to choose from. */
  get candidates(): number {
    return this.space.counts[0] > 0 ? this.space.firstStaying : 0;
  }

  /** About so many candidates from all over, and some more members. A sample holds each smaller one. */
  sample(count: number, more: Selection = []): Int32Array {
    const { space, candidates } = this;
    if (count >= candidates) return this.all();
    const picked = new Set<number>();
    const lots = new Set<number>();
    for (const member of scattered(candidates)) {
      if (picked.size >= count && lots.size >= this.leastLots) break;
      picked.add(member);
      lots.add(space.lots[member]);
    }
    for (const member of more) picked.add(member);
    for (let member = space.firstStaying; member < space.size; member++) picked.add(member);
    return Int32Array.from(picked).sort();
  }

  /**
   * A plan's members, and candidates around its new sites: the nearest ones all, and ever fewer of those
   * farther off. O(candidates) and one search of the network for each site that is new to it.
   *
   * @param sampled - How many candidates the plan was first chosen from.
   * @param check - Is called before each search.
   */
  around(plan: Selection, each: number, sampled: number, check: () => void): Selection {
    const { candidates, neighbours } = this;
    if (sampled >= candidates) return plan;
    const near = plan.flatMap((member) => {
      if (member >= candidates) return [];
      check();
      const found = neighbours.get(member) ?? this.nearest(member, each, sampled);
      neighbours.set(member, found);
      return found;
    });
    return plan.concat(near);
  }

  private nearest(member: number, count: number, sampled: number): number[] {
    const { space, candidates } = this;
    this.ruler ??= this.rulerFor(space.members.nodes.subarray(0, candidates));
    const all = new Int32Array(candidates).map((_, each) => each);
    const distances = this.ruler(all, member);
    const lastRank = Math.min(
      candidates - 1,
      Math.max(count, Math.ceil((SPACINGS * candidates) / sampled)),
    );
    const limit = select(distances.slice(), lastRank);
    const ranked = all.filter((each) => distances[each] <= limit);
    ranked.sort((a, b) => distances[a] - distances[b] || a - b);
    const rankOf = (turn: number): number => Math.max(turn, Math.round(lastRank ** (turn / count)));
    return Array.from({ length: count }, (_, turn) => ranked[Math.min(rankOf(turn + 1), lastRank)]);
  }

  private all(): Int32Array {
    const { size, firstStaying } = this.space;
    const first = this.candidates > 0 ? 0 : firstStaying;
    return new Int32Array(size - first).map((_, at) => first + at);
  }
}
