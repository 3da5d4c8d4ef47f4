import { TreeError, treeFromNetwork, type Geometry, type Tree } from "@tree/graph";
import type { Context } from "./context.js";
import { tablesToNetwork, type ReadNetwork } from "./network/from-tables.js";
import { withTreeLines } from "./network/geometry.js";
import { openSource } from "./open/open-source.js";
import type { Format, ReadOptions, Source } from "./options.js";
import { readNodeTable, readTables } from "./readers/read-tables.js";
import { ReadError, Report } from "./report.js";

/** A network that has been read. */
export interface Reading {
  /** The network. */
  readonly tree: Tree;
  /** Its coordinates, if every node has them. */
  readonly geometry?: Geometry;
  /** The format that it was read as. */
  readonly format: Format;
  /** Which columns were used, and all that was assumed, merged or dropped. Show these to the user. */
  readonly notes: readonly string[];
}

/**
 * Reads a network from a file's content, in any of the {@link formats}. O(size of the file), and
 * O(m log m) for a spanning tree of m edges. The parser libraries are loaded only when needed.
 *
 * @example
 * ```ts
 * const { tree, notes } = await readTree({ name: "pipes.csv", content: "from,to,length\na,b,4" });
 * ```
 * @throws {@link ReadError} with all the problems that were found.
 */
export async function readTree(source: Source, options: ReadOptions = {}): Promise<Reading> {
  const report = new Report(options.spellRemedy);
  try {
    const read = await runStages(source, { options, report });
    const tree = read.tree ?? treeFromNetwork(read.network);
    noteRounding(tree, report);
    const geometry = read.geometry && withTreeLines(tree, read.geometry);
    return { tree, geometry, format: read.format, notes: report.notes };
  } catch (error) {
    if (error instanceof ReadError || !(error instanceof TreeError)) throw error;
    throw report.fatal(error.code, source.name, error.wording);
  }
}

async function runStages(
  source: Source,
  context: Context,
): Promise<ReadNetwork & { format: Format }> {
  const { format, nodes } = context.options;
  const opened = openSource(source, format, context);
  const tables = await readTables(opened, context);
  const loads = nodes && (await readNodeTable(openSource(nodes, undefined, context), context));
  const read = tablesToNetwork(tables, loads ?? tables.loads, context);
  return { ...read, format: tables.format ?? opened.format };
}

function noteRounding({ lengthUnit, demand }: Tree, report: Report): void {
  for (const [subject, { rounded, size }] of [
    ["Lengths", lengthUnit],
    ["Demands", demand.unit],
  ] as const) {
    if (rounded)
      report.note(`${subject} were rounded to multiples of ${size}, so that their sums are exact.`);
  }
}
