import type { Context } from "../context.js";
import { layerOf } from "../map/features.js";
import type { Layer } from "../map/layer.js";
import type { Subject } from "../table/header.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../table/records.js";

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
  { report }: Context,
): Layer {
  const single = document.type === "Feature" ? document : { geometry: document };
  const features = (isList(document.features) ? document.features : [single]).map(fieldsOf);
  const placeOf = (feature: number): string => `${name}, features[${feature}]`;
  const crs = crsOf(document.crs);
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
