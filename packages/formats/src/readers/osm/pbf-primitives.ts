import type { PbfReader } from "pbf";
import { textOf } from "../../open/decode.js";
import { NO_STREET, NO_VERSION, NodeList, UNTAGGED, WayList } from "./batches.js";
import type { NodeBatch, WayBatch } from "./batches.js";
import { eachField, eachInnerField } from "./pbf-fields.js";

// The fields' numbers are those of osmformat.proto.
const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
const GROUP = { node: 1, denseNodes: 2, way: 3 };
const OBJECT = { id: 1, keys: 2, values: 3, info: 4 };
const INFO = { version: 1, visible: 6 };
const NODE = { lat: 8, lon: 9, denseInfo: 5, denseTags: 10 };
const WAY = { nodes: 8, lat: 9, lon: 10 };
const NANODEGREES = 1e9;

/** An unpacked block: groups of nodes or ways, and the strings and the grid that they refer to. */
export class Primitives {
  /** Whether `readWays` has passed any places. */
  hasPlaces = false;
  /** Whether an object that was read is marked as deleted. */
  hasDeleted = false;
  private readonly reader: PbfReader;
  /** Where each group, and each string, starts with its length. */
  private readonly groups: number[] = [];
  private readonly stringStarts: number[] = [];
  private readonly strings: (string | undefined)[];
  private readonly grid = { step: 100, lon: 0, lat: 0 };
  /** Those of the member in hand: one, or one for each of some dense nodes, or none. */
  private readonly versions: number[] = [];

  constructor(reader: PbfReader) {
    this.reader = reader;
    eachField(reader, reader.length, (field) => {
      if (field === BLOCK.strings) eachInnerField(reader, () => this.stringStarts.push(reader.pos));
      else if (field === BLOCK.group) this.groups.push(reader.pos);
      else if (field === BLOCK.granularity) this.grid.step = reader.readVarint(true);
      else if (field === BLOCK.latOffset) this.grid.lat = reader.readVarint(true);
      else if (field === BLOCK.lonOffset) this.grid.lon = reader.readVarint(true);
    });
    this.strings = new Array<string | undefined>(this.stringStarts.length);
  }

  /** @param wanted - The tags that matter. */
  readWays(wanted: ReadonlySet<string>): WayBatch {
    const { reader } = this;
    const ways = new WayList(wanted);
    const [keys, values, nodes]: number[][] = [[], [], []];
    const tags = new Map<string, string>();
    let id = 0;
    const readField = (field: number): void => {
      if (field === OBJECT.id) id = reader.readVarint(true);
      else if (field === OBJECT.keys) reader.readPackedVarint(keys);
      else if (field === OBJECT.values) reader.readPackedVarint(values);
      else if (field === OBJECT.info) eachInnerField(reader, this.readInfo);
      else if (field === WAY.nodes) reader.readPackedSVarint(nodes);
      else if (field === WAY.lat) this.hasPlaces = true;
    };
    const makesStreet = (key: number, i: number): boolean =>
      this.string(key) === "highway" ||
      (this.string(key) === "route" && this.string(values[i]) === "ferry");
    this.eachMember((kind) => {
      this.hasPlaces ||= kind === GROUP.node || kind === GROUP.denseNodes;
      if (kind !== GROUP.way) return;
      keys.length = values.length = nodes.length = 0;
      eachInnerField(reader, readField);
      if (!keys.some(makesStreet)) {
        ways.addOther(id, this.versionOf(0), keys.length > 0 ? NO_STREET : UNTAGGED);
        return;
      }
      tags.clear();
      keys.forEach((key, i) => tags.set(this.string(key), this.string(values[i])));
      for (let i = 1; i < nodes.length; i++) nodes[i] += nodes[i - 1];
      ways.addStreet(id, this.versionOf(0), tags, nodes);
    });
    return ways.finish();
  }

  /** Dense nodes and ways list differences from the value before. A plain node is a list of one. */
  readNodes(): NodeBatch {
    const { reader, grid } = this;
    const nodes = new NodeList();
    const [ids, lons, lats, keys, values, tags]: number[][] = [[], [], [], [], [], []];
    const readOfNodes = (field: number): void => {
      if (field === OBJECT.id) reader.readPackedSVarint(ids);
      else if (field === NODE.lon) reader.readPackedSVarint(lons);
      else if (field === NODE.lat) reader.readPackedSVarint(lats);
      else if (field === OBJECT.keys) reader.readPackedVarint(keys);
      else if (field === OBJECT.values) reader.readPackedVarint(values);
      else if (field === NODE.denseTags) reader.readPackedVarint(tags);
      else if (field === OBJECT.info || field === NODE.denseInfo)
        eachInnerField(reader, this.readInfo);
    };
    const readOfWay = (field: number): void => {
      if (field === WAY.nodes) reader.readPackedSVarint(ids);
      else if (field === WAY.lon) reader.readPackedSVarint(lons);
      else if (field === WAY.lat) reader.readPackedSVarint(lats);
    };
    this.eachMember((kind) => {
      if (kind > GROUP.way) return;
      ids.length = lons.length = lats.length = keys.length = values.length = tags.length = 0;
      eachInnerField(reader, kind === GROUP.way ? readOfWay : readOfNodes);
      if (lons.length !== lats.length || (lons.length > 0 && lons.length !== ids.length))
        throw new RangeError("The lists of ids and of places differ in length.");
      keys.forEach((key, i) => tags.push(key, values[i]));
      nodes.expect(lons.length);
      for (let i = 0, id = 0, lon = 0, lat = 0, at = 0; i < lons.length; i++, at++) {
        id += ids[i];
        lon += lons[i];
        lat += lats[i];
        nodes.add(
          id,
          this.versionOf(i),
          (grid.lon + grid.step * lon) / NANODEGREES,
          (grid.lat + grid.step * lat) / NANODEGREES,
        );
        // The tags are keys and values in turn, with a 0 after those of each node.
        const first = at;
        let isBarrier = false;
        for (; at < tags.length && tags[at] !== 0; at += 2)
          isBarrier ||= this.string(tags[at]) === "barrier";
        if (isBarrier) nodes.barriers.set(id, this.tagsOf(tags.slice(first, at)));
      }
    });
    return nodes.finish();
  }

  private readonly readInfo = (field: number): void => {
    if (field === INFO.version) this.reader.readPackedVarint(this.versions, true);
    else if (field === INFO.visible)
      this.hasDeleted ||= this.reader.readPackedBoolean().includes(false);
  };

  /** The format writes -1 for a version that is not known. */
  private versionOf(index: number): number {
    return index < this.versions.length ? Math.max(NO_VERSION, this.versions[index]) : NO_VERSION;
  }

  private tagsOf(pairs: readonly number[]): Map<string, string> {
    const tags = new Map<string, string>();
    for (let i = 0; i < pairs.length; i += 2)
      tags.set(this.string(pairs[i]), this.string(pairs[i + 1]));
    return tags;
  }

  private eachMember(visit: (kind: number) => void): void {
    for (const start of this.groups) {
      this.reader.pos = start;
      eachInnerField(this.reader, (kind) => {
        this.versions.length = 0;
        visit(kind);
      });
    }
  }

  /** Only the strings that are asked for are decoded. Most belong to buildings. */
  private string(index: number): string {
    const known = this.strings[index];
    if (known !== undefined) return known;
    if (!(index < this.stringStarts.length)) throw new RangeError("A tag has no string.");
    const { pos } = this.reader;
    this.reader.pos = this.stringStarts[index];
    const text = textOf(this.reader.readBytes());
    this.reader.pos = pos;
    return (this.strings[index] = text);
  }
}
