import type { Point } from "@tree/graph";
import type { SiteMarket } from "@tree/network";
import type { Speaker } from "../phrases.js";
import type { Place } from "../places.js";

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
  /** How a person finds it. */
  readonly place: Place;
  /** "210 homes (21%)": what it sells once all sites stand. */
  readonly served: string;
  /** How much of that your existing sites have today. Only a new site of yours beside them has it. */
  readonly fromOwnSites?: string | undefined;
}

/** A site with what it sells, which unlike one of a plan may lie inside an edge. */
export interface ServingSite extends Omit<SiteMarket, "node"> {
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

export function siteRows(speaker: Speaker, sites: readonly ServingSite[]): SiteRow[] {
  const numbers = { leader: 0, follower: 0 };
  const hasOwn = sites.some(({ side, isNew }) => side === "leader" && !isNew);
  return sites.map(({ point, side, isNew, served, fromOwnSites }) => {
    const isYours = side === "leader";
    const mark = !isNew ? "" : isYours ? String(++numbers[side]) : letters(++numbers[side]);
    const [added, standing] = isYours
      ? ["Your site", "Yours today"]
      : ["Rival's site", "The rival's today"];
    return {
      ...{ mark, side, isNew },
      title: isNew ? `${added} ${mark}` : standing,
      id: "node" in point ? point.node : "",
      place: speaker.place(point),
      served: speaker.share(served, side),
      fromOwnSites: isNew && isYours && hasOwn ? speaker.demand(fromOwnSites) : undefined,
    };
  });
}
