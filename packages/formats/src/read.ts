import { TreeError, treeFromNetwork } from "@tree/graph";
import type { Context } from "./context.js";
import { linesInTable } from "./map/table-layer.js";
import { tablesToNetwork } from "./assemble/from-tables.js";
import { withTreeLines } from "./map/kept-geometry.js";
import { noteRounding } from "./network/rounding.js";
import { openSource, type Opened } from "./open/open-source.js";
import { mapSites, type DataSource, type ReadOptions, type Source } from "./options.js";
import { readNodeTable, readTables } from "./readers/read-tables.js";
import type { NetworkReading, Reading } from "./reading.js";
import { ReadError, Report } from "./report.js";
import type { Tables } from "./table/table.js";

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
    geometry,
    ...details
  } = await read(source, options, false);
  return { tree, geometry: geometry && withTreeLines(tree, geometry), ...details };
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
  return read(source, options, true);
}

async function read(
  source: Source | DataSource,
  options: ReadOptions,
  keepCycles: boolean,
): Promise<NetworkReading> {
  const report = new Report(options.spellRemedy);
  try {
    return await runStages(source, { options, report, keepCycles });
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw error instanceof TreeError ? report.adopt(error, source.name) : error;
  }
}

async function runStages(source: Source | DataSource, context: Context): Promise<NetworkReading> {
  const { options, report } = context;
  const opened = await openSource(source, options.format, context);
  const open = async (other: Source | DataSource): Promise<Opened> =>
    openSource(other, undefined, context);
  const content = await readTables(opened, context);
  const layer = "edges" in content ? linesInTable(content, context) : content;
  const tables = layer
    ? (await import("./map/to-tables.js")).layerToTables(layer, context)
    : (content as Tables);
  const nodes = options.nodes && (await readNodeTable(await open(options.nodes), context));
  const built = await tablesToNetwork(
    tables,
    { nodes, sites: await mapSites(options.sites, open) },
    context,
  );
  if (built.tree) noteRounding(built.tree, report);
  return { ...built, format: tables.format ?? opened.format, notes: report.notes };
}
