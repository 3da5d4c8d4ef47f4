import type { SiteFiles, SiteLists } from "@tree/formats";
import { TreeError, type Point } from "@tree/graph";
import { onBothSides } from "../sites/both-sides.js";
import { MOVES, NAMED_BY, SIDES } from "../sites/entries.js";
import type { SiteEntries, SiteEntry, SiteKind } from "../sites/entries.js";
import { cutEdges } from "./cut-edges.js";
import { siteIdsOf, type Input } from "./input.js";
import { locate } from "./locate.js";
import type { Readings } from "./readings.js";
import { calledSo, detailsOf, sortOut, type Listed, type NamedSites } from "./site-lists.js";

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
  // A study of what is in memory may have been given ids alone.
  const idLists: SiteFiles<string[]> = read.sites ?? {};
  const rowsOf = (kind: SiteKind): readonly SiteEntry[] | undefined => {
    if (kind === "follower" || !isFromFiles(kind)) return undefined;
    const ids = idLists[kind];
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

  const [candidates, rivalCandidates, yours, theirs] = SIDES.map((kind) =>
    lists.has(kind) ? [...new Set(entries[kind]?.map(({ id }) => id))] : idLists[kind],
  );
  const [ours, others] = [yours, theirs].map((ids) => (ids?.length ? ids : undefined));
  const doubt = onBothSides(entries);
  return {
    ...{ input, entries, points, notes: notes.concat(doubt), warnings: warnings.concat(doubt) },
    sites: { candidates, rivalCandidates, yours: ours, theirs: others },
  };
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
