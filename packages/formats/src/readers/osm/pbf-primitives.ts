import type { PbfReader } from "pbf";
import { textOf } from "../../open/decode.js";
import { NO_STREET, NO_VERSION, NodeList, UNTAGGED, WayList } from "./batches.js";
import type { NodeBatch, WayBatch } from "./batches.js";
import { FERRY } from "./profiles.js";
import { eachField, eachInnerField, Repeated } from "./pbf-fields.js";

// The fields' numbers are those of osmformat.proto.
const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
const GROUP = { node: 1, denseNodes: 2, way: 3 };
const OBJECT = { id: 1, keys: 2, values: 3, info: 4 };
const INFO = { version: 1, visible: 6 };
const NODE = { lat: 8, lon: 9, denseInfo: 5, denseTags: 10 };
const WAY = { nodes: 8, lat: 9, lon: 10 };
const NANODEGREES = 1e9;

/** All blocks share these. Fresh memory for each would cost more than its decoding. */
const lists = Array.from({ length: 7 }, () => new Repeated());
const [ids, lons, lats, keys, values, tags, versions] = lists;

/** An unpacked block: groups of nodes or ways, and the strings and the grid that they refer to. */
export class Primitives {
  /** Whether a reading has passed any ways, and any places. */
  hasWays = false;
  hasPlaces = false;
  /** Whether an object that was read is marked as deleted. */
  hasDeleted = false;
  private readonly reader: PbfReader;
  /** Where each group, and each string, starts with its length. */
  private readonly groups: number[] = [];
  private readonly stringStarts: number[] = [];
  private readonly strings: (string | undefined)[];
  private readonly grid = { step: 100, lon: 0, lat: 0 };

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
    let id = 0;
    const readField = (field: number): void => {
      if (field === OBJECT.id) id = reader.readVarint(true);
      else if (field === OBJECT.keys) keys.read(reader);
      else if (field === OBJECT.values) values.read(reader);
      else if (field === OBJECT.info) eachInnerField(reader, this.readInfo);
      else if (field === WAY.nodes) ids.readSteps(reader);
      else if (field === WAY.lat) this.hasPlaces = true;
    };
    this.eachMember((kind) => {
      if (kind !== GROUP.way) return;
      eachInnerField(reader, readField);
      if (keys.count !== values.count) throw new RangeError("A key has no value.");
      let isStreet = false;
      for (let i = 0; i < keys.count && !isStreet; i++) {
        const key = this.string(keys.values[i]);
        isStreet =
          key === "highway" || (key === "route" && this.string(values.values[i]) === FERRY);
      }
      if (!isStreet) {
        ways.addOther(id, versionOf(0), keys.count > 0 ? NO_STREET : UNTAGGED);
        return;
      }
      for (let i = 0; i < keys.count; i++)
        ways.addTag(this.string(keys.values[i]), this.string(values.values[i]));
      ways.addStreet(id, versionOf(0), ids.values, ids.count);
    });
    return ways.finish();
  }

  /** A plain node is read as a list of one. Ways may list the places of their nodes too. */
  readNodes(): NodeBatch {
    const { reader, grid } = this;
    const nodes = new NodeList();
    const readOfNodes = (field: number): void => {
      if (field === OBJECT.id) ids.readSteps(reader);
      else if (field === NODE.lon) lons.readSteps(reader);
      else if (field === NODE.lat) lats.readSteps(reader);
      else if (field === OBJECT.keys) keys.read(reader);
      else if (field === OBJECT.values) values.read(reader);
      else if (field === NODE.denseTags) tags.read(reader);
      else if (field === OBJECT.info || field === NODE.denseInfo)
        eachInnerField(reader, this.readInfo);
    };
    const readOfWay = (field: number): void => {
      if (field === WAY.nodes) ids.readSteps(reader);
      else if (field === WAY.lon) lons.readSteps(reader);
      else if (field === WAY.lat) lats.readSteps(reader);
    };
    const noteBarrier = (id: number, tagged: Repeated[], begin: number, end: number): void => {
      // Dense nodes have keys and values in turn in one list, and a plain node has a list of each.
      const step = tagged.length === 1 ? 2 : 1;
      const [own, other] = [tagged[0].values, tagged[tagged.length - 1].values];
      let isBarrier = false;
      for (let at = begin; at < end; at += step) isBarrier ||= this.string(own[at]) === "barrier";
      if (!isBarrier) return;
      const all = new Map<string, string>();
      for (let at = begin; at < end; at += step)
        all.set(this.string(own[at]), this.string(other[at + step - 1]));
      nodes.barriers.set(id, all);
    };
    this.eachMember((kind) => {
      if (kind > GROUP.way) return;
      eachInnerField(reader, kind === GROUP.way ? readOfWay : readOfNodes);
      const { count } = lons;
      if (count !== lats.count || (count > 0 && count !== ids.count) || keys.count !== values.count)
        throw new RangeError("The lists of a node or a way differ in length.");
      nodes.expect(count);
      for (let i = 0; i < count; i++) {
        nodes.add(
          ids.values[i],
          versionOf(i),
          (grid.lon + grid.step * lons.values[i]) / NANODEGREES,
          (grid.lat + grid.step * lats.values[i]) / NANODEGREES,
        );
      }
      if (keys.count > 0) noteBarrier(ids.values[0], [keys, values], 0, keys.count);
      // A 0 ends the tags of each dense node.
      for (let i = 0, at = 0; i < count && at < tags.count; i++, at++) {
        const begin = at;
        while (at < tags.count && tags.values[at] !== 0) at += 2;
        if (at > begin) noteBarrier(ids.values[i], [tags], begin, at);
      }
    });
    return nodes.finish();
  }

  private readonly readInfo = (field: number): void => {
    if (field === INFO.version) versions.read(this.reader);
    else if (field === INFO.visible)
      this.hasDeleted ||= this.reader.readPackedBoolean().includes(false);
  };

  private eachMember(visit: (kind: number) => void): void {
    for (const start of this.groups) {
      this.reader.pos = start;
      eachInnerField(this.reader, (kind) => {
        this.hasWays ||= kind === GROUP.way;
        this.hasPlaces ||= kind === GROUP.node || kind === GROUP.denseNodes;
        for (let i = 0; i < lists.length; i++) lists[i].count = 0;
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

/** The format writes -1 for a version that is not known. */
function versionOf(index: number): number {
  return index < versions.count ? Math.max(NO_VERSION, versions.values[index]) : NO_VERSION;
}
