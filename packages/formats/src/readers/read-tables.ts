import type { Context } from "../context.js";
import type { Layer } from "../map/layer.js";
import { textOf } from "../open/decode.js";
import type { Opened } from "../open/open-source.js";
import { isZip } from "../open/zip.js";
import { option, say } from "../remedies.js";
import type { ReadError } from "../report.js";
import type { Table, Tables } from "../table/table.js";
import type { Use } from "./choose-layer.js";
import { readPlainList } from "./id-list.js";
import { readNewick } from "./newick/newick.js";
import { readTextTable } from "./text-table.js";

const POINT_FORMATS = "Give CSV, xlsx, a JSON list of rows, GeoJSON, a shapefile or a GeoPackage.";

/** Hands a network's file to the reader of its format. */
export async function readTables(opened: Opened, context: Context): Promise<Tables | Layer> {
  const { name, format, bytes } = opened;
  refuseUnusedOptions(opened, context);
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
    case "geopackage": {
      const layer = await readLayered(opened, "edges", context);
      return "columns" in layer ? { edges: layer } : layer;
    }
    case "osm":
      return (await import("./osm/osm.js")).readOsm(opened, context);
    case "json":
    case "geojson":
      return (await import("./objects.js")).readNetworkObjects(opened, context);
  }
}

/** The same for a file that holds the nodes alone. */
export async function readNodeTable(opened: Opened, context: Context): Promise<Table | Layer> {
  const { name, format, bytes } = opened;
  const { options, report } = context;
  if (options.nodeLayer !== undefined && !hasLayers(opened))
    throw doesNotApply("nodeLayer", opened, context);
  if (format === "table") return readTextTable(name, bytes, "nodes", context);
  if (format === "json")
    return (await import("./objects.js")).readNodeObjects(opened, "nodes", context);
  if (format === "shapefile" || format === "geopackage")
    return readLayered(opened, "nodes", context);
  if (format === "xlsx")
    return (await import("./xlsx/xlsx.js")).readXlsxNodes(name, bytes, context);
  throw report.fatal(
    "invalid-input",
    name,
    say`${option("nodes")} takes a table or points, but this is ${format}. ${POINT_FORMATS}`,
  );
}

/** A file of sites is a plain list of ids, or else what a file of nodes may be. */
export async function readSiteFile(
  opened: Opened,
  isKnown: (id: string) => boolean,
  context: Context,
): Promise<Table | Layer> {
  const { name, format, bytes, data } = opened;
  if (format === "shapefile" || format === "geopackage")
    return readLayered(opened, "sites", context);
  if (format === "xlsx")
    return (await import("./xlsx/xlsx.js")).readXlsxNodes(name, bytes, context);
  if (format === "osm")
    throw context.report.fatal(
      "invalid-input",
      name,
      `only streets are read from OpenStreetMap, and no sites. ${POINT_FORMATS}`,
    );
  const text = textOf(bytes);
  if (data ?? /^\s*(\{[^]*\}|\[[^]*\])\s*$/.test(text))
    return (await import("./objects.js")).readNodeObjects(opened, "sites", context);
  return (
    readPlainList(name, text, isKnown, context.report) ??
    readTextTable(name, bytes, "nodes", context)
  );
}

async function readLayered(opened: Opened, use: Use, context: Context): Promise<Table | Layer> {
  return opened.format === "shapefile"
    ? (await import("./shapefile/shapefile.js")).readShapefile(opened, use, context)
    : (await import("./geopackage/geopackage.js")).readGeoPackage(opened, use, context);
}

function hasLayers({ format, bytes }: Opened): boolean {
  return format === "geopackage" || (format === "shapefile" && isZip(bytes));
}

function refuseUnusedOptions(opened: Opened, context: Context): void {
  const { format } = opened;
  const { options } = context;
  const applies = {
    sheet: format === "xlsx",
    nodeSheet: format === "xlsx" || options.nodes !== undefined,
    tree: format === "newick" || format === "graphml",
    layer: hasLayers(opened),
    nodeLayer: hasLayers(opened) || options.nodes !== undefined,
    travel: format === "osm",
    speed: format === "osm" || options.speed?.length === 0,
  };
  for (const [name, isUsed] of Object.entries(applies))
    if (!isUsed && options[name as keyof typeof applies] !== undefined)
      throw doesNotApply(name, opened, context);
}

function doesNotApply(unused: string, { name, format }: Opened, { report }: Context): ReadError {
  return report.fatal(
    "invalid-option",
    name,
    say`${option(unused)} does not apply to the format ${format}. Leave it out.`,
  );
}
