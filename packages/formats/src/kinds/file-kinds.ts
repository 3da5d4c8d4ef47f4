import type { Context } from "../context.js";
import { textOf } from "../open/decode.js";
import { openSource, type Opened } from "../open/open-source.js";
import { isZip, Zip } from "../open/zip.js";
import type { ReadOptions, Source } from "../options.js";
import type { Candidate } from "../readers/choose-layer.js";
import { readJsonDistances } from "../readers/json/distances.js";
import { matricesIn } from "../readers/json/matrices.js";
import { documentOf } from "../readers/json/parse.js";
import { rowsTable } from "../readers/json/rows.js";
import { readNetworkObjects } from "../readers/objects.js";
import { holdsLines } from "../readers/shapefile/shp.js";
import { readTextTable } from "../readers/text-table.js";
import { ReadError, Report } from "../report.js";
import { isFields, isList } from "../table/records.js";
import { only, together, type FileKinds } from "./kind.js";
import { ROWS_SEEN, tableKinds, unlessRefused } from "./table-kinds.js";

const TEXT_SEEN = 1 << 22;
const LINE_END = 10;

export async function kindsOf(source: Source, { encoding }: ReadOptions): Promise<FileKinds> {
  const context = { options: { encoding }, report: new Report() };
  try {
    const found = await kindsIn(await openSource(source, undefined, context), context);
    return found.kinds.length > 0 ? found : { kinds: [], doubt: "It has no rows or features." };
  } catch (error) {
    if (error instanceof ReadError) return { kinds: [], doubt: error.problems.at(-1)?.message };
    throw error;
  }
}

async function kindsIn(opened: Opened, context: Context): Promise<FileKinds> {
  const { name, format, bytes } = opened;
  switch (format) {
    case "table": {
      const start = bytes.subarray(0, bytes.indexOf(LINE_END, TEXT_SEEN) + 1 || bytes.length);
      return tableKinds((subject) => readTextTable(name, start, subject, context), context);
    }
    case "xlsx":
      return workbookKinds(opened, context);
    case "json":
    case "geojson":
      return jsonKinds(opened, context);
    case "shapefile":
      return shapefileKinds(opened, context);
    case "geopackage":
      return geoPackageKinds(opened, context);
    default:
      return only("network");
  }
}

function layerKinds({ hasLines, hasPlaces }: Omit<Candidate, "name">): FileKinds {
  return together(
    [hasLines && only("network"), hasPlaces && only("places")].filter((kinds) => !!kinds),
  );
}

async function workbookKinds({ name, bytes }: Opened, context: Context): Promise<FileKinds> {
  const { filledSheets } = await import("../readers/xlsx/xlsx.js");
  const { sheetTable } = await import("../readers/xlsx/sheet-table.js");
  const parts: FileKinds[] = [];
  for (const tab of await filledSheets(name, bytes, context.report)) {
    const sheet = await tab.read(ROWS_SEEN);
    parts.push(await tableKinds((subject) => sheetTable(name, sheet, subject, context), context));
  }
  // Beside other sheets, a single column holds remarks.
  const tables = parts.filter(({ kinds }) => kinds[0] !== "ids");
  return together(tables.length > 0 ? tables : parts);
}

async function shapefileKinds({ name, bytes }: Opened, { report }: Context): Promise<FileKinds> {
  const kindsOfShp = (shp: Uint8Array): FileKinds => only(holdsLines(shp) ? "network" : "places");
  if (!isZip(bytes)) return kindsOfShp(bytes);
  const zip = new Zip(name, bytes, report);
  const parts: FileKinds[] = [];
  for (const entry of zip.entries.filter(({ path }) => /\.shp$/i.test(path)))
    for await (const start of zip.stream(entry)) {
      parts.push(kindsOfShp(start));
      break;
    }
  return together(parts);
}

async function geoPackageKinds(opened: Opened, context: Context): Promise<FileKinds> {
  const { readLayer, withLayers } = await import("../readers/geopackage/geopackage.js");
  const parts = await withLayers(opened, context.report, (layers) => {
    const drawn = layers.filter(({ hasLines, hasPlaces }) => hasLines || hasPlaces);
    if (drawn.length > 0) return drawn.map(layerKinds);
    const tables = layers.filter(({ isTable, fault }) => isTable && fault === undefined);
    return tables.map((layer) => readLayer(opened.name, layer, "edges", context));
  });
  const found = parts.map(async (part) =>
    "kinds" in part ? part : "columns" in part ? tableKinds(() => part, context) : only("places"),
  );
  return together(await Promise.all(found));
}

async function jsonKinds(opened: Opened, context: Context): Promise<FileKinds> {
  const { name, bytes } = opened;
  // A city's GeoJSON takes seconds to parse, and a search for its types of geometry does not.
  const text = textOf(bytes);
  const hasLines = /"type"\s*:\s*"(Multi)?LineString"/.test(text);
  const hasPlaces = /"type"\s*:\s*"(Multi)?(Point|Polygon)"/.test(text);
  if ((hasLines || hasPlaces) && /"type"\s*:\s*"(Feature|GeometryCollection)"/.test(text))
    return layerKinds({ hasLines, hasPlaces });

  const document = documentOf(opened, context.report);
  if (isList(document) && !document.some((row) => isFields(row) || isList(row))) return only("ids");
  if (isFields(document) && !("elements" in document)) {
    if ("nodes" in document && Object.keys(document).length === 1) return only("places");
    const matrices = matricesIn(document);
    const isFrame = matrices.length === 1 && matrices[0].key === "data";
    if (isFrame) return tableKinds(() => readJsonDistances(name, document, context).edges, context);
    if (matrices.length > 0) return only("distances");
  }
  const network = await unlessRefused(() => readNetworkObjects(opened, context));
  if (network && !("edges" in network))
    return layerKinds({ hasLines: !!network.lines, hasPlaces: !!network.points });
  if (isList(document) && !network?.nodes && network?.edges.fixed?.parent === undefined)
    return tableKinds((subject) => rowsTable(name, document, subject, context), context);
  if (network) return only("network");
  // What is left is a data frame by columns, or else is refused here.
  readJsonDistances(name, document, context);
  return only("distances");
}
