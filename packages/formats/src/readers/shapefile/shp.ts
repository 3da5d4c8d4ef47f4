import { limits } from "../../open/limits.js";
import type { Report } from "../../report.js";

// The layout is that of the ESRI Shapefile Technical Description (1998).
const HEADER = 100;
const FILE_CODE = 9994;
const [RECORD_HEADER, INDEX_ENTRY] = [8, 8];
const [POINT, POLYLINE, POLYGON, MULTIPOINT] = [1, 3, 5, 8];
/** A type with heights is 10 more, and one with measures 20 more. */
const TYPES = [POINT, POLYLINE, POLYGON, MULTIPOINT].flatMap((type) => [
  type,
  type + 10,
  type + 20,
]);

type Vertex = number[];

/** The records of a .shp, all of them sound. */
export interface Shapes {
  readonly count: number;
  /** A record's geometry, in GeoJSON's form. */
  geometryOf(record: number): object | null;
}

export function holdsLines(shp: Uint8Array): boolean {
  return shp[32] % 10 === POLYLINE;
}

/**
 * Finds and checks the records of a .shp.
 *
 * @param shx - The index. A program that edits in place leaves gaps and old records, which only this shows.
 * @param rows - How many rows the .dbf has. An index of another length is not this file's.
 */
export function readShp(
  name: string,
  shp: Uint8Array,
  shx: Uint8Array | undefined,
  rows: number | undefined,
  report: Report,
): Shapes {
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  const damaged = (fault: string, remedy = "Copy or export it again."): never => {
    throw report.fatal("invalid-input", name, `the shapefile is damaged: ${fault}. ${remedy}`);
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

  const starts = (shx && byIndex(view, shx, rows, type)) ?? [];
  for (let at = starts.length > 0 ? size : HEADER; at < size && starts.length <= limits.items;) {
    starts.push(at + RECORD_HEADER);
    at = endOf(view, at, type);
    if (at <= size) continue;
    const remedy = shx ? undefined : "Keep its .shx file beside it, or export it again.";
    damaged(`record ${starts.length} is broken`, remedy);
  }
  if (starts.length > limits.items) {
    throw report.fatal(
      "too-large",
      name,
      `the shapefile has more than the limit of ${limits.items} records. Export a smaller part of it.`,
    );
  }
  return { count: starts.length, geometryOf: (record) => geometryAt(view, starts[record]) };
}

/** Where each record's content starts, unless the index does not fit the file. */
function byIndex(
  view: DataView,
  shx: Uint8Array,
  rows: number | undefined,
  type: number,
): number[] | undefined {
  const index = new DataView(shx.buffer, shx.byteOffset, shx.length);
  const size = shx.length < HEADER ? Infinity : 2 * index.getUint32(24);
  const count = (size - HEADER) / INDEX_ENTRY;
  if (size > shx.length || !Number.isInteger(count) || count !== (rows ?? count)) return undefined;
  const starts: number[] = [];
  for (let entry = HEADER, room = view.byteLength; entry < size; entry += INDEX_ENTRY) {
    const at = 2 * index.getUint32(entry);
    // Records do not overlap, so together they are no longer than the file.
    if (at < HEADER || (room -= endOf(view, at, type) - at) < 0) return undefined;
    starts.push(at + RECORD_HEADER);
  }
  return starts;
}

/** Where a record ends, or infinity if it is broken. */
function endOf(view: DataView, at: number, type: number): number {
  const start = at + RECORD_HEADER;
  const end = start + 4 > view.byteLength ? Infinity : start + 2 * view.getUint32(at + 4);
  return end <= view.byteLength && isSound(view, start, end - start, type) ? end : Infinity;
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

function geometryAt(view: DataView, start: number): object | null {
  const count = (offset: number): number => view.getUint32(start + offset, true);
  const number = (offset: number): number => view.getFloat64(start + offset, true);
  const type = count(0);
  if (type === 0) return null;
  if (type % 10 === POINT) return { type: "Point", coordinates: [number(4), number(12)] };

  const isMultiPoint = type % 10 === MULTIPOINT;
  const [parts, points] = isMultiPoint ? [0, count(36)] : [count(36), count(40)];
  const xyAt = (isMultiPoint ? 40 : 44) + 4 * parts;
  const heightsAt = type > 10 && type < 20 ? xyAt + 16 * points + 16 : 0;
  const verticesOf = (first: number, stop: number): Vertex[] => {
    const vertices: Vertex[] = [];
    for (let i = first; i < stop; i++) {
      const x = number(xyAt + 16 * i);
      const y = number(xyAt + 16 * i + 8);
      vertices.push(heightsAt > 0 ? [x, y, number(heightsAt + 8 * i)] : [x, y]);
    }
    return vertices;
  };
  if (isMultiPoint) return { type: "MultiPoint", coordinates: verticesOf(0, points) };
  const lines = Array.from({ length: parts }, (_, part) =>
    verticesOf(count(44 + 4 * part), part + 1 < parts ? count(48 + 4 * part) : points),
  ).filter((line) => line.length > 0);
  return type % 10 === POLYLINE
    ? { type: "MultiLineString", coordinates: lines }
    : { type: "MultiPolygon", coordinates: polygonsOf(lines) };
}

/**
 * Rings come in any order, and a hole winds against the largest one. Only the centre of the whole
 * is used, and for that it does not matter which polygon a hole is given to.
 */
function polygonsOf(rings: readonly Vertex[][]): Vertex[][][] {
  const areas = rings.map((ring) => {
    const [x0, y0] = ring[0];
    return ring.reduce((sum, [x, y], i) => {
      const [nextX, nextY] = ring[(i + 1) % ring.length];
      return sum + (x - x0) * (nextY - y0) - (nextX - x0) * (y - y0);
    }, 0);
  });
  const largest = areas.reduce((most, area) => (Math.abs(area) > Math.abs(most) ? area : most), 0);
  const isHole = (ring: number): boolean => areas[ring] * largest < 0;
  const holes = rings.filter((_, ring) => isHole(ring));
  return rings
    .filter((_, ring) => !isHole(ring))
    .map((outer, i) => (i === 0 ? [outer].concat(holes) : [outer]));
}
