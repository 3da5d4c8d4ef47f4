import { TreeError } from "@tree/graph";
import { PbfReader } from "pbf";
import { inflate, joined, ofSize } from "../../open/inflate.js";
import { checkBytes, CUT_IT, limits } from "../../open/limits.js";
import type { Report } from "../../report.js";
import { quoteAll } from "../../words.js";
import { HISTORY } from "./osm-file.js";
import { eachField } from "./pbf-fields.js";
import { decodeBlock, type DecodedBlock } from "./pbf-job.js";

// The fields' numbers are those of fileformat.proto and osmformat.proto, which define the format.
const BLOB_HEADER = { type: 1, size: 3 };
const BLOB = { raw: 1, size: 2, zlib: 3 };
const OTHER_PACKINGS: Partial<Record<number, string>> = {
  4: "lzma",
  5: "bzip2",
  6: "lz4",
  7: "zstd",
};
const REQUIRED_FEATURE = 4;
const KNOWN_FEATURES = ["OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"];
/** The format allows no more. */
const [LARGEST_HEADER, LARGEST_BLOCK] = [1 << 16, 1 << 25];

/** A block of the file, not yet unpacked. */
export interface Block {
  /** Where it starts in the file. */
  readonly offset: number;
  readonly type: string;
  readonly content: Uint8Array;
  /** The bytes that it unpacks to, if it is packed. */
  readonly size: number | undefined;
}

/** The outer layer of a PBF file: a row of blocks, each packed by itself. */
export class PbfBlocks {
  private readonly name: string;
  private readonly bytes: Uint8Array;
  private readonly report: Report;

  constructor(name: string, bytes: Uint8Array, report: Report) {
    this.name = name;
    this.bytes = bytes;
    this.report = report;
  }

  /** The blocks of data. A file that is too large, or of a kind that is not read, is refused first. */
  async list(): Promise<Block[]> {
    const blocks: Block[] = [];
    let unpacked = 0;
    for (let offset = 0; offset < this.bytes.length;) {
      const [block, end] = this.guard(offset, () => this.blockAt(offset));
      if (offset === 0 && block.type !== "OSMHeader") this.damaged(offset);
      blocks.push(block);
      unpacked += block.size ?? block.content.length;
      offset = end;
    }
    checkBytes(
      this.report,
      this.name,
      "the file unpacks to",
      unpacked,
      limits.pbfBlockBytes,
      CUT_IT.osm,
    );
    for (const block of blocks) {
      // Files that were simply put one after the other have several headers.
      if (block.type === "OSMHeader") await this.checkHeader(block);
      else if (block.type !== "OSMData") await this.checkForeign(block);
    }
    return blocks.filter(({ type }) => type === "OSMData");
  }

  /** A block's bytes, unless it is damaged. */
  async unpack({ offset, content, size }: Block): Promise<Uint8Array | undefined> {
    if (size === undefined) return content;
    const damaged = (): never => {
      throw new RangeError(`The block at byte ${offset} does not unpack to its size.`);
    };
    const pieces = ofSize(inflate([content], "deflate", damaged), size, damaged);
    return joined(pieces, size).catch(() => undefined);
  }

  /** Tells what kinds of object a block has. */
  async glanceAt(block: Block): Promise<DecodedBlock> {
    return decodeBlock(new Set(), await this.unpack(block));
  }

  damaged(offset: number): never {
    return this.refuse(
      offset === 0
        ? "the file does not start as OpenStreetMap's PBF does. It is damaged, or something else, such as a vector tile. Download the extract again."
        : `the file is damaged or cut short, in the block at byte ${offset}. Copy or download it again.`,
    );
  }

  /** The format allows blocks of other types. But no checksum guards a type, so one with a map in it is damaged. */
  private async checkForeign(block: Block): Promise<void> {
    const { hasWays, hasPlaces, fault } = await this.glanceAt(block);
    if (fault === "deleted" || hasPlaces || hasWays) this.damaged(block.offset);
  }

  /** A block, and where the next one starts. */
  private blockAt(offset: number): [Block, number] {
    const reader = new PbfReader(this.bytes);
    const headerSize = reader.dataView.getUint32(offset);
    if (headerSize > LARGEST_HEADER) this.damaged(offset);
    reader.pos = offset + 4;
    let [type, blobSize] = ["", 0];
    eachField(reader, reader.pos + headerSize, (field) => {
      if (field === BLOB_HEADER.type) type = reader.readString();
      else if (field === BLOB_HEADER.size) blobSize = reader.readVarint();
    });

    const blob: { raw?: Uint8Array; zlib?: Uint8Array; size?: number } = {};
    eachField(reader, reader.pos + blobSize, (field) => {
      const packing = OTHER_PACKINGS[field];
      if (field === BLOB.raw) blob.raw = reader.readBytes();
      else if (field === BLOB.zlib) blob.zlib = reader.readBytes();
      else if (field === BLOB.size) blob.size = reader.readVarint();
      else if (packing) {
        this.refuse(
          `its blocks are packed with ${packing}, and only zlib is read. Pack them anew with: osmium cat FILE -o streets.osm.pbf`,
        );
      }
    });
    const content = blob.raw ?? blob.zlib ?? this.damaged(offset);
    const size = blob.raw ? undefined : (blob.size ?? this.damaged(offset));
    if ((size ?? content.length) > LARGEST_BLOCK) this.damaged(offset);
    return [{ offset, type, content, size }, reader.pos];
  }

  private async checkHeader(header: Block): Promise<void> {
    const reader = new PbfReader((await this.unpack(header)) ?? this.damaged(header.offset));
    const features: string[] = [];
    this.guard(header.offset, () => {
      eachField(reader, reader.length, (field) => {
        if (field === REQUIRED_FEATURE) features.push(reader.readString());
      });
    });
    if (features.includes("HistoricalInformation")) this.refuse(HISTORY);
    const unknown = features.filter((feature) => !KNOWN_FEATURES.includes(feature));
    if (unknown.length > 0) {
      this.refuse(
        `the file needs a reader that knows ${quoteAll(unknown)}. Save it as plain PBF or XML with the program that wrote it.`,
      );
    }
  }

  /** The library throws plain errors at bytes that make no sense. */
  private guard<Result>(offset: number, parse: () => Result): Result {
    try {
      return parse();
    } catch (error) {
      if (error instanceof TreeError) throw error;
      return this.damaged(offset);
    }
  }

  private refuse(text: string): never {
    throw this.report.fatal("invalid-input", this.name, text);
  }
}
