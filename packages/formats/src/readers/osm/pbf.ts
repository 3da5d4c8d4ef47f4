import type { Report } from "../../report.js";
import { HISTORY, type OsmFile, type Progress } from "./osm-file.js";
import { PbfBlocks, type Block } from "./pbf-blocks.js";
import { decodeBlock, type DecodedBlock } from "./pbf-job.js";

/**
 * Opens a file in OpenStreetMap's PBF format. Only a few blocks at a time are unpacked.
 *
 * @param keys - The tags of ways that matter.
 */
export async function openPbf(
  name: string,
  bytes: Uint8Array,
  keys: readonly string[],
  report: Report,
  onProgress: Progress,
): Promise<OsmFile> {
  const file = new PbfBlocks(name, bytes, report);
  const all = await file.list();
  const withPlaces = new Set<Block>();
  const decode = async (
    blocks: readonly Block[],
    keys: readonly string[] | undefined,
    take: (decoded: DecodedBlock, block: Block) => void,
  ): Promise<void> => {
    for (const [index, block] of blocks.entries()) {
      const decoded = await decodeBlock({ content: block.content, size: block.size, keys });
      if (decoded.fault === "deleted") throw report.fatal("invalid-input", name, HISTORY);
      if (decoded.fault) file.damaged(block.offset);
      take(decoded, block);
      onProgress((index + 1) / blocks.length);
    }
  };
  return {
    readWays: (take) =>
      decode(all, keys, ({ ways, hasPlaces }, block) => {
        if (hasPlaces) withPlaces.add(block);
        if (ways) take(ways);
      }),
    readNodes: (take) =>
      decode(Array.from(withPlaces), undefined, ({ nodes }) => {
        if (nodes) take(nodes);
      }),
  };
}
