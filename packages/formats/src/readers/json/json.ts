import type { Context } from "../../context.js";
import type { Layer } from "../../map/layer.js";
import { textOf } from "../../open/decode.js";
import { checkItems } from "../../open/limits.js";
import type { Opened } from "../../open/open-source.js";
import type { Report } from "../../report.js";
import { isFields, isList, type Fields } from "../../table/records.js";
import type { Table, Tables } from "../../table/table.js";
import { lineAt, quoteAll, reasonOf } from "../../words.js";
import { areElements, fromCytoscape } from "./cytoscape.js";
import { isHierarchy } from "./hierarchy.js";
import { isGeoJson } from "./is-geojson.js";
import { readNested } from "./nested.js";
import { listAt, rowsTable } from "./rows.js";
import { readNodeLink } from "./node-link.js";

/** Reads JSON or data in memory, and tells its kind from its keys. */
export async function readJson(
  name: string,
  document: unknown,
  context: Context,
): Promise<Tables | Layer> {
  const { options, report } = context;
  const asNested = (roots: readonly Fields[]): Tables =>
    readNested(name, roots, report, options.nodes ? undefined : options.id);
  const asCytoscape = (elements: unknown, directed?: unknown): Tables =>
    readNodeLink(name, { ...fromCytoscape(name, elements, report), directed }, report);
  if (isList(document)) {
    if (areElements(document)) return asCytoscape(document);
    if (!document.some(hasChildren)) return { edges: rowsTable(name, document, "edges", context) };
    return asNested(rootsOf(listAt(name, "rows", document, report), document));
  }
  if (!isFields(document))
    throw report.fatal(
      "invalid-input",
      name,
      "the JSON is a single value. Give an object or a list.",
    );
  if (isGeoJson(document))
    return (await import("../geojson.js")).readGeoJson(name, document, "edges", context);
  if ("children" in document || isHierarchy(document)) return asNested([document]);
  if (areElements(document.edges)) return asCytoscape(document);
  if ("nodes" in document || "edges" in document || "links" in document)
    return readNodeLink(name, document, report);
  if ("elements" in document) return asCytoscape(document.elements, document.directed);
  if ("name" in document || "id" in document) return asNested([document]);
  throw report.fatal(
    "invalid-input",
    name,
    `the data has the keys ${quoteAll(Object.keys(document)) || "(none)"}, and so is no network. Give "nodes" and "edges", nested "children", a list of rows, or GeoJSON.`,
  );
}

function hasChildren(row: unknown): boolean {
  return isFields(row) && isList(row.children) && row.children.some(isFields);
}

/** A list in memory may hold the children too, as the `descendants()` of a hierarchy do. */
function rootsOf(rows: readonly Fields[], originals: readonly unknown[]): Fields[] {
  const children = new Set(rows.flatMap((row) => (isList(row.children) ? row.children : [])));
  const roots = rows.filter((_, index) => !children.has(originals[index]));
  return roots.length > 0 ? roots : rows.slice(0, 1);
}

/** Reads JSON that holds the nodes alone: a list of rows, an object with one, or GeoJSON. */
export async function readJsonNodes(
  name: string,
  document: unknown,
  context: Context,
): Promise<Table | Layer> {
  if (isFields(document) && isGeoJson(document))
    return (await import("../geojson.js")).readGeoJson(name, document, "nodes", context);
  if (isList(document) || (isFields(document) && "nodes" in document))
    return rowsTable(name, isList(document) ? document : document.nodes, "nodes", context);
  throw context.report.fatal(
    "invalid-input",
    name,
    'this is no list of nodes. Give a list of rows, such as [{"id": "a", "demand": 3}].',
  );
}

/** What a JSON file holds, or the data that was given in its place. A list of features becomes a collection. */
export function documentOf({ name, bytes, data }: Opened, report: Report): unknown {
  const document = data ? plainData(data) : parseJson(name, textOf(bytes), report);
  const isFeature = (item: unknown): boolean =>
    isFields(item) && item.type === "Feature" && "geometry" in item;
  return isList(document) && isFeature(document[0]) && document.every(isFeature)
    ? { type: "FeatureCollection", features: document }
    : document;
}

/** An object with its own way to become JSON, such as a graph of graphology, is asked for that data. */
function plainData(data: object): unknown {
  return "toJSON" in data && typeof data.toJSON === "function"
    ? (data as { toJSON(): unknown }).toJSON()
    : data;
}

export function parseJson(name: string, text: string, report: Report): unknown {
  checkItems(report, name, text, "{");
  try {
    return JSON.parse(keepLongIntegers(text));
  } catch (error) {
    const reason = reasonOf(error);
    const place = faultOffset(text, reason);
    throw report.fatal(
      "invalid-input",
      place < 0 ? name : `${name}, line ${lineAt(text, place)}`,
      `this is not valid JSON (${reason.replace(/\s+/g, " ")}). Correct it: JSON has no comments, no trailing commas and no NaN.`,
    );
  }
}

/** Engines tell either the offset of a fault, or the ten characters before it. */
function faultOffset(text: string, reason: string): number {
  const position = /position (\d+)/.exec(reason)?.[1];
  if (position !== undefined) return Number(position);
  const [, cut, excerpt] = /, (\.\.\.|)"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(reason) ?? [];
  const start = excerpt ? text.indexOf(excerpt) : -1;
  return start >= 0 && cut ? start + 10 : start;
}

/** Ids of 16 digits or more would be rounded, and might merge, so they are put in quotes. */
function keepLongIntegers(text: string): string {
  if (!/[:[,]\s*-?\d{16,}\s*[,\]}]/.test(text)) return text;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[\d.eE+-]+/g, (token) =>
    /^-?\d{16,}$/.test(token) ? `"${token}"` : token,
  );
}
