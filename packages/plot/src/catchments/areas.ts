import type { Network } from "@tree/graph";
import type { PlanAllocation, SiteMarket } from "@tree/network";
import type { Choice } from "@tree/voting";

/** The nodes that go to one site, or that are undecided and nearest to one of the leader's. */
export interface Area {
  readonly party: Choice;
  /** Whether its site is new. */
  readonly isNew: boolean;
}

export interface Areas {
  readonly areas: readonly Area[];
  /** Each node's area, or -1 if it reaches no site. */
  readonly areaOf: Int32Array;
}

export type SiteChoices = Pick<PlanAllocation, "choiceOf" | "leaderSiteOf" | "followerSiteOf">;

export function areasOf(
  nodeCount: number,
  sites: readonly Pick<SiteMarket, "side" | "isNew">[],
  { choiceOf, leaderSiteOf, followerSiteOf }: SiteChoices,
): Areas {
  const areaOf = new Int32Array(nodeCount).map((_, node) => {
    const choice = choiceOf(node);
    if (choice === "unreached") return -1;
    if (choice === "follower") return followerSiteOf(node);
    return leaderSiteOf(node) + (choice === "undecided" ? sites.length : 0);
  });
  const areas = sites
    .map(({ side, isNew }): Area => ({ party: side, isNew }))
    .concat(sites.map(() => ({ party: "undecided", isNew: false })));
  return { areas, areaOf };
}

/**
 * Numbers the new sites' areas so that neighbours of one side differ, as far as `shades` numbers
 * allow. Neighbours are taken from the network, so that an area keeps its shade as the map is moved.
 */
export function shadesOf(
  { from, to }: Network,
  { areas, areaOf }: Areas,
  shades: number,
): number[] {
  const neighbours = areas.map(() => new Set<number>());
  for (let edge = 0; edge < from.length; edge++) {
    const a = areaOf[from[edge]];
    const b = areaOf[to[edge]];
    if (a === b || a < 0 || b < 0 || areas[a].party !== areas[b].party) continue;
    if (areas[a].isNew && areas[b].isNew) neighbours[Math.max(a, b)].add(Math.min(a, b));
  }
  const chosen: number[] = [];
  for (const earlier of neighbours) {
    const uses = Array.from({ length: shades }, () => 0);
    for (const area of earlier) uses[chosen[area]]++;
    chosen.push(uses.indexOf(Math.min(...uses)));
  }
  return chosen;
}
