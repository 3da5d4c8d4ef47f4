import type { NodeIds } from "@tree/graph";
import type { Context } from "../context.js";
import type { Layer } from "../map/layer.js";
import { textOf } from "../open/decode.js";
import type { Opened } from "../open/open-source.js";
import { option, say } from "../remedies.js";
import type { Table, Tables } from "../table/table.js";
import { jsonList, readPlainList } from "./id-list.js";
import { documentOf, readJson, readJsonNodes } from "./json/json.js";
import { readNewick } from "./newick/newick.js";
import { readTextTable } from "./text-table.js";

/** Hands a network's file to the reader of its format. */
export async function readTables(opened: Opened, context: Context): Promise<Tables | Layer> {
  const { name, format, bytes } = opened;
  const { options, report } = context;
  const unused = [
    options.sheet !== undefined && format !== "xlsx" && option("sheet"),
    options.nodeSheet !== undefined && format !== "xlsx" && !options.nodes && option("nodeSheet"),
    options.tree !== undefined && format !== "newick" && format !== "graphml" && option("tree"),
  ].find(Boolean);
  if (unused)
    throw report.fatal(
      "invalid-option",
      name,
      say`${unused} does not apply to the format ${format}. Leave it out.`,
    );

  switch (format) {
    case "table":
      return { edges: await readTextTable(name, bytes, "edges", context) };
    case "xlsx":
      return (await import("./xlsx/xlsx.js")).readXlsx(name, bytes, context);
    case "graphml":
      return (await import("./graphml.js")).readGraphMl(name, textOf(bytes), context);
    case "newick":
      return readNewick(name, textOf(bytes), context);
    case "edgelist":
      return (await import("./networkx-edges.js")).readNetworkxEdges(name, textOf(bytes), context);
    case "epanet":
      return (await import("./epanet/epanet.js")).readEpanet(name, textOf(bytes), context);
    case "shapefile":
      return (await import("./shapefile/shapefile.js")).readShapefile(opened, "edges", context);
    case "json":
    case "geojson":
      return readJson(name, documentOf(opened, report), context);
  }
}

/** The same for a file that holds the nodes alone. */
export async function readNodeTable(opened: Opened, context: Context): Promise<Table | Layer> {
  const { name, format, bytes } = opened;
  if (format === "table") return readTextTable(name, bytes, "nodes", context);
  if (format === "json") return readJsonNodes(name, documentOf(opened, context.report), context);
  if (format === "shapefile")
    return (await import("./shapefile/shapefile.js")).readShapefile(opened, "nodes", context);
  if (format === "xlsx")
    return (await import("./xlsx/xlsx.js")).readXlsxNodes(name, bytes, context);
  throw context.report.fatal(
    "invalid-input",
    name,
    say`${option("nodes")} takes a table or points, but this is ${format}. Give CSV, xlsx, a JSON list of rows, GeoJSON or a shapefile.`,
  );
}

/** A file of sites is a plain list of ids, or else what a file of nodes may be. */
export async function readSiteFile(
  opened: Opened,
  ids: NodeIds,
  context: Context,
): Promise<Table | Layer> {
  const { name, format, bytes, data } = opened;
  if (format === "xlsx" || format === "shapefile") return readNodeTable(opened, context);
  const text = textOf(bytes);
  if (data ?? /^\s*(\{[^]*\}|\[[^]*\])\s*$/.test(text)) {
    const document = documentOf(opened, context.report);
    return jsonList(name, document) ?? readJsonNodes(name, document, context);
  }
  return (
    readPlainList(name, text, ids, context.report) ?? readTextTable(name, bytes, "nodes", context)
  );
}
