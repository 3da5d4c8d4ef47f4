import type { Network } from "@tree/graph";
import type { PlanAllocation, SiteMarket } from "@tree/plan";
import type { Choice } from "@tree/voting";

export type Side = SiteMarket["side"];

/** The nodes that go to one site, or that are undecided between the same two. */
export interface Area {
  readonly party: Choice;
  /** Whether its site is new. */
  readonly isNew: boolean;
  /** Each side's site that draws from it, or -1. A site's number is also that of its own area. */
  readonly sites: Readonly<Record<Side, number>>;
}

export interface Areas {
  readonly areas: readonly Area[];
  /** Each node's area, or -1 if it reaches no site. */
  readonly areaOf: Int32Array;
  /** Under gravity, the leader's share of a node. The ground then shows that. */
  readonly shareOf?: ((node: number) => number) | undefined;
}

export type SiteChoices = Pick<PlanAllocation, "choiceOf" | "leaderSiteOf" | "followerSiteOf">;

export function areasOf(
  nodeCount: number,
  sites: readonly Pick<SiteMarket, "side" | "isNew">[],
  { choiceOf, leaderSiteOf, followerSiteOf }: SiteChoices,
): Areas {
  const areas = sites.map(({ side, isNew }, site): Area => ({
    ...{ party: side, isNew },
    sites: { leader: -1, follower: -1, [side]: site },
  }));
  const contested = new Map<number, number>();
  const areaOf = new Int32Array(nodeCount).map((_, node) => {
    const choice = choiceOf(node);
    if (choice === "unreached") return -1;
    if (choice === "leader") return leaderSiteOf(node);
    if (choice === "follower") return followerSiteOf(node);
    const [leader, follower] = [leaderSiteOf(node), followerSiteOf(node)];
    const pair = leader * (sites.length + 1) + follower;
    const area =
      contested.get(pair) ??
      areas.push({ party: choice, isNew: false, sites: { leader, follower } }) - 1;
    contested.set(pair, area);
    return area;
  });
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
