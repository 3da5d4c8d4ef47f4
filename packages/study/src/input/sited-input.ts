import type { SiteFiles, SiteLists, SiteRow } from "@tree/formats";
import { TreeError, type Point } from "@tree/graph";
import type { SiteDetails } from "@tree/plan";
import type { DetailedSite, Site as BareSite, Sites, StudyOptions } from "../options.js";
import { optionError, shown } from "../options/check.js";
import { isRecord } from "../options/kinds.js";
import { cutEdges } from "./cut-edges.js";
import { siteIdsOf, type Input } from "./input.js";
import { locate } from "./locate.js";
import type { File, Readings } from "./readings.js";

type Site = BareSite | DetailedSite;

const SIDES = ["candidates", "rivalCandidates", "yours", "theirs"] as const;
const MOVES = ["open", "keep", "leader", "follower"] as const;
const MOST_NAMED = 3;

export type SiteKind = (typeof SIDES)[number] | (typeof MOVES)[number];

/** The kinds of site that may be named as those of another. */
export const NAMED_BY = { open: "candidates", leader: "candidates", keep: "yours" } as const;

/** A site from a row of a file, or from a question's list. */
export interface SiteEntry extends Omit<SiteRow, "file"> {
  readonly file?: string | undefined;
  /** Whether its node was made for this question, so that no file can name it. */
  readonly isOnEdge?: boolean;
}

export type SiteEntries = Partial<Record<SiteKind, readonly SiteEntry[]>>;

/** The sites that a question names, and how its files of them are read. */
export interface NamedSites
  extends SiteFiles<Sites>, Pick<StudyOptions, "brand" | "size" | "cost"> {
  readonly follower?: readonly Site[] | undefined;
}

/** The input that suits a question, and the question's sites on it. */
export interface SitedInput {
  readonly input: Input;
  /** The question's own sites, or else those that the study was opened with. */
  readonly entries: SiteEntries;
  /** Their ids, each once. An empty list of existing sites is none. */
  readonly sites: SiteLists<string[]>;
  /** The points of the question's own lists. */
  readonly points: Partial<Record<SiteKind, readonly Point[]>>;
  /** The input's notes, and how the sites were found. */
  readonly notes: readonly string[];
  /** Those of the notes that cast doubt. */
  readonly warnings: readonly string[];
}

interface Listed extends SiteDetails {
  readonly point: Point;
  readonly x?: number;
  readonly y?: number;
}

