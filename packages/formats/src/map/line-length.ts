/** x and y, or longitude and latitude in degrees. */
export type Vertex = readonly [number, number];

/** The Earth's mean radius, in metres. */
const EARTH_RADIUS = 6_371_008.8;

/** WGS 84, NAD83, NAD27, ETRS89, GDA94, GDA2020 and the other EPSG systems in degrees. */
const IN_DEGREES = /CRS:?8[34]|EPSG\D*(?:[\d.]+:)?(?:4[0-3]\d\d|46\d\d|4490|4979|6318|6668|7844)$/i;

/** Whether coordinates are longitude and latitude: they fit their range, and no other system is named. */
export function isGeographic(
  crs: string | undefined,
  lines: readonly (readonly Vertex[])[],
): boolean {
  if (crs !== undefined && !IN_DEGREES.test(crs)) return false;
  return lines.every((line) => line.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90));
}

/** A line's length: in metres along great circles, or in the plane. */
export function lineLength(vertices: readonly Vertex[], geographic: boolean): number {
  let length = 0;
  for (let i = 1; i < vertices.length; i++) {
    const [[x0, y0], [x1, y1]] = [vertices[i - 1], vertices[i]];
    length += geographic ? greatCircle(vertices[i - 1], vertices[i]) : Math.hypot(x1 - x0, y1 - y0);
  }
  return length;
}

function greatCircle([longitude0, latitude0]: Vertex, [longitude1, latitude1]: Vertex): number {
  const radians = Math.PI / 180;
  const haversine = (degrees: number): number => Math.sin((degrees * radians) / 2) ** 2;
  const narrowing = Math.cos(latitude0 * radians) * Math.cos(latitude1 * radians);
  const part = haversine(latitude1 - latitude0) + narrowing * haversine(longitude1 - longitude0);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(part)));
}
