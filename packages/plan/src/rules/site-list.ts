import type { FieldSource } from "@tree/distances/internal";
import { TreeError } from "@tree/graph";
import { invalid, shown } from "./errors.js";
import type { PlanSite, SiteDetails, SiteInput } from "../sites.js";

/** Sites with their nodes' numbers. In a distance table, a node is one of its sites. */
export interface SiteList {
  readonly nodes: Int32Array;
  /** It may be shorter than `nodes`: a list of all nodes has no details. */
  readonly details: readonly (SiteDetails | undefined)[];
}

export const NO_SITES: SiteList = { nodes: new Int32Array(0), details: [] };

export function allNodes(source: FieldSource): SiteList {
  return { nodes: new Int32Array(source.siteIds.count).map((_, node) => node), details: [] };
}

export function idOf(site: SiteInput | PlanSite): string | number {
  if (typeof site !== "object" || (site as unknown) === null) return site as string;
  return "node" in site ? site.node : site.id;
}

/**
 * Checks the sites that an option lists, and finds their nodes.
 *
 * @param repeatsCount - Whether an id that is listed twice with no details is two sites.
 */
export function siteListOf(
  source: FieldSource,
  sites: readonly (SiteInput | PlanSite)[],
  option: string,
  repeatsCount = false,
): SiteList {
  const isList: boolean = Array.isArray(sites);
  if (!isList) throw invalid(option, sites, "Give a list of ids, or of records with an id.");
  const nodes: number[] = [];
  const details: (SiteDetails | undefined)[] = [];
  const plain = new Set<number>();
  for (const site of sites) {
    const id: unknown = idOf(site);
    if (typeof id !== "string" && typeof id !== "number")
      throw siteError(option, `a site with no id: ${shown(site)}`, "Give each an `id`");
    const node = source.findSite(id, option);
    const own = typeof site === "object" ? detailsOf(site, option) : undefined;
    if (!own && !repeatsCount && plain.has(node)) continue;
    if (!own) plain.add(node);
    nodes.push(node);
    details.push(own);
  }
  return { nodes: Int32Array.from(nodes), details };
}

/** The sites at some places of a list, in that order. */
export function pick({ nodes, details }: SiteList, places: ArrayLike<number>): SiteList {
  return {
    nodes: Int32Array.from(places, (place) => nodes[place]),
    details: details.length > 0 ? Array.from(places, (place) => details[place]) : [],
  };
}

export function filter(list: SiteList, keeps: (place: number) => boolean): SiteList {
  return pick(list, list.nodes.map((_, place) => place).filter(keeps));
}

export function join(one: SiteList, other: SiteList): SiteList {
  const nodes = new Int32Array(one.nodes.length + other.nodes.length);
  nodes.set(one.nodes);
  nodes.set(other.nodes, one.nodes.length);
  if (other.details.length === 0) return { nodes, details: one.details };
  return {
    nodes,
    details: Array.from(one.nodes, (_, place) => one.details[place]).concat(other.details),
  };
}

export function planSitesOf({ siteIds }: FieldSource, { nodes, details }: SiteList): PlanSite[] {
  return Array.from(nodes, (node, place) => ({ node: siteIds.idOf(node), ...details[place] }));
}

/** A site in a message: by its name, or else by its id. */
export function nameOf({ siteIds }: FieldSource, list: SiteList, place: number): string {
  return JSON.stringify(list.details[place]?.name ?? siteIds.idOf(list.nodes[place]));
}

/** Whether all that one site says of itself is true of another. */
export function agrees(one: SiteDetails = {}, other: SiteDetails = {}): boolean {
  return DETAILS.every((key) => one[key] === undefined || one[key] === other[key]);
}

const DETAILS = ["name", "size", "cost", "brand"] as const;

function detailsOf(
  site: Exclude<SiteInput, string | number> | PlanSite,
  option: string,
): SiteDetails | undefined {
  const given = DETAILS.filter((key) => site[key] !== undefined);
  for (const key of given) {
    const value: unknown = site[key];
    const isText = key === "name" || key === "brand";
    const fits = isText ? typeof value === "string" : Number.isFinite(value) && Number(value) >= 0;
    if (fits) continue;
    throw siteError(
      option,
      `the site ${shown(typeof site.name === "string" ? site.name : String(idOf(site)))}, whose ${key} is ${shown(value)}`,
      isText ? "Give a text" : "Give a number, 0 or more",
    );
  }
  return given.length > 0 ? Object.fromEntries(given.map((key) => [key, site[key]])) : undefined;
}

export function siteError(option: string, fault: string, remedy: string): TreeError {
  return new TreeError("invalid-option", [{ option }, ` has ${fault}. ${remedy}.`]);
}
