import type { NodeIds } from "@tree/graph";
import { SHARED } from "../columns/node-names.js";
import type { Context } from "../context.js";
import type { Layer } from "../map/layer.js";
import { openSource, type Opened } from "../open/open-source.js";
import { SITE_FILES, type SiteFiles } from "../options.js";
import { readSiteFile } from "../readers/read-tables.js";
import type { ReadingDetails, SiteRow } from "../reading.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { columnsCalled } from "../table/column-names.js";
import { IdTable } from "../table/id-table.js";
import type { Table } from "../table/table.js";
import { quote, quoteAll } from "../words.js";
import { splitByBrand } from "./brands.js";
import { listedNodes, type Directory, type KnownSites } from "./listed-nodes.js";
import { ownBrands } from "./site-columns.js";
import { siteRows, type DraftSite, type FoundSites } from "./site-rows.js";

type Kind = (typeof SITE_FILES)[number];
export type OpenedSites = SiteFiles<readonly Opened[]>;
export type DraftSites = Omit<SiteFiles<readonly DraftSite[]>, "existing">;

/** The kinds of site that may be named by those of another. */
const NAMED_BY: Partial<Record<Kind, Kind>> = {
  open: "candidates",
  leader: "candidates",
  keep: "yours",
};
const WITH_COSTS: readonly Kind[] = ["candidates", "open", "leader"];

/** How a network or a table of distances finds the sites of one file. */
export interface SiteFinder {
  /** The ids so far. Each layer of points may add some. */
  readonly ids: () => NodeIds;
  /** @param listed - Finds the rows of a table by the ids or names that they give. */
  readonly find: (
    file: Table | Layer,
    listed: (table: Table, more?: Pick<Directory, "nameIndexes" | "lack">) => FoundSites,
  ) => Promise<FoundSites>;
}

export async function openSiteFiles(context: Context): Promise<OpenedSites | undefined> {
  const { sites } = context.options;
  if (!sites) return undefined;
  // A mistake in this option is told before the network is put together.
  ownBrands(context);
  const opened: Partial<Record<Kind, Opened[]>> = {};
  for (const kind of SITE_FILES) {
    for (const file of sites[kind] === undefined ? [] : [sites[kind]].flat())
      (opened[kind] ??= []).push(await openSource(file, undefined, context));
  }
  return opened;
}

/** Reads all files of sites. Those of one kind add up, and `existing` adds to both sides. */
export async function readSites(
  files: OpenedSites,
  finder: SiteFinder,
  context: Context,
): Promise<DraftSites> {
  const sites: Partial<Record<Kind, readonly DraftSite[]>> = {};
  const add = (kind: Kind, more: readonly DraftSite[]): void => {
    sites[kind] = (sites[kind] ?? []).concat(more);
  };
  const tables: Table[] = [];
  for (const kind of SITE_FILES) {
    const known = NAMED_BY[kind] && indexByName(sites[NAMED_BY[kind]] ?? []);
    const own: DraftSite[][] = [];
    for (const opened of files[kind] ?? []) {
      const found = await findSites(opened, finder, known, context);
      tables.push(found.table);
      own.push(siteRows(found, WITH_COSTS.includes(kind), context));
    }
    if (own.length === 0) continue;
    if (kind !== "existing") add(kind, own.flat());
    else {
      const { yours, theirs } = splitByBrand(own.flat(), tables.slice(-own.length), context);
      add("yours", yours);
      add("theirs", theirs);
    }
  }
  refuseAbsentColumns(tables, context);
  return sites;
}

async function findSites(
  opened: Opened,
  finder: SiteFinder,
  sites: KnownSites | undefined,
  context: Context,
): Promise<FoundSites> {
  const ids = finder.ids();
  const isSite = (text: string): boolean => sites !== undefined && sites.texts.indexOf(text) >= 0;
  const isKnown = (text: string): boolean => ids.indexOf(text) >= 0 || isSite(text);
  return finder.find(await readSiteFile(opened, isKnown, context), (table, more) => {
    const { nodes, origin, column } = listedNodes(table, { ...more, ids, sites }, context);
    const nameOf = (site: number, text: string): string =>
      isSite(text) || text !== ids.idOf(nodes[site]) ? text : "";
    return { table, nodes, origin, column, nameOf };
  });
}

function indexByName(sites: readonly DraftSite[]): KnownSites | undefined {
  const texts = new IdTable(sites.length);
  const nodes: number[] = [];
  for (const { name, node } of sites) {
    if (name === undefined) continue;
    const text = texts.intern(name);
    nodes[text] = (nodes.at(text) ?? node) === node ? node : SHARED;
  }
  const taken = new Set(sites.map(({ node }) => node));
  return nodes.length > 0 ? { column: "name", texts, nodes, taken } : undefined;
}

/** A file may lack a column that it has no use for, but some file must have it. */
function refuseAbsentColumns(tables: readonly Table[], { options, report }: Context): void {
  const columns = [...new Set(tables.flatMap(({ columns }) => columns))];
  for (const role of ["size", "cost"] as const) {
    const wanted = options[role];
    if (wanted === undefined || tables.length === 0) continue;
    if (columnsCalled(columns, wanted).length > 0) continue;
    throw report.fatal(
      "invalid-input",
      [...new Set(tables.map(({ name }) => name))].join(", "),
      say`there is no column ${quote(wanted)}. Give ${option(role)} one of ${quoteAll(columns)}, or add the column.`,
    );
  }
}

/** The sites under the ids of their nodes. None may lie in a part of the network that was left out. */
export function withIds(
  sites: DraftSites | undefined,
  all: NodeIds,
  kept: NodeIds,
  report: Report,
): Pick<ReadingDetails, "sites" | "siteRows"> {
  if (!sites) return { sites };
  const rowOf = (site: DraftSite): SiteRow => {
    const id = all.idOf(site.node);
    if (kept === all || kept.indexOf(id) >= 0) return withId(id, site);
    throw report.fatal(
      "unknown-node",
      site.file,
      say`the site ${quote(site.name ?? id)} lies in a part that ${option("largestComponent", true)} or ${option("skip")} leaves out. Connect that part, or remove the site.`,
    );
  };
  const rows = Object.entries(sites).map(([kind, list]) => [kind, list.map(rowOf)] as const);
  const ids = rows.map(([kind, list]) => [kind, [...new Set(list.map(({ id }) => id))]] as const);
  return { sites: Object.fromEntries(ids), siteRows: Object.fromEntries(rows) };
}

/** A list may have a million bare ids, for which a spread would take seconds. */
function withId(id: string, site: DraftSite): SiteRow {
  const row: Record<string, unknown> = { id };
  for (const key in site) if (key !== "node") row[key] = site[key as keyof DraftSite];
  return row as unknown as SiteRow;
}
