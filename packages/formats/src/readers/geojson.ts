import type { Context } from "../context.js";
import { layerOf } from "../map/features.js";
import type { Layer } from "../map/layer.js";
import type { Report } from "../report.js";
import type { Subject } from "../table/header.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../table/records.js";

export function isGeoJson(document: Fields): boolean {
  return (
    ["FeatureCollection", "Feature", "GeometryCollection"].includes(cellOf(document.type)) ||
    "coordinates" in document
  );
}

/**
 * Reads a collection of features, one feature, or a bare geometry.
 *
 * @param features - The collection's features, if they are parsed apart from it.
 */
export function readGeoJson(
  name: string,
  document: Fields,
  subject: Subject,
  { report }: Context,
  features: Iterable<unknown> = featuresOf(document),
): Layer {
  return readFeatures({ name, crs: crsOf(document.crs) }, features, subject, report);
}

/**
 * Reads such objects that follow each other in one file. It gives nothing if the file starts with others.
 *
 * @param lines - The line that each starts on.
 */
export function readGeoJsonSequence(
  name: string,
  items: () => Iterable<unknown>,
  lines: readonly number[],
  subject: Subject,
  { report }: Context,
): Layer | undefined {
  // A line of remarks may come first. It is then refused, and does not make a table of the map.
  const [one, two] = items();
  const first = [one, two].map(fieldsOf).find((item) => "type" in item && isGeoJson(item));
  if (!first) return undefined;
  const crs = crsOf(first.crs);
  const lineOf: number[] = [];
  function* features(): Generator {
    let item = 0;
    for (const document of items()) {
      const line = lines[item++];
      if ((crsOf(fieldsOf(document).crs) ?? crs) !== crs) {
        throw report.fatal(
          "invalid-input",
          `${name}, line ${line}`,
          "the coordinate system is not that of the first line. Export all features in one system.",
        );
      }
      for (const feature of featuresOf(fieldsOf(document))) {
        lineOf.push(line);
        yield feature;
      }
    }
  }
  return readFeatures({ name, crs, lineOf }, features(), subject, report);
}

function featuresOf(document: Fields): readonly unknown[] {
  if (isList(document.features)) return document.features;
  return [document.type === "Feature" ? document : { geometry: document }];
}

/** The layer keeps this function's scope alive, so the features are only passed through it. */
function readFeatures(
  { name, crs, lineOf }: { name: string; crs: string | undefined; lineOf?: readonly number[] },
  features: Iterable<unknown>,
  subject: Subject,
  report: Report,
): Layer {
  const properties: Fields[] = [];
  const ids: unknown[] = [];
  const placeOf = (feature: number): string =>
    lineOf ? `${name}, line ${lineOf[feature]}` : `${name}, features[${feature}]`;
  return layerOf(
    {
      name,
      format: "geojson",
      crs,
      impliesDegrees: crs === undefined,
      geometries: geometriesOf(features, properties, ids),
      idOf: (feature) => cellOf(ids[feature]),
      placeOf,
      tableOf: (chosen, tableName) =>
        recordsTable(
          Array.from(chosen, (feature) => properties[feature]),
          { name: tableName, placeOf: (row) => placeOf(chosen[row]) },
          report,
        ),
    },
    subject,
    report,
  );
}

/** Gives each feature's geometry, and sets its properties and its id aside. */
function* geometriesOf(
  features: Iterable<unknown>,
  properties: Fields[],
  ids: unknown[],
): Generator {
  for (const item of features) {
    const feature = fieldsOf(item);
    properties.push(fieldsOf(feature.properties));
    ids.push(feature.id);
    yield feature.geometry;
  }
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
