import type { Context } from "../../context.js";
import { isOsmXml } from "../../open/detect.js";
import type { Opened } from "../../open/open-source.js";
import type { Progress } from "./osm-file.js";
import { Places } from "./places.js";
import type { TravelChoice } from "./travel-options.js";
import { Ways } from "./ways.js";

/** To make the streets a network takes about as long again. */
const PART_OF_READING = 0.5;

/**
 * Reads the ways that can be travelled, and then the nodes that they use.
 *
 * @param keys - The tags of ways that matter.
 */
export async function readStreets(
  { name, bytes }: Opened,
  keys: readonly string[],
  travel: TravelChoice,
  context: Context,
): Promise<{ ways: Ways; places: Places }> {
  const { options, report } = context;
  let [pass, reached] = [0, 0];
  const onProgress: Progress = (part) => {
    // A pass that has to be made again does not take the progress back.
    const done = (PART_OF_READING * (pass + part)) / 2;
    if (done > reached) options.onProgress?.(name, (reached = done));
  };
  const file = isOsmXml(bytes)
    ? (await import("./xml.js")).openOsmXml(name, bytes, keys, report, onProgress)
    : await (await import("./pbf.js")).openPbf(name, bytes, keys, context, onProgress);

  for (;;) {
    pass = 0;
    const ways = new Ways(name, travel, report);
    await file.readWays(ways.add.bind(ways));
    if (!ways.areInOrder) await file.readWays(ways.checkTwins.bind(ways));
    pass = 1;
    const places = new Places(ways.nodes.splice(0), travel.profile);
    if (!(await file.readNodes(places.add.bind(places)))) continue;
    options.runner?.rest?.();
    return { ways, places };
  }
}
