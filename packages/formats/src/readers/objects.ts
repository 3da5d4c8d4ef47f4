import type { Context } from "../context.js";
import type { Layer } from "../map/layer.js";
import { textOf } from "../open/decode.js";
import type { Opened } from "../open/open-source.js";
import type { Subject } from "../table/header.js";
import { isFields } from "../table/records.js";
import type { Table, Tables } from "../table/table.js";
import type { Use } from "./choose-layer.js";
import { isGeoJson, readGeoJson, readGeoJsonSequence } from "./geojson.js";
import { jsonList } from "./id-list.js";
import { sliceJson } from "./json-slices.js";
import { readJson, readJsonNodes } from "./json/json.js";
import { documentOf } from "./json/parse.js";

const HEAD_BYTES = 1 << 16;

/** Reads a network from JSON, GeoJSON or data in memory. */
export function readNetworkObjects(opened: Opened, context: Context): Tables | Layer {
  return (
    inSlices(opened, "edges", context) ??
    readJson(opened.name, documentOf(opened, context.report), context)
  );
}

/** The same for users or sites. Sites may also be a plain list of ids. */
export function readNodeObjects(opened: Opened, use: Use, context: Context): Table | Layer {
  const layer = inSlices(opened, "nodes", context);
  if (layer) return layer;
  const document = documentOf(opened, context.report);
  const list = use === "sites" ? jsonList(opened.name, document) : undefined;
  return list ?? readJsonNodes(opened.name, document, context);
}

/** Parsed whole, a map's coordinates would take many times the memory of its file. */
function inSlices(
  { name, bytes, lines }: Opened,
  subject: Subject,
  context: Context,
): Layer | undefined {
  if (lines) {
    const list = sliceJson(name, bytes, undefined, context);
    return list && readGeoJsonSequence(name, () => list.items(), lines, subject, context);
  }
  const hasFeatures = textOf(bytes, 0, HEAD_BYTES).includes('"features"');
  const collection = hasFeatures ? sliceJson(name, bytes, "features", context) : undefined;
  return isFields(collection?.shell) && isGeoJson(collection.shell)
    ? readGeoJson(name, collection.shell, subject, context, collection.items())
    : undefined;
}
