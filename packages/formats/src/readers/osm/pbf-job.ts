import { PbfReader } from "pbf";
import { inflate, joined, ofSize } from "../../open/inflate.js";
import type { NodeBatch, WayBatch } from "./batches.js";
import { Primitives } from "./pbf-primitives.js";

/** The bytes of a block of a PBF file. */
export interface Packed {
  readonly content: Uint8Array;
  /** The bytes that it unpacks to, if it is packed. */
  readonly size: number | undefined;
}

/** A block to decode. It is plain data, so that it can be sent to another thread. */
export interface BlockJob extends Packed {
  /** The tags of ways that matter, to decode the block's ways. Without them its nodes are decoded. */
  readonly keys?: readonly string[] | undefined;
}

/** What a block holds, also as plain data. */
export interface DecodedBlock {
  readonly ways?: WayBatch;
  /** Beside the ways: whether the block also has places of nodes. */
  readonly hasPlaces?: boolean;
  readonly nodes?: NodeBatch;
  /** Whether the bytes make no sense, or hold an object that is marked as deleted. */
  readonly fault?: "damaged" | "deleted";
}

/** Unpacks and decodes a block. The result depends on nothing but the job. O(its unpacked bytes). */
export async function decodeBlock(job: BlockJob): Promise<DecodedBlock> {
  try {
    const block = new Primitives(new PbfReader(await unpack(job)));
    const decoded = job.keys
      ? { ways: block.readWays(new Set(job.keys)), hasPlaces: block.hasPlaces }
      : { nodes: block.readNodes() };
    return block.hasDeleted ? { fault: "deleted" } : decoded;
  } catch {
    // The library throws plain errors at bytes that make no sense.
    return { fault: "damaged" };
  }
}

export async function unpack({ content, size }: Packed): Promise<Uint8Array> {
  if (size === undefined) return content;
  const damaged = (): never => {
    throw new RangeError("A block does not unpack to its size.");
  };
  return joined(ofSize(inflate([content], "deflate", damaged), size, damaged), size);
}
