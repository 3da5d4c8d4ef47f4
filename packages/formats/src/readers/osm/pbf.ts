import { oneThread } from "@tree/graph/internal";
import type { Context } from "../../context.js";
import { HISTORY, type OsmFile, type Progress } from "./osm-file.js";
import { PbfBlocks, type Block } from "./pbf-blocks.js";
import { blockJob, type DecodedBlock, type Wanted } from "./pbf-job.js";

/** Blocks are unpacked ahead of their decoding in groups of about this many bytes. */
const GROUP_BYTES = 2 ** 22;

/**
 * Opens a file in OpenStreetMap's PBF format. Only a few blocks at a time are unpacked.
 *
 * @param keys - The tags of ways that matter.
 */
export async function openPbf(
  name: string,
  bytes: Uint8Array,
  keys: readonly string[],
  { options: { runner = oneThread }, report }: Context,
  onProgress: Progress,
): Promise<OsmFile> {
  const file = new PbfBlocks(name, bytes, report);
  const all = await file.list();
  const [ofWays, ofNodes]: Wanted[] = [{ keys }, {}];

  const decode = async (
    blocks: readonly Block[],
    wanted: Wanted,
    take: (decoded: DecodedBlock, block: Block) => void,
  ): Promise<void> => {
    let done = 0;
    const each = (decoded: DecodedBlock): void => {
      const block = blocks[done++];
      if (decoded.fault === "deleted") throw report.fatal("invalid-input", name, HISTORY);
      if (decoded.fault) file.damaged(block.offset);
      take(decoded, block);
      onProgress(done / blocks.length);
    };
    for await (const inputs of unpackAhead(file, blocks))
      await runner.map({ job: blockJob, context: wanted, inputs }, { each });
  };

  let firstWithWays = await guessFirstWithWays(file, all);
  const withPlaces = new Set<Block>();
  return {
    readWays: (take) =>
      decode(all.slice(firstWithWays), ofWays, ({ ways, hasPlaces }, block) => {
        if (hasPlaces) withPlaces.add(block);
        if (ways) take(ways);
      }),
    async readNodes(take) {
      const passedOver = new Set(all.slice(0, firstWithWays));
      const blocks = all.filter((block) => passedOver.has(block) || withPlaces.has(block));
      await decode(blocks, ofNodes, ({ nodes, hasWays }, block) => {
        if (hasWays && passedOver.has(block)) firstWithWays = 0;
        if (nodes) take(nodes);
      });
      return firstWithWays === passedOver.size;
    },
  };
}

/** Most files have their nodes first. Halving finds where those end, so that they are unpacked only once. */
async function guessFirstWithWays(file: PbfBlocks, blocks: readonly Block[]): Promise<number> {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { hasPlaces, hasWays } = await file.glanceAt(blocks[middle]);
    if (hasPlaces && !hasWays) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives the blocks' bytes in groups. The platform unpacks the next group while one is decoded. */
async function* unpackAhead(
  file: PbfBlocks,
  blocks: readonly Block[],
): AsyncGenerator<(Uint8Array | undefined)[]> {
  let next = 0;
  const startGroup = (): Promise<Uint8Array | undefined>[] => {
    const group = [];
    for (let size = 0; next < blocks.length && size < GROUP_BYTES; next++) {
      size += blocks[next].size ?? blocks[next].content.length;
      group.push(file.unpack(blocks[next]));
    }
    return group;
  };
  for (let group = startGroup(); group.length > 0;) {
    const unpacked = await Promise.all(group);
    group = startGroup();
    yield unpacked;
  }
}
