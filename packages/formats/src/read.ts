import { TreeError, treeFromNetwork } from "@tree/graph";
import { draftToNetwork, tablesToDraft, type FullDraft } from "./assemble/from-tables.js";
import { asTables } from "./assemble/load-maps.js";
import type { Context } from "./context.js";
import { noteRounding } from "./network/rounding.js";
import { openSource, type Opened } from "./open/open-source.js";
import { ownOptions, ownSource } from "./open/own-copy.js";
import type { DataSource, ReadOptions, Source } from "./options.js";
import { readNodeTable, readTables } from "./readers/read-tables.js";
import type { NetworkReading, Reading } from "./reading.js";
import { ReadError, Report } from "./report.js";
import { openSiteFiles } from "./sites/site-files.js";

/**
 * Reads a tree from a file's content, in any of the {@link formats}. A cycle is refused. O(size of
 * the file), and O(m log m) for a spanning tree or a map of m edges. The parser libraries are
 * loaded only when needed.
 *
 * @example
 * ```ts
 * const { tree, notes } = await readTree({ name: "pipes.csv", content: "from,to,length\na,b,4" });
 * ```
 * @throws {@link ReadError} with all the problems that were found.
 * @category Read files
 */
export async function readTree(
  source: Source | DataSource,
  options: ReadOptions = {},
): Promise<Reading> {
  const {
    network,
    tree = treeFromNetwork(network),
    ...details
  } = await read(source, options, true);
  return { tree, ...details };
}

/**
 * Reads a network that may have cycles, for `@tree/network`. Of parallel edges it keeps the
 * shortest. All else, and the cost, is as in {@link readTree}.
 *
 * @throws {@link ReadError} with all the problems that were found.
 * @category Read files
 */
export function readNetwork(
  source: Source | DataSource,
  options: ReadOptions = {},
): Promise<NetworkReading> {
  return read(source, options, false);
}

async function read(
  source: Source | DataSource,
  options: ReadOptions,
  asTree: boolean,
): Promise<NetworkReading> {
  const report = new Report(options.spellRemedy);
  try {
    return await runStages(ownSource(source), asTree, { options: ownOptions(options), report });
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw error instanceof TreeError ? report.adopt(error, source.name) : error;
  }
}

async function runStages(
  source: Source | DataSource,
  asTree: boolean,
  given: Context,
): Promise<NetworkReading> {
  const { options, report } = given;
  const opened = await openSource(source, options.format, given);
  const keepCycles = !asTree && (!options.refuseCycles || opened.format === "osm");
  const context = { ...given, keepCycles };
  const built = draftToNetwork(await readFullDraft(opened, context), asTree, context);
  if (built.tree) noteRounding(built.tree, report);
  const { notes, warnings } = report;
  return { ...built, notes, ...(warnings.length > 0 && { warnings }) };
}

/** The tables live only in here, so that their memory is free when the network is built. */
async function readFullDraft(opened: Opened, context: Context): Promise<FullDraft> {
  const { options } = context;
  const tables = await asTables(await readTables(opened, context), context);
  const format = tables.format ?? opened.format;
  // The layers of one file may differ in their system, so its users are read as if from another.
  const nodeFile = options.nodes
    ? await openSource(options.nodes, undefined, context)
    : options.nodeLayer !== undefined
      ? opened
      : undefined;
  const nodes = nodeFile && (await readNodeTable(nodeFile, context));
  const sites = await openSiteFiles(context);
  return tablesToDraft({ ...tables, format }, { nodes, sites }, context);
}
