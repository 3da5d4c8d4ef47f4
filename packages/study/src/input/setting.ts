import type { SiteLists } from "@tree/formats";
import { TreeError, type Point } from "@tree/graph";
import { optionError, shown } from "../check-options.js";
import type { Site, Sites } from "../options.js";
import { cutEdges } from "./cut-edges.js";
import type { Input } from "./input.js";
import { locate } from "./locate.js";
import { SITE_KINDS, type File, type Readings } from "./readings.js";

type Kind = (typeof SITE_KINDS)[number] | "leader" | "follower";

/** The sites that a question names. */
export interface NamedSites extends SiteLists<Sites> {
  readonly leader?: readonly Site[] | undefined;
  readonly follower?: readonly Site[] | undefined;
}

/** The input that suits a question, and the question's sites on it. */
export interface Setting {
  readonly input: Input;
  /** The question's own lists, or else the files'. An empty list of existing sites is none. */
  readonly sites: SiteLists<string[]>;
  readonly leader: Point[] | undefined;
  readonly follower: Point[] | undefined;
  /** The input's notes, and how the sites were found. */
  readonly notes: readonly string[];
  /** Those of the notes that cast doubt. */
  readonly warnings: readonly string[];
}

/** @param onNodes - Whether the new sites must be nodes too, as in a plan. */
export async function settle(
  readings: Readings,
  named: NamedSites,
  { directions, onNodes = false }: { directions?: boolean; onNodes?: boolean } = {},
): Promise<Setting> {
  const files: Partial<Record<Kind, File>> = {};
  const lists = new Map<Kind, readonly Site[]>();
  for (const kind of [...SITE_KINDS, "leader", "follower"] as const) {
    const given: unknown = named[kind];
    if (Array.isArray(given)) lists.set(kind, given as Site[]);
    else if (typeof given === "object" && given && "content" in given) files[kind] = given as File;
    else if (given !== undefined) {
      throw optionError([
        { option: kind },
        ` is ${shown(given)}. Give a list of sites, such as ["a"], or a file as { name, content }.`,
      ]);
    }
  }

  const read = await readings.suitedTo({ directions, files });
  const [notes, warnings] = [[...read.notes], [...(read.warnings ?? [])]];
  const points = new Map<Kind, Point[]>();
  for (const [kind, list] of lists) {
    const found: Point[] = [];
    for (const site of list) {
      const { point, note, isDoubtful } = await locate(read, kind, site);
      found.push(point);
      if (note) notes.push(note);
      if (note && isDoubtful) warnings.push(note);
    }
    points.set(kind, found);
  }

  // Once an edge is cut, a new site on it would name an edge that is gone.
  const mustCut = onNodes || SITE_KINDS.some((kind) => points.get(kind)?.some(isInsideEdge));
  const input = mustCut ? moveToNodes(read, points) : read;
  const idsOf = (kind: (typeof SITE_KINDS)[number]): string[] | undefined => {
    const own = points.get(kind)?.flatMap((point) => ("node" in point ? point.node : []));
    return own ? [...new Set(own)] : input.sites?.[kind];
  };
  const [yours, theirs] = [idsOf("yours"), idsOf("theirs")].map((ids) =>
    ids?.length ? ids : undefined,
  );
  return {
    ...{ input, notes, warnings, leader: points.get("leader"), follower: points.get("follower") },
    sites: {
      candidates: idsOf("candidates"),
      rivalCandidates: idsOf("rivalCandidates"),
      yours,
      theirs,
    },
  };
}

function isInsideEdge(point: Point): boolean {
  return !("node" in point);
}

/** Replaces the points by nodes, and returns the input that has those. */
function moveToNodes(input: Input, points: Map<Kind, Point[]>): Input {
  const all = [...points.values()].flat();
  if (input.table) {
    if (!all.some(isInsideEdge)) return input;
    throw new TreeError(
      "invalid-point",
      "A distance table has no edges. Name its sites by their ids.",
    );
  }
  const cut = cutEdges(input, all);
  let next = 0;
  for (const [kind, list] of points)
    points.set(
      kind,
      list.map(() => ({ node: cut.nodes[next++] })),
    );
  return cut.input;
}
