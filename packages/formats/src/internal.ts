/** What only our own packages need. It is no part of the promise that a release keeps working. */
import type { FileKinds } from "./kinds/kind.js";
import type { ReadOptions, Source } from "./options.js";
import type { blockJob } from "./readers/osm/pbf-job.js";

export type { FileKind, FileKinds } from "./kinds/kind.js";
export { checkSizeByStart } from "./open/detect.js";
export { pairsIfMostAreListed } from "./kinds/pair-shape.js";
export { writeByUserCsv, type ListedUsers } from "./writers/by-user.js";
export { writePlanGeoJson } from "./writers/plan-geojson.js";
export { writeCatchments, writeSitesCsv, type ToldSite } from "./writers/plan-sites.js";

/**
 * Tells from a file's content what it can be read as, and says when that is in doubt. It builds no
 * network, looks only at the first rows of a table, and refuses nothing. O(size of the file).
 */
export async function fileKinds(
  source: Source,
  options: Pick<ReadOptions, "encoding"> = {},
): Promise<FileKinds> {
  return (await import("./kinds/file-kinds.js")).kindsOf(source, options);
}

/** The job that decodes a block of an OpenStreetMap extract, for a thread to run. */
export async function osmBlockJob(): Promise<typeof blockJob> {
  return (await import("./readers/osm/pbf-job.js")).blockJob;
}
export { handOver, ownOptions, ownSource, ownValue } from "./open/own-copy.js";
export { SITE_FILES } from "./options.js";