/** @param onNodes - Whether the new sites must be nodes too, as in a plan. */
export async function withSites(
  readings: Readings,
  named: NamedSites,
  { directions, onNodes = false }: { directions?: boolean; onNodes?: boolean } = {},
): Promise<SitedInput> {
  const { files, lists } = sortOut(named);
  const { brand, size, cost } = named;
  const read = await readings.suitedTo({ directions, files, columns: { brand, size, cost } });
  const [notes, warnings] = [[...read.notes], [...(read.warnings ?? [])]];
  const isFromFiles = (kind: SiteKind): boolean =>
    !lists.has(kind) ||
    kind in files ||
    ("existing" in files && ["yours", "theirs"].includes(kind));
  const rowsOf = (kind: SiteKind): readonly SiteEntry[] | undefined => {
    if (kind === "follower" || !isFromFiles(kind)) return undefined;
    const ids = (read.sites as SiteFiles<string[]> | undefined)?.[kind];
    return read.siteRows?.[kind] ?? ids?.map((id) => ({ id }));
  };

  const listed = new Map<SiteKind, Listed[]>();
  for (const [kind, list] of lists) {
    const other = onNodes ? (NAMED_BY as Partial<Record<SiteKind, SiteKind>>)[kind] : undefined;
    const known = (other ? (rowsOf(other) ?? []) : [])
      .map(({ id, name }): Listed => ({ point: { node: id }, name }))
      .concat((other && listed.get(other)) ?? []);
    const found: Listed[] = [];
    for (const site of list) {
      const namesake = calledSo(known, site, kind);
      const { point, note, isDoubtful } = namesake
        ? { point: namesake.point }
        : await locate(read, kind, site);
      found.push({ ...namesake, ...detailsOf(site), point });
      if (note) notes.push(note);
      if (note && isDoubtful) warnings.push(note);
    }
    listed.set(kind, found);
  }

  // Once an edge is cut, a new site on it would name an edge that is gone.
  const all = [...listed.values()].flat().map(({ point }) => point);
  const mustCut =
    onNodes || SIDES.some((kind) => listed.get(kind)?.some(({ point }) => !("node" in point)));
  const { input, nodes } = mustCut ? moveToNodes(read, all) : { input: read, nodes: undefined };
  const entries: SiteEntries = {};
  const points: SitedInput["points"] = {};
  let next = 0;
  for (const kind of [...SIDES, ...MOVES]) {
    const own = listed
      .get(kind)
      ?.map((site) => (nodes ? { ...site, point: { node: nodes[next++] } } : site));
    const more = own?.flatMap(({ point, ...site }): SiteEntry[] =>
      "node" in point
        ? [{ ...site, id: point.node, isOnEdge: siteIdsOf(read).indexOf(point.node) < 0 }]
        : [],
    );
    points[kind] = own?.map(({ point }) => point);
    entries[kind] = rowsOf(kind)?.concat(more ?? []) ?? more;
  }

  const [candidates, rivalCandidates, yours, theirs] = SIDES.map(
    (kind) => entries[kind] && [...new Set(entries[kind].map(({ id }) => id))],
  );
  const [ours, others] = [yours, theirs].map((ids) => (ids?.length ? ids : undefined));
  const doubt = onBothSides(entries);
  return {
    ...{ input, entries, points, notes: notes.concat(doubt), warnings: warnings.concat(doubt) },
    sites: { candidates, rivalCandidates, yours: ours, theirs: others },
  };
}

/** Tells a question's files from its single sites. A list may hold both. */
function sortOut(named: NamedSites): {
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
function calledSo(known: readonly Listed[], site: Site, option: string): Listed | undefined {
  const text = isRecord(site) ? undefined : String(site);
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

function detailsOf(site: Site): Omit<Listed, "point"> {
  if (!isRecord(site)) return {};
  const given = Object.entries<unknown>({ ...site }).filter(
    ([key, value]) =>
      /^(name|size|cost|brand|x|y)$/.test(key) && value !== undefined && value !== null,
  );
  return Object.fromEntries(given);
}

/** The node of each point, and the input that has those. */
function moveToNodes(input: Input, points: readonly Point[]): { input: Input; nodes: string[] } {
  if (!input.table) return cutEdges(input, points);
  const nodes = points.flatMap((point) => ("node" in point ? point.node : []));
  if (nodes.length === points.length) return { input, nodes };
  throw new TreeError(
    "invalid-point",
    "A distance table has no edges. Name its sites by their ids.",
  );
}

/** Two shops with names of their own may well share a node, as in a shopping centre. */
function onBothSides({ yours = [], theirs = [] }: SiteEntries): string[] {
  const rivals = new Map<string, (string | undefined)[]>();
  for (const { id, name } of theirs) rivals.set(id, [...(rivals.get(id) ?? []), name]);
  const shared = yours.filter(({ id, name }) =>
    rivals.get(id)?.some((other) => other === name || other === undefined || name === undefined),
  );
  const names = [...new Set(shared.map(({ id, name }) => shown(name ?? id)))];
  if (names.length === 0) return [];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  const subject = `${names.slice(0, MOST_NAMED).join(", ")}${more} ${names.length > 1 ? "are" : "is"}`;
  return [
    `${subject} among both your sites and the rival's, so each side has a site there. If that is not meant, list each site for one side only.`,
  ];
}
