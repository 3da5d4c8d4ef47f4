import type { Report } from "../../report.js";
import { cellOf } from "../../table/records.js";
import { limits } from "../../open/limits.js";
import type { Candidate } from "../choose-layer.js";
import { identifier, type Database } from "./database.js";
import { GeometryReader } from "./geometry.js";

/** A table of a GeoPackage that holds features or plain rows. */
export interface Content extends Candidate {
  readonly database: Database;
  readonly table: string;
  /** The column with the geometries, if it has one. */
  readonly geometry: string | undefined;
  /** The number that the file gives its coordinate system. */
  readonly system: string;
  /** Why it cannot be queried, if it cannot. */
  readonly fault: string | undefined;
}

/** A plane with no place on the globe, in well-known text. */
const CARTESIAN = 'LOCAL_CS["Undefined Cartesian SRS"]';
const LINE_TYPES = /^(MULTI)?(LINESTRING|CURVE)$|^(CIRCULARSTRING|COMPOUNDCURVE)$/i;
const PLACE_TYPES = /POINT|POLYGON|SURFACE/i;
/** QGIS keeps the layers' colours in this one. */
const STYLES = "layer_styles";

/**
 * The layers of a GeoPackage, without its pictures and tiles.
 *
 * @param prefix - Goes before the layers' names.
 */
export function contentsOf(database: Database, prefix: string, report: Report): Content[] {
  const hasFeatures = database.first(
    "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns' COLLATE NOCASE",
  );
  const geometryOf = (table: string): string[] | undefined =>
    hasFeatures &&
    database
      .first(
        "SELECT column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
        table,
      )
      ?.map(cellOf);
  const tables = database.rows(
    "SELECT table_name FROM gpkg_contents WHERE lower(data_type) IN ('features', 'attributes', 'aspatial') ORDER BY 1",
  );
  return Array.from(tables, ([table]) => cellOf(table))
    .filter((table) => table !== STYLES)
    .map((table) => {
      const [geometry, type = "", system = ""] = geometryOf(table) ?? ([] as undefined[]);
      const fault = database.faultOf(table);
      const layer = { name: prefix + table, database, table, geometry, system, fault };
      const isFilled =
        fault !== undefined || database.first(`SELECT 1 FROM ${identifier(table)}`) !== undefined;
      const hasLines = isFilled && LINE_TYPES.test(type);
      const hasPlaces = isFilled && PLACE_TYPES.test(type);
      return isFilled && fault === undefined && geometry !== undefined && !hasLines && !hasPlaces
        ? { ...layer, ...survey(database, table, geometry, report) }
        : { ...layer, hasLines, hasPlaces, isTable: isFilled && geometry === undefined };
    });
}

/** What a layer has that is declared to take any geometry. */
function survey(
  database: Database,
  table: string,
  geometry: string,
  report: Report,
): Omit<Candidate, "name"> {
  const reader = new GeometryReader((code, text) => {
    throw report.fatal(code, `${database.name}, layer ${JSON.stringify(table)}`, text);
  });
  const found = { hasLines: false, hasPlaces: false };
  for (const [blob] of database.rows(
    `SELECT ${identifier(geometry)} FROM ${identifier(table)} LIMIT ${limits.items}`,
  )) {
    const { points, lines, polygons } = reader.read(blob);
    found.hasLines ||= lines.length > 0;
    found.hasPlaces ||= points.length + polygons.length > 0;
    if (found.hasLines && found.hasPlaces) break;
  }
  return found;
}

/** A layer's coordinate system: its definition with its code, or else the one that the file has. */
export function crsOf({ database, system }: Content): string | undefined {
  const [organization = "", code = "", definition = ""] =
    database
      .first(
        "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?",
        system,
      )
      ?.map((value) => cellOf(value).trim()) ?? [];
  // The standard keeps -1 for a plane and 0 for degrees that are not known. GDAL has 99999 for any system.
  if (Number(system) === -1) return CARTESIAN;
  if (!(Number(system) > 0) || /^\w+\["Undefined /i.test(definition)) return undefined;
  const isEpsg = /^epsg$/i.test(organization);
  if (!definition.endsWith("]")) return isEpsg ? `EPSG:${code}` : newerDefinition(database, system);
  const hasCode = /(AUTHORITY|ID)\[[^[\]]*\]\s*\]$/i.test(definition);
  return isEpsg && !hasCode
    ? `${definition.slice(0, -1)},AUTHORITY["EPSG","${code}"]]`
    : definition;
}

/** A system that the first version of well-known text cannot express is in a column of an extension. */
function newerDefinition(database: Database, system: string): string | undefined {
  const row = database.first("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?", system);
  return row?.map(cellOf).find((text) => /^[A-Z]+CRS\[/.test(text));
}
