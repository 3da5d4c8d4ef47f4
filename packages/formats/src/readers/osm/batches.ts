import { withRoom } from "../with-room.js";
import { FERRY } from "./profiles.js";

/** Some of an object's tags. */
export type Tags = ReadonlyMap<string, string>;

/** In place of a version that the file does not give. */
export const NO_VERSION = 0;
/** In place of the tags of a way that is no street, or is deleted. */
export const NO_STREET = -1;
/** The same for a way without any tag. Overpass lists a street once more like that. */
export const UNTAGGED = -2;

/** Some ways of a file, as plain data. Only streets and ferries have tags, a name and nodes. */
export interface WayBatch {
  readonly ids: Float64Array;
  readonly versions: Int32Array;
  /** Each way's place in `tagSets`, or {@link NO_STREET} or {@link UNTAGGED}. */
  readonly tagSetOf: Int32Array;
  /** Each way's place in `names`. */
  readonly nameOf: Int32Array;
  /** The ids of all nodes. Those of way i lie from `firstNode[i]` up to `firstNode[i + 1]`. */
  readonly nodes: Float64Array;
  readonly firstNode: Int32Array;
  /** Thousands of ways share a few sets of tags, so that each set needs judging only once. */
  readonly tagSets: readonly Tags[];
  readonly names: readonly string[];
}

/** Some nodes of a file, as plain data. A place may be no valid one. */
export interface NodeBatch {
  readonly ids: Float64Array;
  readonly versions: Int32Array;
  /** As lon, lat, lon, lat … */
  readonly xy: Float64Array;
  /** The tags of the nodes that have the tag `barrier`, by their ids. */
  readonly barriers: ReadonlyMap<number, Tags>;
}

export function versionsDiffer(a: number, b: number): boolean {
  return a !== b && a !== NO_VERSION && b !== NO_VERSION;
}

export function isFerry(tags: Tags): boolean {
  return tags.get("route") === FERRY;
}

/** Keys and values in turn, as a branch of the tree of all that were met. It tells sets of tags apart without a text for each. */
interface TagPath {
  readonly last?: { readonly before: TagPath; readonly text: string };
  readonly next: Map<string, TagPath>;
  tagSet?: number;
}

function follow(before: TagPath, text: string): TagPath {
  let path = before.next.get(text);
  if (!path) before.next.set(text, (path = { last: { before, text }, next: new Map() }));
  return path;
}

function tagsOn(path: TagPath): Tags {
  const tags = new Map<string, string>();
  for (let value = path.last; value?.before.last; value = value.before.last.before.last)
    tags.set(value.before.last.text, value.text);
  return tags;
}

/** Collects a {@link WayBatch}. */
export class WayList {
  count = 0;
  private ids = new Float64Array(64);
  private versions = new Int32Array(64);
  private tagSetOf = new Int32Array(64);
  private nameOf = new Int32Array(64);
  private nodes = new Float64Array(256);
  private firstNode = new Int32Array(65);
  private readonly tagSets: Tags[] = [];
  private readonly root: TagPath = { next: new Map() };
  /** The tags so far of the way in hand. */
  private path = this.root;
  private name: string | undefined;
  private ref: string | undefined;
  private readonly nameNumbers = new Map<string, number>();
  private readonly keys: ReadonlySet<string>;

  /** @param keys - The tags that matter. */
  constructor(keys: ReadonlySet<string>) {
    this.keys = keys;
  }

  /** Adds a tag of the street that is added next. */
  addTag(key: string, value: string): void {
    if (key === "name") this.name = value;
    else if (key === "ref") this.ref = value;
    if (this.keys.has(key)) this.path = follow(follow(this.path, key), value);
  }

  /** Adds a way with the tag `highway`, or a ferry, with the first `count` ids of a list as its nodes. */
  addStreet(id: number, version: number, nodes: ArrayLike<number>, count: number): void {
    const { count: way, path, nameNumbers } = this;
    this.addOther(id, version, (path.tagSet ??= this.tagSets.push(tagsOn(path)) - 1));
    const name = this.name ?? this.ref ?? "";
    let number = nameNumbers.get(name);
    if (number === undefined) nameNumbers.set(name, (number = nameNumbers.size));
    this.nameOf[way] = number;
    const first = this.firstNode[way];
    this.nodes = withRoom(this.nodes, (this.firstNode[way + 1] = first + count));
    for (let i = 0; i < count; i++) this.nodes[first + i] = nodes[i];
    this.path = this.root;
    this.name = this.ref = undefined;
  }

  addOther(id: number, version: number, tagSet: number): void {
    const way = this.count++;
    (this.ids = withRoom(this.ids, way + 1))[way] = id;
    (this.versions = withRoom(this.versions, way + 1))[way] = version;
    (this.tagSetOf = withRoom(this.tagSetOf, way + 1))[way] = tagSet;
    this.nameOf = withRoom(this.nameOf, way + 1);
    (this.firstNode = withRoom(this.firstNode, way + 2))[way + 1] = this.firstNode[way];
  }

  finish(): WayBatch {
    const { count, tagSets } = this;
    return {
      ids: this.ids.subarray(0, count),
      versions: this.versions.subarray(0, count),
      tagSetOf: this.tagSetOf.subarray(0, count),
      nameOf: this.nameOf.subarray(0, count),
      nodes: this.nodes.subarray(0, this.firstNode[count]),
      firstNode: this.firstNode.subarray(0, count + 1),
      tagSets,
      names: Array.from(this.nameNumbers.keys()),
    };
  }
}

/** Collects a {@link NodeBatch}. */
export class NodeList {
  count = 0;
  readonly barriers = new Map<number, Tags>();
  private ids = new Float64Array(0);
  private versions = new Int32Array(0);
  private xy = new Float64Array(0);

  /** Spares copying, where it is known how many nodes follow. */
  expect(more: number): void {
    const { count, ids, versions, xy } = this;
    if (count + more <= ids.length) return;
    const room = Math.max(count + more, 2 * count);
    (this.ids = new Float64Array(room)).set(ids);
    (this.versions = new Int32Array(room)).set(versions);
    (this.xy = new Float64Array(2 * room)).set(xy);
  }

  add(id: number, version: number, lon: number, lat: number): void {
    if (this.count === this.ids.length) this.expect(1);
    const node = this.count++;
    this.ids[node] = id;
    this.versions[node] = version;
    this.xy[2 * node] = lon;
    this.xy[2 * node + 1] = lat;
  }

  finish(): NodeBatch {
    const { count, barriers } = this;
    return {
      ids: this.ids.subarray(0, count),
      versions: this.versions.subarray(0, count),
      xy: this.xy.subarray(0, 2 * count),
      barriers,
    };
  }
}
