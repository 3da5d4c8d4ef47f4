import { withRoom } from "../with-room.js";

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
  return tags.get("route") === "ferry";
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
  private readonly tagSetNumbers = new Map<string, number>();
  private readonly nameNumbers = new Map<string, number>();
  private readonly keys: ReadonlySet<string>;

  /** @param keys - The tags that matter. */
  constructor(keys: ReadonlySet<string>) {
    this.keys = keys;
  }

  /** Adds a way with the tag `highway`, or a ferry. It keeps neither the tags nor the list. */
  addStreet(id: number, version: number, tags: Tags, nodes: readonly number[]): void {
    const way = this.count;
    this.addOther(id, version, this.tagSetNumber(tags));
    const { nameNumbers } = this;
    const name = tags.get("name") ?? tags.get("ref") ?? "";
    if (!nameNumbers.has(name)) nameNumbers.set(name, nameNumbers.size);
    this.nameOf[way] = nameNumbers.get(name) ?? 0;
    const first = this.firstNode[way];
    this.nodes = withRoom(this.nodes, (this.firstNode[way + 1] = first + nodes.length));
    for (let i = 0; i < nodes.length; i++) this.nodes[first + i] = nodes[i];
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

  private tagSetNumber(tags: Tags): number {
    const { keys, tagSets, tagSetNumbers } = this;
    let text = "";
    tags.forEach((value, key) => {
      if (keys.has(key)) text += `${key}\0${value}\0`;
    });
    let number = tagSetNumbers.get(text);
    if (number === undefined) {
      number = tagSets.push(new Map(Array.from(tags).filter(([key]) => keys.has(key)))) - 1;
      tagSetNumbers.set(text, number);
    }
    return number;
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
    const room = this.count + more;
    this.ids = withRoom(this.ids, room);
    this.versions = withRoom(this.versions, room);
    this.xy = withRoom(this.xy, 2 * this.ids.length);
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
