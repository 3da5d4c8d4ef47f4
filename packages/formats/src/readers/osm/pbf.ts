import type { PbfReader } from "pbf";
import { textOf } from "../../open/decode.js";
import type { Report } from "../../report.js";
import type { OsmFile, PlaceVisitor, Progress, WayVisitor } from "./osm-file.js";
import { eachField, eachInnerField, PbfBlocks, type Block } from "./pbf-blocks.js";

// The fields' numbers are those of osmformat.proto.
const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
const GROUP = { node: 1, denseNodes: 2, way: 3 };
const NODE = { id: 1, lat: 8, lon: 9 };
const WAY = { id: 1, keys: 2, values: 3, nodes: 8, lat: 9, lon: 10 };
const WAY_PLACES = { id: WAY.nodes, lat: WAY.lat, lon: WAY.lon };
const NANODEGREES = 1e9;

/** Opens a file in OpenStreetMap's PBF format. One block at a time is unpacked. */
export async function openPbf(
  name: string,
  bytes: Uint8Array,
  report: Report,
  onProgress: Progress,
): Promise<OsmFile> {
  const file = new PbfBlocks(name, bytes, report);
  const blocks = await file.list();
  const withPlaces: Block[] = [];
  return {
    async readWays(visit) {
      for (const [index, block] of blocks.entries()) {
        const hasPlaces = await file.read(block, (reader) =>
          new Primitives(reader).readWays(visit),
        );
        if (hasPlaces) withPlaces.push(block);
        onProgress((index + 1) / blocks.length);
      }
    },
    async readPlaces(visit) {
      for (const [index, block] of withPlaces.entries()) {
        await file.read(block, (reader) => {
          new Primitives(reader).readPlaces(visit);
        });
        onProgress((index + 1) / withPlaces.length);
      }
    },
  };
}

/** An unpacked block: groups of nodes or ways, and the strings and the grid that they refer to. */
class Primitives {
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

  /** Returns whether the block has places for the second pass. */
  readWays(visit: WayVisitor): boolean {
    const { reader } = this;
    const [keys, values, nodes]: number[][] = [[], [], []];
    const tags = new Map<string, string>();
    let [id, hasPlaces] = [0, false];
    const readField = (field: number): void => {
      if (field === WAY.id) id = reader.readVarint(true);
      else if (field === WAY.keys) reader.readPackedVarint(keys);
      else if (field === WAY.values) reader.readPackedVarint(values);
      else if (field === WAY.nodes) reader.readPackedSVarint(nodes);
      else if (field === WAY.lat) hasPlaces = true;
    };
    this.eachMember((kind) => {
      hasPlaces ||= kind === GROUP.node || kind === GROUP.denseNodes;
      if (kind !== GROUP.way) return;
      keys.length = values.length = nodes.length = 0;
      eachInnerField(reader, readField);
      if (!keys.some((key) => this.string(key) === "highway")) return;
      tags.clear();
      keys.forEach((key, i) => tags.set(this.string(key), this.string(values[i])));
      for (let i = 1; i < nodes.length; i++) nodes[i] += nodes[i - 1];
      visit(id, tags, nodes);
    });
    return hasPlaces;
  }

  /** Dense nodes and ways list differences from the value before. A plain node is a list of one. */
  readPlaces(visit: PlaceVisitor): void {
    const { reader, grid } = this;
    const [ids, lons, lats]: number[][] = [[], [], []];
    let fields = NODE;
    const readField = (field: number): void => {
      if (field === fields.id) reader.readPackedSVarint(ids);
      else if (field === fields.lon) reader.readPackedSVarint(lons);
      else if (field === fields.lat) reader.readPackedSVarint(lats);
    };
    this.eachMember((kind) => {
      if (kind > GROUP.way) return;
      fields = kind === GROUP.way ? WAY_PLACES : NODE;
      ids.length = lons.length = lats.length = 0;
      eachInnerField(reader, readField);
      if (lons.length !== lats.length || (lons.length > 0 && lons.length !== ids.length))
        throw new RangeError("The lists of ids and of places differ in length.");
      for (let i = 0, id = 0, lon = 0, lat = 0; i < lons.length; i++) {
        id += ids[i];
        lon += lons[i];
        lat += lats[i];
        visit(
          id,
          (grid.lon + grid.step * lon) / NANODEGREES,
          (grid.lat + grid.step * lat) / NANODEGREES,
        );
      }
    });
  }

  private eachMember(visit: (kind: number) => void): void {
    for (const start of this.groups) {
      this.reader.pos = start;
      eachInnerField(this.reader, visit);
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
