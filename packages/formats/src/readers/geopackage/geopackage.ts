import type { SqlValue } from "sql.js";
import type { Context } from "../../context.js";
import { layerOf } from "../../map/features.js";
import type { Layer } from "../../map/layer.js";
import { checkBytes, CUT_IT, limits } from "../../open/limits.js";
import type { Opened } from "../../open/open-source.js";
import { isZip, Zip } from "../../open/zip.js";
import type { Report } from "../../report.js";
import { cellOf } from "../../table/records.js";
import { indexedTable, type Table } from "../../table/table.js";
import { counted, quote } from "../../words.js";
import { chooseLayer, fittingLayers, type Use } from "../choose-layer.js";
import { contentsOf, crsOf, type Content } from "./contents.js";
import { Database, identifier } from "./database.js";
import { asGeoJson, GeometryReader } from "./geometry.js";

/** What programs call the key that they number the rows with. */
const ROW_NUMBER = /^(ogc_)?fid$|^objectid$/i;
const ROWS_PER_PROGRESS = 1 << 14;

/** Reads one layer of a GeoPackage, or of those in a zip. A layer without geometry is a table. */
export function readGeoPackage(opened: Opened, use: Use, context: Context): Promise<Layer | Table> {
  return withLayers(opened, context.report, (layers) => {
    const content = chooseSoundLayer(opened.name, layers, use, context);
    const file = content.database.name;
    const name = layers.length > 1 ? `${file}, layer ${quote(content.table)}` : file;
    return readLayer(name, content, use, context);
  });
}

/** A layer that cannot be queried is in the way only if it is asked for, or if no other fits. */
function chooseSoundLayer(
  file: string,
  layers: readonly Content[],
  use: Use,
  context: Context,
): Content {
  const { options, report } = context;
  const faultOf = ({ name, fault }: Content): string =>
    `layer ${quote(name)} cannot be read. SQLite says ${JSON.stringify(fault)}. If it is a view, save it as a layer of its own in the program that made it.`;
  const isNamed =
    use !== "sites" && (use === "edges" ? options.layer : options.nodeLayer) !== undefined;
  const sound = layers.filter(({ fault }) => fault === undefined);
  const passesOver = !isNamed && fittingLayers(sound, use).length > 0;
  for (const layer of passesOver ? layers : [])
    if (layer.fault !== undefined) report.warn(`In ${file}, the ${faultOf(layer)}`);
  const chosen = chooseLayer(file, passesOver ? sound : layers, use, context);
  if (chosen.fault === undefined) return chosen;
  throw report.fatal("invalid-input", file, `the ${faultOf(chosen)}`);
}

/** Keeps a GeoPackage open while its layers are used. */
export async function withLayers<Result>(
  opened: Opened,
  report: Report,
  use: (layers: readonly Content[]) => Result,
): Promise<Result> {
  const files = await unzip(opened, report);
  const databases: Database[] = [];
  try {
    const contents: Content[][] = [];
    for (const { path, bytes } of files) {
      const database = await Database.open(
        path ? `${opened.name}/${path}` : opened.name,
        bytes,
        report,
      );
      databases.push(database);
      contents.push(contentsOf(database, files.length > 1 ? `${path}/` : "", report));
    }
    const layers = contents.flat();
    if (layers.length > 0) return use(layers);
    throw report.fatal(
      "empty",
      opened.name,
      "the GeoPackage has no layer of features, and tiles or rasters cannot be read. Give one with lines, points or polygons.",
    );
  } finally {
    for (const database of databases) database.close();
  }
}

async function unzip(
  { name, bytes }: Opened,
  report: Report,
): Promise<{ path: string; bytes: Uint8Array }[]> {
  if (!isZip(bytes)) return [{ path: "", bytes }];
  const zip = new Zip(name, bytes, report);
  const entries = zip.entries.filter(({ path }) => /\.gpkg$/i.test(path));
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  checkBytes(report, name, "the GeoPackage unpacks to", size, limits.cityBytes, CUT_IT.geopackage);
  const files = [];
  for (const entry of entries) files.push({ path: entry.path, bytes: await zip.unpack(entry) });
  return files;
}

