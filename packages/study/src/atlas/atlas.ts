import { coordinatesOf, TreeError, type Point } from "@tree/graph";
import type { Answer } from "../answer.js";
import { cutEdges } from "../input/cut-edges.js";
import { siteIdsOf, type Input } from "../input/input.js";
import { locate } from "../input/locate.js";
import { readingsOf, type Readings } from "../input/readings.js";
import type { SiteEntries, SiteEntry } from "../sites/entries.js";
import type { NamedSites } from "../input/site-lists.js";
import { withSites, type SitedInput } from "../input/sited-input.js";
import type { Study } from "../study.js";
import { bareMap } from "./bare-map.js";
import { findShown, nameOf, type Found } from "./shown-names.js";

/** A place as plain data that outlasts a reading. Another reading of a map numbers its nodes anew. */
export interface Pin {
  readonly point: Point;
  /** What an answer would call it. */
  readonly name: string;
  /** Its coordinates, if the network has any. */
  readonly x?: number | undefined;
  readonly y?: number | undefined;
}

/** @param directions - As a question needs them: `true` or `false` for a plan, and else `undefined`. */
export async function atlasOf(study: Study, directions?: boolean): Promise<Atlas> {
  const readings = readingsOf.get(study);
  if (!readings) throw new TreeError("invalid-input", "This is no study. Give one from openStudy.");
  return new Atlas(readings, directions, await withSites(readings, {}, { directions }));
}

/** The places of one reading, for a user who points at them or types their names. */
export class Atlas {
  private readonly readings: Readings;
  private readonly directions: boolean | undefined;
  private readonly input: Input;
  /** The sites of the study's files. */
  readonly sites: SiteEntries;

  constructor(readings: Readings, directions: boolean | undefined, { input, entries }: SitedInput) {
    this.readings = readings;
    this.directions = directions;
    this.input = input;
    this.sites = entries;
  }

  /** A node may also be one that cut an edge for an answer. */
  async pinAt(place: Point): Promise<Pin> {
    const { input } = this;
    const { point } = await locate(input, "site", place);
    const name = nameOf(input, point);
    if (input.table || !input.geometry) return { point, name };
    const [x, y] = coordinatesOf(input.graph, input.geometry, point);
    return { point, name, x, y };
  }

  /** Where a pin of any reading is in this one. It is nowhere if it lies far off the map. */
  async pointOf({ point, x, y }: Pin): Promise<Point | undefined> {
    const { input } = this;
    const ends = "node" in point ? [point.node] : [point.from, point.to];
    const hasIds = ends.every((id) => siteIdsOf(input).indexOf(id) >= 0);
    const same = hasIds ? await this.pinAt(point).catch(unlessRefused) : undefined;
    if (input.table || !input.geometry || x === undefined || y === undefined) return same?.point;
    // The ids of a table's nodes are the user's own, and count for more than their coordinates.
    const isNamed = "node" in point && !input.fromMap;
    if (same && (isNamed || (same.x === x && same.y === y))) return point;
    const found = await locate({ ...input, maxSnap: undefined }, "site", { x, y }).catch(
      unlessRefused,
    );
    return found?.isDoubtful ? undefined : found?.point;
  }

  /** The same as the id of a node, which a question makes if the place lies inside an edge. */
  async nodeOf(pin: Pin): Promise<string | undefined> {
    const point = await this.pointOf(pin);
    if (!point || "node" in point) return point?.node;
    return this.input.table ? undefined : cutEdges(this.input, [point]).nodes[0];
  }

  /**
   * The place that a user has typed: as a command takes it, or as an answer shows it.
   *
   * @param first - The nodes of the sites in sight. A name that several places have is theirs.
   * @throws `TreeError` if it names none or several, or coordinates lie far off the map.
   */
  async find(typed: string, onNode: boolean, first: readonly string[] = []): Promise<Found> {
    const { input } = this;
    const known: SiteEntry[] = Object.values(this.sites).flat().filter(Boolean);
    const shown = findShown(input, typed, known, first);
    if (typeof shown === "object") return shown;
    const { point, node, note, isDoubtful } = await locate(input, "site", shown);
    if (isDoubtful && note) throw new TreeError("invalid-point", note);
    return { point: onNode && node !== undefined ? { node } : point };
  }

  /** The network with some sites on it, for while there is no answer. A table of distances has none. */
  async map(sites: NamedSites): Promise<Answer | undefined> {
    const { readings, directions } = this;
    return bareMap(await withSites(readings, sites, { directions, onNodes: true }));
  }
}

function unlessRefused(error: unknown): undefined {
  if (!(error instanceof TreeError)) throw error;
}
