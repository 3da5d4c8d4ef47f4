import type { Point } from "@tree/graph";
import type { SiteMarket } from "@tree/plan";
import type { Place } from "../places.js";
import type { PlanSpeaker } from "./speaker.js";

/**
 * One site, new or existing, as a row of a table.
 *
 * @category Draw
 */
export interface SiteRow {
  /** What the map shows on a new site: a number for yours, a letter for the rival's. Else empty. */
  readonly mark: string;
  /** "Your site 1", "Rival's site A", or "Yours today". */
  readonly title: string;
  /** Whose it is. */
  readonly side: "leader" | "follower";
  /** Whether the plan adds it. */
  readonly isNew: boolean;
  /** The id of its node. It is empty for a point inside an edge. */
  readonly id: string;
  /** How a person finds it. The name is that of the site's own row, if it has one. */
  readonly place: Place;
  /** "210 homes (21%)": what it sells once all sites stand. */
  readonly served: string;
  /** How much of that your existing sites have today. Only a new site of yours beside them has it. */
  readonly fromOwnSites?: string | undefined;
  /** "240 homes (24%)": what an existing site sells today. */
  readonly today?: string | undefined;
  /** "-30 homes" or "none": how that changes. */
  readonly change?: string | undefined;
  /** The chain that it belongs to. */
  readonly brand?: string | undefined;
  /** Its size, if it was given one. */
  readonly size?: string | undefined;
  /** Its cost, if it is a new site of yours that has one. */
  readonly cost?: string | undefined;
  /** Is there for a new site of yours that was given, and not chosen. */
  readonly isGiven?: true | undefined;
  /** Is there for an existing site that the plan closes. */
  readonly isClosed?: true | undefined;
}

/** A site with what it sells, which unlike one of a plan may lie inside an edge. */
export interface ServingSite extends Omit<
  SiteMarket,
  "node" | "built" | "fromOwnSitesBeforeReply"
> {
  readonly point: Point;
}

export const servingSites = (sites: readonly SiteMarket[]): ServingSite[] =>
  sites.map((site) => ({ ...site, point: { node: site.node } }));

/** A to Z, and then AA, AB and so on. */
function letters(number: number): string {
  let text = "";
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / 26))
    text = String.fromCharCode(65 + ((rest - 1) % 26)) + text;
  return text;
}

export function siteRows(speaker: PlanSpeaker, sites: readonly ServingSite[]): SiteRow[] {
  const numbers = { leader: 0, follower: 0 };
  const hasOwn = sites.some(({ side, isNew }) => side === "leader" && !isNew);
  return sites.map((site) => {
    const { point, side, isNew, today, served, fromOwnSites, brand, isGiven, isClosed } = site;
    const place = speaker.place(point);
    const isYours = side === "leader";
    const mark = !isNew ? "" : isYours ? String(++numbers[side]) : letters(++numbers[side]);
    const [added, standing] = isYours
      ? ["Your site", "Yours today"]
      : ["Rival's site", "The rival's today"];
    return {
      ...{ mark, side, isNew, brand, isGiven, isClosed },
      title: isNew ? `${added} ${mark}` : standing,
      id: "node" in point ? point.node : "",
      place: { ...place, name: site.name || place.name },
      served: speaker.share(served, side),
      fromOwnSites: isNew && isYours && hasOwn ? speaker.demand(fromOwnSites) : undefined,
      today: isNew ? undefined : speaker.share(today, side),
      change: isNew ? undefined : speaker.change(today, served, side),
      size: site.size?.toString(),
      cost: isNew && isYours ? site.cost?.toString() : undefined,
    };
  });
}
