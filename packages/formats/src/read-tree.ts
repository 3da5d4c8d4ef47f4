import { TreeError, type Geometry, type Tree } from "@tree/graph";
import type { Context } from "./context.js";
import { tablesToTree } from "./network/from-tables.js";
import { bytesOf, textOf, toUtf8 } from "./open/decode.js";
import { detectFormat, isZip, unreadableKind } from "./open/detect.js";
import { checkBytes, limits } from "./open/limits.js";
import { formats, type Format, type ReadOptions, type Source } from "./options.js";
import { readJson, readJsonNodes } from "./readers/json.js";
import { readNewick } from "./readers/newick.js";
import { readTextTable } from "./readers/text-table.js";
import { ReadError, Report } from "./report.js";
import type { Table, Tables } from "./table/table.js";
import { quote } from "./words.js";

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
  const report = new Report();
  const context = { options, report };
  try {
    const opened = open(source, options.format, context);
    const tables = await readTables(opened, context);
    const loads =
      options.nodes && (await readNodeTable(open(options.nodes, undefined, context), context));
    const { tree, geometry } = tablesToTree(tables, loads ?? tables.loads, context);
    for (const [subject, unit] of [
      ["Lengths", tree.lengthUnit],
      ["Demands", tree.demand.unit],
    ] as const) {
      if (unit.rounded)
        report.note(
          `${subject} were rounded to multiples of ${unit.size}, so that their sums are exact.`,
        );
    }
    return { tree, geometry, format: tables.format ?? opened.format, notes: report.notes };
  } catch (error) {
    if (error instanceof ReadError || !(error instanceof TreeError)) throw error;
    throw report.fatal(error.code, source.name, error.message);
  }
}

/** A file whose format is known. Text is in UTF-8. */
interface Opened {
  readonly name: string;
  readonly format: Format;
  readonly bytes: Uint8Array;
}

function open(source: Source, chosen: Format | undefined, { options, report }: Context): Opened {
  const { name } = source;
  if (chosen !== undefined && !formats.includes(chosen)) {
    throw report.fatal(
      "invalid-option",
      name,
      `there is no format ${quote(chosen)}. Give --format one of ${formats.join(", ")}.`,
    );
  }
  const raw = bytesOf(source);
  checkBytes(report, name, "the file has", raw.length, limits.tableBytes);
  const kind = unreadableKind(raw);
  if (kind) throw report.fatal("invalid-input", name, kind);

  const isWorkbook = chosen === undefined ? isZip(raw) : chosen === "xlsx";
  const bytes = isWorkbook ? raw : toUtf8(source, report, options.encoding);
  if (bytes.every((byte) => byte <= 32))
    throw report.fatal("empty", name, "the file is empty. Export it again.");
  const format = chosen ?? (isWorkbook ? "xlsx" : detectFormat(name, bytes));
  if (format !== "table") checkBytes(report, name, "the file has", bytes.length, limits.otherBytes);
  return { name, format, bytes };
}

async function readTables({ name, format, bytes }: Opened, context: Context): Promise<Tables> {
  const { options, report } = context;
  const unused = [
    options.sheet !== undefined && format !== "xlsx" && "--sheet",
    options.nodeSheet !== undefined && format !== "xlsx" && !options.nodes && "--node-sheet",
    options.tree !== undefined && format !== "newick" && format !== "graphml" && "--tree",
  ].find(Boolean);
  if (unused)
    throw report.fatal(
      "invalid-option",
      name,
      `${unused} does not apply to the format ${format}. Leave it out.`,
    );

  switch (format) {
    case "table":
      return { edges: await readTextTable(name, bytes, "edges", context) };
    case "xlsx":
      return (await import("./readers/xlsx.js")).readXlsx(name, bytes, context);
    case "graphml":
      return (await import("./readers/graphml.js")).readGraphMl(name, textOf(bytes), context);
    case "newick":
      return readNewick(name, textOf(bytes), context);
    case "json":
    case "geojson":
      return readJson(name, textOf(bytes), context);
  }
}

async function readNodeTable({ name, format, bytes }: Opened, context: Context): Promise<Table> {
  if (format === "table") return readTextTable(name, bytes, "nodes", context);
  if (format === "json") return readJsonNodes(name, textOf(bytes), context.report);
  if (format === "xlsx")
    return (await import("./readers/xlsx.js")).readXlsxNodes(name, bytes, context);
  throw context.report.fatal(
    "invalid-input",
    name,
    `--nodes takes a table, but this is ${format}. Give CSV, xlsx or a JSON list of rows.`,
  );
}
