import type { Context } from "../../context.js";
import type { Layer } from "../../map/layer.js";
import { isFields, isList, type Fields } from "../../table/records.js";
import type { Table, Tables } from "../../table/table.js";
import { quoteAll } from "../../words.js";
import { isGeoJson, readGeoJson } from "../geojson.js";
import { areElements, fromCytoscape } from "./cytoscape.js";
import { isHierarchy } from "./hierarchy.js";
import { readNested } from "./nested.js";
import { listAt, rowsTable } from "./rows.js";
import { readNodeLink } from "./node-link.js";

/** Reads JSON or data in memory, and tells its kind from its keys. */
export function readJson(name: string, document: unknown, context: Context): Tables | Layer {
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
  if (isGeoJson(document)) return readGeoJson(name, document, "edges", context);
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
export function readJsonNodes(name: string, document: unknown, context: Context): Table | Layer {
  if (isFields(document) && isGeoJson(document))
    return readGeoJson(name, document, "nodes", context);
  if (isList(document) || (isFields(document) && "nodes" in document))
    return rowsTable(name, isList(document) ? document : document.nodes, "nodes", context);
  throw context.report.fatal(
    "invalid-input",
    name,
    'this is no list of nodes. Give a list of rows, such as [{"id": "a", "demand": 3}].',
  );
}
