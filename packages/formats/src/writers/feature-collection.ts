import type { Geometry } from "@tree/graph";

/** GeoJSON's own system, by a name or as well-known text. It needs no mention. */
const WGS_84 = /^\s*GEOGCR?S\["(GCS_)?WGS[ _](19)?84"|^[^[]*(CRS:?84|\b4326)$/i;

/** Features as GeoJSON, one a line. The coordinates' system is named unless it is WGS 84. */
export function* featureCollection(
  features: Iterable<object>,
  { crs, geographic }: Pick<Geometry, "crs" | "geographic">,
  credit: string | undefined,
): Generator<string> {
  // GDAL takes a shapefile's well-known text in the place of a name.
  const system =
    crs === undefined || (geographic && WGS_84.test(crs))
      ? ""
      : `"crs":${JSON.stringify({ type: "name", properties: { name: crs } })},`;
  const source = credit ? `"credit":${JSON.stringify(credit)},` : "";
  yield `{"type":"FeatureCollection",${system}${source}"features":[`;
  let separator = "";
  for (const feature of features) {
    yield `${separator}\n${JSON.stringify({ type: "Feature", ...feature })}`;
    separator = ",";
  }
  yield "\n]}\n";
}
