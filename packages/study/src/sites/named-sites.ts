import { TreeError } from "@tree/graph";
import type { Input } from "../input/input.js";
import { NAMED_BY, type SiteEntries, type SiteEntry, type SiteKind } from "./entries.js";
import { shown } from "../options/check.js";
import { called, type Remarks } from "./remarks.js";

/** How far coordinates may be from the site that they name, as a part of the map's width. */
const NEAR = 1 / 1000;
/** The same where the name agrees too. */
const NEAR_NAMESAKE = 1 / 100;

/**
 * The sites of a plan. A row that is listed twice counts once. A site in `open` or `leader` takes
 * what it lacks from the candidate that it names, and one in `keep` becomes the site that it names.
 */
export function resolveSites(given: SiteEntries, input: Input, remarks: Remarks): SiteEntries {
  const entries: SiteEntries = {};
  for (const [kind, list] of Object.entries(given) as [SiteKind, SiteEntry[] | undefined][])
    entries[kind] = list && withoutRepeats(list, remarks);

  for (const kind of ["open", "leader", "keep"] as const) {
    const known = entries[NAMED_BY[kind]] ?? [];
    const resolved = entries[kind]?.flatMap((site) => {
      const named = namedBy(site, known, input, kind === "keep");
      if (named.length > 0 && named[0].id !== site.id)
        remarks.note([
          { option: kind },
          `: the point near ${called(named[0])} was taken for that site.`,
        ]);
      if (kind !== "keep") return completed(site, named, kind);
      if (named.length > 0) return named;
      const such = known.length > 0 ? `, such as ${called(known[0])}` : "";
      throw new TreeError("unknown-node", [
        { option: kind },
        `: ${called(site)}${site.file ? ` in ${site.file}` : ""} is none of your existing sites. List only those${such}, by name, id or coordinates.`,
      ]);
    });
    entries[kind] = resolved && [...new Set(resolved)];
  }
  return entries;
}

/** Files may overlap, and a list may repeat an id. Records in a list are the caller's word, and all count. */
function withoutRepeats(sites: readonly SiteEntry[], remarks: Remarks): readonly SiteEntry[] {
  if (new Set(sites.map(({ id }) => id)).size === sites.length) return sites;
  const placesByKey = new Map<string, number[]>();
  const kept: SiteEntry[] = [];
  let repeatedRow: SiteEntry | undefined;
  for (const site of sites) {
    const { id, name, x, y, columns, file } = site;
    const isRecord =
      file === undefined && (name ?? site.size ?? site.cost ?? site.brand) !== undefined;
    const key = JSON.stringify([id, name, x, y, name ?? columns]);
    const places = placesByKey.get(key) ?? [];
    const twin = isRecord ? undefined : places.find((place) => agree(kept[place], site));
    if (twin === undefined) placesByKey.set(key, places.concat(kept.push(site) - 1));
    else {
      kept[twin] = { ...site, ...kept[twin] };
      if (columns) repeatedRow ??= site;
    }
  }
  if (repeatedRow)
    remarks.note(
      `${called(repeatedRow)} is listed again in ${repeatedRow.file}, at the same place. Such a site counts once. If they are two, give each its own name.`,
    );
  return kept;
}

/** Whether one row says nothing against another. A detail that only one of them has is no conflict. */
function agree(one: SiteEntry, other: SiteEntry): boolean {
  return (["size", "cost", "brand"] as const).every(
    (key) => (one[key] ?? other[key]) === (other[key] ?? one[key]),
  );
}

/** The known sites that a site may stand for: those on its node or next to its point, by what it says of itself. */
function namedBy(
  site: SiteEntry,
  known: readonly SiteEntry[],
  input: Input,
  mustBeKnown: boolean,
): SiteEntry[] {
  const here = known.filter(({ id }) => id === site.id);
  const id = here.length > 0 ? site.id : nearest(site, known, input, mustBeKnown)?.id;
  return (["name", "x", "y", "size", "cost"] as const).reduce(
    (sites, key) => {
      const same = sites.filter((other) => site[key] !== undefined && other[key] === site[key]);
      return same.length > 0 ? same : sites;
    },
    known.filter((other) => other.id === id),
  );
}

/** Coordinates that were rounded, or copied from a map, snap to another place than the site's own. */
function nearest(
  { x, y, name }: SiteEntry,
  known: readonly SiteEntry[],
  input: Input,
  anyName: boolean,
): SiteEntry | undefined {
  if (x === undefined || y === undefined || input.table || !input.geometry) return undefined;
  const { geometry, network } = input;
  const width = Math.max(spanOf(geometry.x), spanOf(geometry.y));
  let [best, least]: [SiteEntry | undefined, number] = [undefined, 1];
  for (const other of known) {
    const node = network.ids.indexOf(other.id);
    const gap = Math.hypot(x - (other.x ?? geometry.x[node]), y - (other.y ?? geometry.y[node]));
    const isNamesake = name !== undefined && name === other.name;
    const part = gap / (width * (isNamesake ? NEAR_NAMESAKE : NEAR));
    if (part < least && (isNamesake || anyName || name === undefined))
      [best, least] = [other, part];
  }
  return best;
}

function spanOf(values: ArrayLike<number>): number {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    least = Math.min(least, values[at]);
    most = Math.max(most, values[at]);
  }
  return most - least;
}

function completed(site: SiteEntry, named: readonly SiteEntry[], option: string): SiteEntry {
  if (named.length === 0) return site;
  const [first] = named;
  const isOpen = (key: "size" | "cost"): boolean =>
    site[key] === undefined && named.some((other) => other[key] !== first[key]);
  if (isOpen("size") || isOpen("cost")) {
    const formats = named.map(({ name, id }) => shown(name ?? id)).join(", ");
    throw new TreeError("ambiguous-input", [
      { option },
      `: ${called(site)} could be any of ${named.length} candidates on one node: ${formats}. Give the name of one, or its size and cost.`,
    ]);
  }
  const isUnknown = (["size", "cost"] as const).some(
    (key) => (site[key] ?? first[key]) === undefined,
  );
  return {
    ...{ ...first, ...site, id: first.id, isOnEdge: first.isOnEdge },
    ...(first.columns && { columns: { ...first.columns, ...site.columns } }),
    // What is still missing belongs in the candidate's row.
    ...(isUnknown && first.file !== undefined && { file: first.file, place: first.place }),
  };
}
