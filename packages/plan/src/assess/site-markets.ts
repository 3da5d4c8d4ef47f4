import type { SiteMarket } from "../assessment.js";
import type { Model, Side } from "../rules/model.js";
import { planSitesOf } from "../rules/site-list.js";
import type { Allocation } from "../search/objective.js";
import type { PlanSite } from "../sites.js";
import type { MoveLists } from "./move-lists.js";

/** With the existing sites, after the leader's moves, and after the reply. */
export type Stages = Readonly<Record<"today" | "built" | "replied", Allocation>>;

/** What each site sells at each stage: the leader's existing and new ones, and then the follower's. */
export function siteMarkets(
  model: Model,
  { today, built, replied }: Stages,
  moves: MoveLists,
  open: readonly PlanSite[],
): SiteMarket[] {
  const { source } = model;
  const given = new Set(open.map(({ node }) => node));
  const sitesOf = (side: Side): SiteMarket[] => {
    const bySite = (stage: Allocation, amounts = stage.salesOf(side)): Float64Array =>
      stage.bySite(side, amounts).map((units) => source.users.demand.unit.fromUnits(units));
    const isLeader = side === "leader";
    const [before, between, after] = [today, built, replied].map((stage) => bySite(stage));
    const retained = built.overlapWith(today, side);
    const [kept, fromOwnFirst] = [today, built].map((stage) => bySite(stage, retained));
    const fromOwn = bySite(replied, replied.overlapWith(today, side));
    // The place in the lists of the later stages, which lack the closed sites.
    let place = -1;
    const existing = planSitesOf(source, isLeader ? model.yours : model.theirs).map((site, own) => {
      const sales =
        isLeader && moves.isClosed[own]
          ? { isClosed: true as const, built: 0, served: 0, kept: kept[own] }
          : { built: between[++place], served: after[place] };
      const none = { fromOwnSites: 0, fromOwnSitesBeforeReply: 0 };
      return { ...site, side, isNew: false, today: before[own], ...sales, ...none };
    });
    const added = planSitesOf(source, moves.added[side]).map((site) => ({
      ...{ ...site, side, isNew: true },
      ...(isLeader && given.has(site.node) && { isGiven: true as const }),
      ...{ today: 0, served: after[++place], built: isLeader ? between[place] : 0 },
      fromOwnSites: fromOwn[place],
      fromOwnSitesBeforeReply: isLeader ? fromOwnFirst[place] : 0,
    }));
    return [existing, added].flat();
  };
  return sitesOf("leader").concat(sitesOf("follower"));
}
