import { centreOf, describeCrs, groundOf, PolylineList, type CoordinateSystem } from "@tree/maps";
import type { Report } from "../report.js";
import { isFields, isList, type Fields } from "../table/records.js";
import { counted } from "../words.js";
import type { Lines, Points } from "./layer.js";

/** For each type of GeoJSON: what it is here, and whether it holds several of those. */
const TYPES = new Map<unknown, readonly ["point" | "line" | "polygon", boolean]>([
  ["Point", ["point", false]],
  ["MultiPoint", ["point", true]],
  ["LineString", ["line", false]],
  ["MultiLineString", ["line", true]],
  ["Polygon", ["polygon", false]],
  ["MultiPolygon", ["polygon", true]],
]);

/** Collects geometries, in GeoJSON's form, as lines and points. A polygon is the point at its centre. */
export class Shapes {
  private readonly lines = new PolylineList();
  private readonly lineRows: number[] = [];
  private readonly points = { x: [] as number[], y: [] as number[], origin: [] as number[] };
  private polygons = 0;
  private lowest = Infinity;
  private highest = -Infinity;
  private readonly system: CoordinateSystem | undefined;
  private readonly report: Report;

  constructor(crs: string | undefined, report: Report) {
    this.system = crs === undefined ? undefined : describeCrs(crs);
    this.report = report;
  }

  /** Adds a feature's lines as those of one row, and its points as those of another. */
  add(geometry: unknown, lineRow: number, pointRow: number, place: () => string): void {
    if (!isFields(geometry)) return;
    const members = isList(geometry.geometries) ? geometry.geometries : [geometry];
    for (const member of members)
      if (isFields(member)) this.addOne(member, lineRow, pointRow, place);
  }

  /** The rows that the last line and the last point belong to. */
  get lastRows(): { line: number | undefined; point: number | undefined } {
    return { line: this.lineRows.at(-1), point: this.points.origin.at(-1) };
  }

  /** Call this after the last feature. */
  finish(name: string): { lines: Omit<Lines, "table">; points: Omit<Points, "table"> } {
    if (this.polygons > 0)
      this.report.note(
        `${name} has ${counted(this.polygons, "polygon")}. Each counts as the point at its centre.`,
      );
    if (this.lowest < this.highest)
      this.report.note(
        `The heights in ${name} are ignored: lines meet, and are measured, as seen from above.`,
      );
    const { x, y, origin } = this.points;
    return {
      lines: { shapes: this.lines.finish(), origin: new Int32Array(this.lineRows) },
      points: { x: new Float64Array(x), y: new Float64Array(y), origin: new Int32Array(origin) },
    };
  }

  private addOne(
    { type, coordinates }: Fields,
    lineRow: number,
    pointRow: number,
    place: () => string,
  ): void {
    const refuse = (): never => {
      throw this.report.fatal(
        "invalid-input",
        place(),
        TYPES.has(type)
          ? `the coordinates are not those of a ${String(type)}. Give pairs of numbers.`
          : "the geometry is no point, line or polygon. Export it as one of those, with curves made of straight pieces.",
      );
    };
    const [kind, isMulti] = TYPES.get(type) ?? refuse();
    const listOf = (value: unknown): readonly unknown[] => (isList(value) ? value : refuse());
    // No coordinates at all is how a geometry says that it is empty.
    if (listOf(coordinates).length === 0) return;
    const parts = isMulti ? listOf(coordinates) : [coordinates];
    const flat = (vertices: unknown): number[] =>
      (listOf(vertices).length > 0 ? this.flatten(listOf(vertices), kind === "line") : undefined) ??
      refuse();

    if (kind === "line") {
      for (const part of parts) {
        if (listOf(part).length === 0) continue;
        const line = flat(part);
        // A single vertex is a line that stands still.
        this.lines.addAll(line.length > 2 ? line : line.concat(line));
        this.lines.endLine();
        this.lineRows.push(lineRow);
      }
    } else if (kind === "point") {
      for (const part of parts) this.addPoint(flat([part]), pointRow);
    } else {
      const polygons = parts.map((rings) => listOf(rings).map(flat));
      const [x, y] = polygons[0].at(0) ?? refuse();
      this.addPoint(centreOf(polygons, groundOf(this.system, [x], [y])), pointRow);
      this.polygons++;
    }
  }

  private addPoint([x, y]: readonly number[], row: number): void {
    this.points.x.push(x);
    this.points.y.push(y);
    this.points.origin.push(row);
  }

  private flatten(vertices: readonly unknown[], isLine: boolean): number[] | undefined {
    const flat: number[] = [];
    for (const vertex of vertices) {
      if (!isList(vertex) || !Number.isFinite(vertex[0]) || !Number.isFinite(vertex[1]))
        return undefined;
      const [x, y, height] = vertex as number[];
      flat.push(x, y);
      if (!isLine || !Number.isFinite(height)) continue;
      this.lowest = Math.min(this.lowest, height);
      this.highest = Math.max(this.highest, height);
    }
    return flat;
  }
}
