import { parseShp } from "shpjs";
import { limits } from "../../open/limits.js";
import type { Report } from "../../report.js";

// The layout is that of the ESRI Shapefile Technical Description (1998).
const HEADER = 100;
const FILE_CODE = 9994;
const RECORD_HEADER = 8;
const [POINT, POLYLINE, POLYGON, MULTIPOINT] = [1, 3, 5, 8];
/** A type with heights is 10 more, and one with measures 20 more. */
const TYPES = [POINT, POLYLINE, POLYGON, MULTIPOINT].flatMap((type) => [
  type,
  type + 10,
  type + 20,
]);

export function holdsLines(shp: Uint8Array): boolean {
  return shp[32] % 10 === POLYLINE;
}

/** Each record's geometry, in GeoJSON's form. */
export function readShp(name: string, shp: Uint8Array, report: Report): unknown[] {
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  const damaged = (fault: string): never => {
    throw report.fatal(
      "invalid-input",
      name,
      `the shapefile is damaged: ${fault}. Copy or export it again.`,
    );
  };
  if (shp.length < HEADER || view.getInt32(0) !== FILE_CODE) damaged("it has no header");
  const [size, type] = [2 * view.getUint32(24), view.getInt32(32, true)];
  if (size > shp.length) damaged(`it should have ${size} bytes, and has ${shp.length}`);
  if (size <= HEADER)
    throw report.fatal("empty", name, "the shapefile has no shapes. Export it again.");
  if (!TYPES.includes(type)) {
    throw report.fatal(
      "invalid-input",
      name,
      `the shapefile has the shape type ${type}. Export it as points, lines or polygons.`,
    );
  }

  // The library stops in silence at a record that is cut short, and trusts the counts in it.
  for (let at = HEADER, record = 1; at < size; record++) {
    const start = at + RECORD_HEADER;
    at = start + 4 > size ? Infinity : start + 2 * view.getUint32(at + 4);
    if (at > size || !isSound(view, start, at - start, type)) damaged(`record ${record} is broken`);
    if (record > limits.items) {
      throw report.fatal(
        "too-large",
        name,
        `the shapefile has more than the limit of ${limits.items} records. Export a smaller part of it.`,
      );
    }
  }
  return parseShp(shp.subarray(0, size));
}

/** Whether a record is of the file's type or empty, and as long as its counts say. */
function isSound(view: DataView, start: number, size: number, type: number): boolean {
  const count = (offset: number): number =>
    offset + 4 > size ? Infinity : view.getUint32(start + offset, true);
  if (count(0) !== type) return count(0) === 0;
  const hasHeights = type > 10 && type < 20;
  if (type % 10 === POINT) return size >= (hasHeights ? 28 : 20);
  const isMultiPoint = type % 10 === MULTIPOINT;
  const [parts, points] = isMultiPoint ? [0, count(36)] : [count(36), count(40)];
  const needed =
    (isMultiPoint ? 40 : 44) + 4 * parts + 16 * points + (hasHeights ? 16 + 8 * points : 0);
  if (needed > size) return false;
  for (let part = 0, last = 0; part < parts; last = count(44 + 4 * part++)) {
    const first = count(44 + 4 * part);
    if (first < last || first >= points || (part === 0 && first > 0)) return false;
  }
  return true;
}