export function readLayer(
  name: string,
  content: Content,
  use: Use,
  context: Context,
): Layer | Table {
  const { options, report } = context;
  const { database, table, geometry } = content;
  const { key, columns } = columnsOf(content, context);
  const count = Number(
    database.first(
      `SELECT count(*) FROM (SELECT 1 FROM ${identifier(table)} LIMIT ${limits.items + 1})`,
    )?.[0],
  );
  if (count > limits.items)
    throw report.fatal(
      "too-large",
      name,
      `the layer has more than the limit of ${limits.items} features. ${CUT_IT.geopackage}`,
    );

  const keys: SqlValue[] = [];
  const cells = columns.map((): SqlValue[] => []);
  const placeOf = (feature: number): string =>
    `${name}, feature ${cellOf(keys[feature]) || feature + 1}`;
  const selected = [geometry, key, ...columns].map((column) =>
    column === undefined ? "NULL" : exactly(column),
  );
  function* blobs(): Generator<SqlValue> {
    for (const row of database.rows(`SELECT ${selected.join(", ")} FROM ${identifier(table)}`)) {
      if (keys.push(row[1]) % ROWS_PER_PROGRESS === 0)
        options.onProgress?.(name, keys.length / count);
      cells.forEach((values, column) => values.push(asCell(row[column + 2])));
      yield row[0];
    }
  }
  const tableOf = (features: ArrayLike<number>, tableName: string): Table =>
    indexedTable(
      {
        name: tableName,
        columns: columns.map((column) => column.normalize()),
        rowLimit: features.length,
        isNumber: (row, column) => typeof cells[column][features[row]] === "number",
        placeOf: (row) => placeOf(features[row]),
      },
      (row, column) => cellOf(cells[column][features[row]]),
    );
  if (geometry === undefined)
    return tableOf(
      Array.from(blobs(), (_, row) => row),
      name,
    );

  const reader = new GeometryReader((code, text) => {
    throw report.fatal(code, placeOf(keys.length - 1), text);
  });
  function* geometries(): Generator<object> {
    for (const blob of blobs()) yield asGeoJson(reader.read(blob));
  }
  const crs = crsOf(content);
  if (!crs) report.note(`${name} does not say what its coordinate system is.`);
  const features = { name, crs, geometries: geometries(), placeOf, tableOf };
  const layer = layerOf(features, use === "edges" ? use : "nodes", report);
  if (reader.curved > 0)
    report.note(
      `${name} has arcs in ${counted(reader.curved, "feature")}. They were drawn in straight pieces of at most one degree.`,
    );
  return layer;
}

/** The key that only numbers the rows is no property, unless the user names it: it would be taken for an id. */
function columnsOf(
  { database, table, geometry }: Content,
  { options }: Context,
): { key?: string; columns: string[] } {
  const all = Array.from(database.rows("SELECT name, pk FROM pragma_table_xinfo(?)", table));
  const key = all.find(([, isKey]) => isKey)?.map(cellOf)[0];
  const named = [
    options.id,
    options.label,
    ...(options.skip ?? []).map((rule) => rule.split("=")[0]),
  ];
  const isHidden = (column: string): boolean =>
    column.toLowerCase() === geometry?.toLowerCase() ||
    (column === key &&
      ROW_NUMBER.test(column) &&
      !named.some((name) => name?.toLowerCase() === column.toLowerCase()));
  return { key, columns: all.map(([name]) => cellOf(name)).filter((column) => !isHidden(column)) };
}

/** Selects a column so that a long id is not rounded. */
function exactly(column: string): string {
  const value = identifier(column);
  const most = Number.MAX_SAFE_INTEGER;
  return `iif(typeof(${value}) = 'integer' AND ${value} NOT BETWEEN -${most} AND ${most}, CAST(${value} AS TEXT), ${value})`;
}

function asCell(value: SqlValue): SqlValue {
  if (value instanceof Uint8Array) return "(binary data)";
  return typeof value === "string" ? value.trim().normalize() : value;
}
