import type { Context } from "../context.js";
import { layerOf } from "../map/features.js";
import type { Layer } from "../map/layer.js";
import type { Subject } from "../table/header.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../table/records.js";
import { quoteAll } from "../words.js";

export function isGeoJson(document: Fields): boolean {
  return (
    ["FeatureCollection", "Feature", "GeometryCollection"].includes(cellOf(document.type)) ||
    "coordinates" in document
  );
}

/** Reads a collection of features, one feature, or a bare geometry. */
export function readGeoJson(
  name: string,
  document: Fields,
  subject: Subject,
  context: Context,
): Layer {
  const placeOf = (feature: number): string => `${name}, features[${feature}]`;
  return readFeatures(
    { name, features: featuresOf(document), crs: crsOf(document.crs), placeOf },
    subject,
    context,
  );
}

/**
 * Reads such objects that follow each other in one file. It gives nothing if none of them is GeoJSON.
 *
 * @param lines - The line that each starts on.
 */
export function readGeoJsonSequence(
  name: string,
  items: readonly unknown[],
  lines: readonly number[],
  subject: Subject,
  context: Context,
): Layer | undefined {
  const documents = items.map(fieldsOf);
  if (!documents.some((document) => "type" in document && isGeoJson(document))) return undefined;
  const lineOf: number[] = [];
  const features = documents.flatMap((document, item) =>
    featuresOf(document).map((feature) => (lineOf.push(lines[item]), feature)),
  );
  const systems = Array.from(new Set(documents.flatMap(({ crs }) => crsOf(crs) ?? [])));
  if (systems.length > 1) {
    throw context.report.fatal(
      "invalid-input",
      name,
      `the file mixes the coordinate systems ${quoteAll(systems)}. Export all of it in one.`,
    );
  }
  const placeOf = (feature: number): string => `${name}, line ${lineOf[feature]}`;
  return readFeatures({ name, features, crs: systems.at(0), placeOf }, subject, context);
}

function featuresOf(document: Fields): Fields[] {
  if (isList(document.features)) return document.features.map(fieldsOf);
  return [document.type === "Feature" ? document : { geometry: document }];
}

interface Collection {
  readonly name: string;
  readonly features: readonly Fields[];
  readonly crs: string | undefined;
  readonly placeOf: (feature: number) => string;
}

function readFeatures(
  { name, features, crs, placeOf }: Collection,
  subject: Subject,
  { report }: Context,
): Layer {
  return layerOf(
    {
      name,
      format: "geojson",
      crs,
      impliesDegrees: crs === undefined,
      geometries: features.map(({ geometry }) => geometry),
      idOf: (feature) => cellOf(features[feature].id),
      placeOf,
      tableOf: (chosen, tableName) =>
        recordsTable(
          chosen.map((feature) => fieldsOf(features[feature].properties)),
          { name: tableName, placeOf: (row) => placeOf(chosen[row]) },
          report,
        ),
    },
    subject,
    report,
  );
}

function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

/** Before RFC 7946 a file could name its system: by a name, a link or a code. Many still do. */
function crsOf(crs: unknown): string | undefined {
  if (typeof crs === "string") return crs || undefined;
  const { name, href, code } = fieldsOf(fieldsOf(crs).properties);
  return cellOf(name) || cellOf(href) || (cellOf(code) && `EPSG:${cellOf(code)}`) || undefined;
}
