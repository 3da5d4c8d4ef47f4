import { cellOf, type Fields } from "../../table/records.js";

/** Tells GeoJSON without loading the code for maps. */
export function isGeoJson(document: Fields): boolean {
  return (
    ["FeatureCollection", "Feature", "GeometryCollection"].includes(cellOf(document.type)) ||
    "coordinates" in document
  );
}
