import { Columns } from "../columns/columns.js";
import { withTagColumns } from "../columns/tag-columns.js";
import type { Context } from "../context.js";
import type { DrawnTables } from "../map/drawn-tables.js";
import type { Layer } from "../map/layer.js";
import type { Role } from "../table/column-names.js";
import type { Table, Tables } from "../table/table.js";

/** The code for maps, which is loaded only once a file turns out to be one. */
export function loadMaps(): Promise<typeof import("../map/index.js")> {
  return import("../map/index.js");
}

/** What a reader gave, as tables. A table is a map if it has geometries, and no columns for the edges' ends. */
export async function asTables(content: Tables | Layer, context: Context): Promise<DrawnTables> {
  if (!("edges" in content)) return (await loadMaps()).layerToTables(content, context);
  const { edges, nodes } = content;
  const { from, to, parent } = context.options;
  const columns = new Columns(edges, context, []);
  const geometry = columns.find("geometry");
  const has = (role: Role): boolean => columns.candidates(role).length > 0;
  const namesEnds = (from ?? to ?? parent) !== undefined || (has("from") && has("to"));
  if (geometry < 0 || nodes || namesEnds || has("parent"))
    return { ...content, edges: withTagColumns(edges, context) };
  const { geometriesAsLayer, layerToTables } = await loadMaps();
  return layerToTables(geometriesAsLayer(edges, geometry, context), context);
}

/** Whether a table's rows may be points: by x and y, or by a geometry. */
export function hasCoordinates(table: Table, context: Context): boolean {
  const columns = new Columns(table, context, []);
  return columns.find("geometry") >= 0 || (columns.find("x") >= 0 && columns.find("y") >= 0);
}
