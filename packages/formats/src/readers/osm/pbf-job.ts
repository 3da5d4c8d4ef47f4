import type { Job } from "@tree/graph/internal";
import { PbfReader } from "pbf";
import type { NodeBatch, WayBatch } from "./batches.js";
import { Primitives } from "./pbf-primitives.js";

/** What to decode: the ways with these tags, or without any keys the nodes. */
export interface Wanted {
  readonly keys?: readonly string[];
}

/** What a block of a PBF file holds, as plain data. */
export interface DecodedBlock {
  readonly ways?: WayBatch;
  readonly nodes?: NodeBatch;
  /** Whether it has any ways, and any places of nodes, whichever were wanted. */
  readonly hasWays?: boolean;
  readonly hasPlaces?: boolean;
  /** Whether the bytes make no sense, or hold an object that is marked as deleted. */
  readonly fault?: "damaged" | "deleted";
}

type Keys = ReadonlySet<string> | null;

/** Decodes the blocks of an extract on any thread. A block that could not be unpacked has no bytes. */
export const blockJob: Job<Wanted, Keys, Uint8Array | undefined, DecodedBlock> = {
  name: "osm-block",
  prepare: ({ keys }) => (keys ? new Set(keys) : null),
  run: decodeBlock,
};

/** O(bytes). */
export function decodeBlock(keys: Keys, bytes: Uint8Array | undefined): DecodedBlock {
  if (!bytes) return { fault: "damaged" };
  try {
    const block = new Primitives(new PbfReader(bytes));
    const decoded = keys ? { ways: block.readWays(keys) } : { nodes: block.readNodes() };
    const { hasWays, hasPlaces, hasDeleted } = block;
    return hasDeleted ? { fault: "deleted" } : { ...decoded, hasWays, hasPlaces };
  } catch {
    // The library throws plain errors at bytes that make no sense.
    return { fault: "damaged" };
  }
}
