import type { SiteFiles } from "@tree/formats";
import { TreeError, type Point } from "@tree/graph";
import type { SiteDetails } from "@tree/plan";
import type { DetailedSite, Site as BareSite, Sites, StudyOptions } from "../options.js";
import { optionError, shown } from "../options/check.js";
import { isRecord } from "../options/kinds.js";
import { MOVES, SIDES, type SiteKind } from "../sites/entries.js";
import type { File } from "./readings.js";

type Site = BareSite | DetailedSite;

/** The sites that a question names, and how its files of them are read. */
export interface NamedSites
  extends SiteFiles<Sites>, Pick<StudyOptions, "brand" | "size" | "cost"> {
  readonly follower?: readonly Site[] | undefined;
}

/** A site of a question's own list, once it is located. */
export interface Listed extends SiteDetails {
  readonly point: Point;
  readonly x?: number;
  readonly y?: number;
}

/** Tells a question's files from its single sites. A list may hold both. */
export function sortOut(named: NamedSites): {
  files: Partial<Record<keyof SiteFiles<File>, File[]>>;
  lists: Map<SiteKind, Site[]>;
} {
  const files: Record<string, File[]> = {};
  const lists = new Map<SiteKind, Site[]>();
  const isFile = (item: unknown): item is File => isRecord(item) && "content" in item;
  for (const kind of [...SIDES, "existing", ...MOVES] as const) {
    const given: unknown = named[kind];
    if (given === undefined) continue;
    const items: unknown[] = Array.isArray(given) ? given : [given];
    const [own, sites] = [items.filter(isFile), items.filter((item) => !isFile(item)) as Site[]];
    if (sites.length > 0 && (kind === "existing" || !Array.isArray(given))) {
      const list = kind === "existing" ? "" : 'a list of sites, such as ["a"], or ';
      throw optionError([
        { option: kind },
        ` is ${shown(given)}. Give ${list}a file as { name, content }.`,
      ]);
    }
    if (own.length > 0 && kind === "follower")
      throw optionError([{ option: kind }, " takes no file. Give a list of sites."]);
    if (own.length > 0) files[kind] = own;
    if (kind !== "existing" && (sites.length > 0 || own.length === 0)) lists.set(kind, sites);
  }
  // Beside a file of both sides, a list still takes the place of the files that the study has.
  for (const kind of ["yours", "theirs"] as const)
    if ("existing" in files && lists.has(kind)) files[kind] ??= [];
  return { files, lists };
}

/** The known site that a text names. The id of a node with such a site goes before another's name. */
export function calledSo(known: readonly Listed[], site: Site, option: string): Listed | undefined {
  const text = typeof site === "object" ? undefined : String(site);
  const found = text === undefined ? [] : known.filter(({ name }) => name === text);
  const isThere = ({ point }: Listed): boolean => "node" in point && point.node === text;
  if (found.length === 0 || known.some(isThere)) return found.find(isThere);
  if (new Set(found.map(({ point }) => JSON.stringify(point))).size === 1)
    return { point: found[0].point, name: text };
  throw new TreeError("ambiguous-input", [
    { option },
    `: ${found.length} sites are called ${shown(text)}. Give the id or the coordinates of one.`,
  ]);
}

export function detailsOf(site: Site): Omit<Listed, "point"> {
  if (!isRecord(site)) return {};
  const given = Object.entries<unknown>({ ...site }).filter(
    ([key, value]) =>
      /^(name|size|cost|brand|x|y|columns)$/.test(key) && value !== undefined && value !== null,
  );
  return Object.fromEntries(given);
}
