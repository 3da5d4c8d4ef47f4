import type { Geometry } from "@tree/graph";
import type { ServedSite } from "./allocation.js";
import { csvLines, type CsvColumn } from "./csv-cells.js";
import { featureCollection } from "./feature-collection.js";

/** A site with all that a plan's assessment and its own row tell of it. */
export interface ToldSite extends ServedSite {
  readonly name: string;
  readonly today: number;
  readonly built: number;
  readonly fromOwnSitesBeforeReply: number;
  readonly kept?: number | undefined;
  /** Where its node is. */
  readonly position?: readonly [x: number, y: number] | undefined;
  /** The cells of its own row. */
  readonly columns?: Readonly<Record<string, string>> | undefined;
}

/** Or nothing. A code with leading zeros, or with more digits than a number holds, stays text. */
const PLAIN_NUMBER = /^(-?(0|[1-9]\d{0,14})(\.\d+)?)?$/;

function statusOf({ isNew, isGiven, isClosed }: ServedSite): string {
  if (isNew) return isGiven ? "given" : "new";
  return isClosed ? "closed" : "existing";
}

/** What is told of each site, in a table and on its catchment alike. */
function columnsOf(sites: readonly ToldSite[]): CsvColumn[] {
  const ownNames = Array.from(new Set(sites.flatMap(({ columns = {} }) => Object.keys(columns))));
  const ifNew = (site: ToldSite, value: number): number | undefined =>
    site.isNew ? value : undefined;
  const details = (["brand", "size", "cost"] as const).filter(() => ownNames.length === 0);
  const fields: (readonly [string, (site: ToldSite) => string | number | undefined])[] = [
    ["name", (site) => site.name],
    ["side", (site) => site.side],
    ["status", statusOf],
    ...details.map((name) => [name, (site: ToldSite) => site[name]] as const),
    ["today", (site) => site.today],
    ["afterPlan", (site) => site.built],
    ["afterReply", (site) => site.served],
    ["fromOwnSitesAfterPlan", (site) => ifNew(site, site.fromOwnSitesBeforeReply)],
    ["fromOwnSitesAfterReply", (site) => ifNew(site, site.fromOwnSites)],
    ["keptByOwnSites", (site) => site.kept],
    ["node", (site) => site.node],
    ["place", (site) => site.place],
    ["nodeX", (site) => site.position?.[0]],
    ["nodeY", (site) => site.position?.[1]],
  ];
  const told = fields.filter(([, cellOf]) => sites.some((site) => cellOf(site) !== undefined));
  // A GIS takes two names that differ only in case for one.
  const taken = new Map(told.map(([name, cellOf]) => [name.toLowerCase(), cellOf]));
  for (const name of ownNames) {
    const cellOf = (site: ToldSite): string | undefined => site.columns?.[name];
    const twin = taken.get(name.toLowerCase());
    if (twin && sites.every((site) => [undefined, String(twin(site))].includes(cellOf(site))))
      continue;
    let free = name;
    while (taken.has(free.toLowerCase())) free = `input_${free}`;
    taken.set(free.toLowerCase(), cellOf);
    told.push([free, cellOf]);
  }
  return told.map(([name, cellOf]) => [name, (row) => cellOf(sites[row]) ?? ""]);
}

/** A CSV file with a row for each site: its demand at each stage, and its own columns. O(cells). */
export function writeSitesCsv(sites: readonly ToldSite[], credit?: string): Generator<string> {
  const columns = columnsOf(sites);
  return csvLines(sites.length, columns.length > 0 ? columns : [["name", () => ""]], credit);
}

/** GeoJSON with a MultiPolygon for each site. O(vertices). */
export function writeCatchments(
  sites: readonly ToldSite[],
  catchments: readonly { readonly polygons: readonly unknown[]; readonly isToken: boolean }[],
  system: Pick<Geometry, "crs" | "geographic">,
  credit?: string,
): Generator<string> {
  const own = new Set(sites.flatMap(({ columns = {} }) => Object.keys(columns)));
  // A GIS can size and colour by a column only if it has numbers.
  const columns = columnsOf(sites).map(([name, cellOf]): CsvColumn => {
    const isNumeric =
      own.has(name) &&
      name !== "name" &&
      sites.every((_, site) => PLAIN_NUMBER.test(String(cellOf(site))));
    return [
      name,
      (site) => (isNumeric && cellOf(site) !== "" ? Number(cellOf(site)) : cellOf(site)),
    ];
  });
  columns.push(["catchment", (site) => (catchments[site].isToken ? "none" : "yes")]);
  const features = catchments.map(({ polygons: coordinates }, site) => ({
    properties: Object.fromEntries(
      columns.map(([name, cellOf]) => [name, cellOf(site) === "" ? null : cellOf(site)]),
    ),
    geometry: { type: "MultiPolygon", coordinates },
  }));
  return featureCollection(features, system, credit);
}
