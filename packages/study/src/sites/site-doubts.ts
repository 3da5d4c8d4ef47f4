import { TreeError, type Wording } from "@tree/graph";
import type { Gravity } from "@tree/plan";
import type { Input } from "../input/input.js";
import type { SiteEntries, SiteEntry } from "./entries.js";
import { shown } from "../options/check.js";
import { called, type Remarks } from "./remarks.js";

const LIKE_A_SIZE =
  /size|area|floor|surface|fl(ä|ae)che|attract|m2|m²|sq\W?_?(m|ft)|(^|[\W_])(gla|gia|nia|vkf|qm)($|[\W_])/i;
const LIKE_A_COST = /cost|rent|price|capex|invest|miete/i;

/** What the rules of a plan make of its sites. */
interface Use {
  readonly gravity: Gravity | undefined;
  readonly budget: number | undefined;
  /** Whether each side may add sites that are not given. */
  readonly leaderChooses: boolean;
  readonly followerChooses: boolean;
  /** Whether users could choose by gravity at all. */
  readonly hasShares: boolean;
}

/** Refuses sizes and costs that the rules need and the files lack, and says what may not be meant. */
export function checkSites(entries: SiteEntries, input: Input, use: Use, remarks: Remarks): void {
  const { yours = [], theirs = [], open = [], leader = [], follower = [] } = entries;
  const candidates = use.leaderChooses ? entries.candidates : [];
  const rivalCandidates = use.followerChooses ? entries.rivalCandidates : [];
  const own = open.concat(leader, candidates ?? []);
  const [existing, added] = [yours.concat(theirs), own.concat(follower, rivalCandidates ?? [])];
  const { size, cost } = input.siteColumns ?? {};

  const idle = size !== undefined ? "size" : cost !== undefined && "cost";
  if (idle && Object.keys(input.siteRows ?? {}).length === 0)
    remarks.warn([
      { option: idle },
      " names a column in the files of sites, but there are none, so it has no effect.",
    ]);
  if (use.budget !== undefined) refuseCostless(own, cost);
  if (use.gravity && size !== undefined) {
    refuseSizeless(existing, size, "");
    if (use.gravity.newSize === undefined)
      refuseSizeless(added, size, [
        ", or give ",
        { option: "newSize" },
        " for all new sites without one",
      ]);
  }

  const all = existing.concat(added);
  const sized = all.find((site) => site.size !== undefined);
  const unsized = !candidates || !rivalCandidates || added.some((site) => site.size === undefined);
  if (use.gravity && use.gravity.newSize === undefined && sized && unsized) {
    remarks.warn([
      `New sites without a size of their own have the size 1, while ${called(sized)} has ${sized.size}. Give them one with `,
      { option: "newSize" },
      ", or list candidates with sizes for each side that builds.",
    ]);
  }
  noteUnusedSizes(all, size, use, remarks);
  for (const list of [candidates, rivalCandidates]) noteSharedNodes(list ?? [], remarks);
}

function refuseSizeless(sites: readonly SiteEntry[], column: string, orElse: Wording): void {
  const lacking = sites.filter(({ size, file }) => size === undefined && file !== undefined);
  if (lacking.length > 0) throw lackOf("size", lacking, sites, column, orElse);
}

function refuseCostless(sites: readonly SiteEntry[], column: string | undefined): void {
  const lacking = sites.filter(({ cost, file }) => cost === undefined && file !== undefined);
  if (lacking.length === 0) return;
  if (column !== undefined) throw lackOf("cost", lacking, sites, column, "");
  throw new TreeError("invalid-option", [
    { option: "budget" },
    ` needs the cost of each site in ${lacking[0].file}. Name their column with `,
    { option: "cost", value: columnLike(LIKE_A_COST, lacking)?.column },
    ".",
  ]);
}

function lackOf(
  amount: "size" | "cost",
  lacking: readonly SiteEntry[],
  all: readonly SiteEntry[],
  column: string,
  orElse: Wording,
): TreeError {
  const [site] = lacking;
  const more = lacking.filter(({ file }) => file === site.file).length - 1;
  const isAnyGiven = all.some((other) => other.file === site.file && other[amount] !== undefined);
  const fault =
    isAnyGiven || Object.hasOwn(site.columns ?? {}, column)
      ? `${site.place ?? site.file}: the ${amount} of ${called(site)} in ${shown(column)} is missing${more > 0 ? `, as in ${more} more ${more > 1 ? "rows" : "row"}` : ""}. Fill it in`
      : `${site.file}: there is no ${amount} for ${called(site)}, since the file has no column ${shown(column)}. Add that column`;
  return new TreeError("missing-number", [fault, ...[orElse].flat(), "."]);
}

function noteUnusedSizes(
  sites: readonly SiteEntry[],
  column: string | undefined,
  { gravity, hasShares }: Use,
  remarks: Remarks,
): void {
  const byGravity = [{ option: "gravity", value: 2 }, "."];
  if (column !== undefined && !gravity && hasShares) {
    remarks.note([
      `Users go to the nearest site, so the sizes in ${shown(column)} decide nothing. For shares by size and distance, give `,
      ...byGravity,
    ]);
  }
  const found = column === undefined && hasShares && columnLike(LIKE_A_SIZE, sites);
  if (!found) return;
  const subject = `${shown(found.column)} in ${found.file} looks like a size, but`;
  const flag = { option: "size", value: found.column };
  if (gravity) remarks.warn([`${subject} all sites pull alike. To use it, give `, flag, "."]);
  else {
    const cause = `${subject} users go to the nearest site, however small. For shares by size and distance, give `;
    remarks.note([cause, flag, " and ", ...byGravity]);
  }
}

/** A column with such a name whose cells start with numbers. */
function columnLike(
  pattern: RegExp,
  sites: readonly SiteEntry[],
): { column: string; file: string | undefined } | undefined {
  const isLike = new Map<string, boolean>();
  for (const { columns = {}, file } of sites)
    for (const [column, cell] of Object.entries(columns)) {
      if (!isLike.has(column))
        isLike.set(column, pattern.test(column) && !/code|id$/i.test(column));
      if (isLike.get(column) && /^\s*\p{Sc}?\d/u.test(cell)) return { column, file };
    }
  return undefined;
}

/** Formats of one lot have one place, and differ in size or cost. */
function noteSharedNodes(candidates: readonly SiteEntry[], remarks: Remarks): void {
  const firsts = new Map<string, SiteEntry>();
  const pairs = candidates.flatMap((site) => {
    const first = firsts.get(site.id);
    if (!first) firsts.set(site.id, site);
    if (!first) return [];
    const isFormat = first.size !== site.size || first.cost !== site.cost;
    return isFormat && first.x === site.x && first.y === site.y ? [] : [[first, site]];
  });
  if (pairs.length === 0) return;
  const [[first, second]] = pairs;
  const more = pairs.length > 1 ? ` The same holds for ${pairs.length - 1} more.` : "";
  remarks.note(
    `The candidates ${called(first)} and ${called(second)}${second.file ? ` of ${second.file}` : ""} lie on one node, so they count as formats of one lot, and a side builds one of them at most.${more}`,
  );
}
