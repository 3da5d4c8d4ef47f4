import { CUT_IT, limits } from "../../open/limits.js";
import { straighten, type Vertex } from "./arcs.js";

// The types of well-known binary. Those with heights, measures or both are 1000, 2000 or 3000 more.
const [POINT, LINE, POLYGON, ARCS, COMPOUND_CURVE, CURVE_POLYGON, TRIANGLE] = [
  1, 2, 3, 8, 9, 10, 17,
];
/** MultiPoint, MultiLineString, MultiPolygon, GeometryCollection, MultiCurve, MultiSurface, PolyhedralSurface, TIN. */
const COLLECTIONS = [4, 5, 6, 7, 11, 12, 15, 16];
/** Older writers mark heights and measures by the two highest bits. */
const [Z_BIT, M_BIT] = [0x80000000, 0x40000000];

// The header that GeoPackage puts before it.
const [MAGIC, HEADER] = [0x4750, 8];
const [IS_EMPTY, IS_EXTENDED] = [0x10, 0x20];
const ENVELOPE_BYTES: readonly (number | undefined)[] = [0, 32, 48, 48, 64];

/** All that one feature has, with the coordinates as GeoJSON nests them. */
export interface Parts {
  readonly points: Vertex[];
  readonly lines: Vertex[][];
  readonly polygons: Vertex[][][];
}

export type Refuse = (code: "invalid-input" | "too-large", text: string) => never;

/** Reads the geometries of one layer. Heights are kept, and measures are not. */
export class GeometryReader {
  /** How many features had arcs. */
  curved = 0;
  private vertices = 0;
  private hasArcs = false;
  private view: DataView = new DataView(new ArrayBuffer(0));
  private at = 0;
  /** These three hold for the geometry whose header was read last. */
  private isLittleEndian = true;
  private hasHeights = false;
  private width = 16;
  private readonly refuse: Refuse;

  constructor(refuse: Refuse) {
    this.refuse = refuse;
  }

  read(blob: unknown): Parts {
    const parts: Parts = { points: [], lines: [], polygons: [] };
    if (blob === null) return parts;
    if (!(blob instanceof Uint8Array) || blob.length < HEADER) return this.damaged();
    this.view = new DataView(blob.buffer, blob.byteOffset, blob.length);
    const [, , version, flags] = blob;
    if (this.view.getUint16(0) !== MAGIC || version !== 0) this.damaged();
    if (flags & IS_EMPTY) return parts;
    if (flags & IS_EXTENDED) this.unknown();
    this.at = HEADER + (ENVELOPE_BYTES[(flags >> 1) & 7] ?? this.damaged());

    this.hasArcs = false;
    // The members of a collection simply follow it, so a count takes the place of recursion.
    for (let left = 1; left > 0; left--) {
      const type = this.type();
      if (COLLECTIONS.includes(type)) left += this.count();
      else this.addPart(type, parts);
    }
    this.curved += Number(this.hasArcs);
    return parts;
  }

  private addPart(type: number, { points, lines, polygons }: Parts): void {
    if (type === POINT) {
      const point = this.vertex();
      // An empty point has coordinates that are no numbers.
      if (!Number.isNaN(point[0]) || !Number.isNaN(point[1])) points.push(point);
    } else if (type === POLYGON || type === TRIANGLE || type === CURVE_POLYGON) {
      const rings = this.list(() => this.curve(type === CURVE_POLYGON ? this.type() : LINE));
      if (rings.at(0)?.length) polygons.push(rings.filter((ring) => ring.length > 0));
    } else {
      const line = this.curve(type);
      if (line.length > 0) lines.push(line);
    }
  }

  private curve(type: number): Vertex[] {
    if (type !== COMPOUND_CURVE) return this.simpleCurve(type);
    // Each section starts where the one before it ends.
    return this.list(() => this.simpleCurve(this.type())).flatMap((section, i) =>
      section.slice(i && 1),
    );
  }

  private simpleCurve(type: number): Vertex[] {
    if (type !== LINE && type !== ARCS) this.unknown();
    const given = this.list(() => this.vertex());
    if (type === LINE || given.length === 0) return given;
    if (given.length % 2 === 0) this.damaged();
    this.hasArcs = true;
    const line: Vertex[] = [];
    straighten(given, (vertex) => {
      this.countVertex();
      line.push(vertex);
    });
    return line;
  }

  private type(): number {
    const order = this.view.getUint8(this.take(1));
    if (order > 1) this.damaged();
    this.isLittleEndian = order === 1;
    const code = this.count();
    const plain = code & ~(Z_BIT | M_BIT);
    const thousands = Math.floor(plain / 1000);
    if (thousands > 3) this.unknown();
    this.hasHeights = thousands % 2 === 1 || (code & Z_BIT) !== 0;
    this.width = 8 * (2 + Number(this.hasHeights) + Number(thousands > 1 || (code & M_BIT) !== 0));
    return plain % 1000;
  }

  /** A false count does no harm, since each item takes bytes, and those run out. */
  private list<Item>(next: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.count(); left > 0; left--) items.push(next());
    return items;
  }

  private count(): number {
    return this.view.getUint32(this.take(4), this.isLittleEndian);
  }

  private vertex(): Vertex {
    const { view, isLittleEndian } = this;
    const at = this.take(this.width);
    const x = view.getFloat64(at, isLittleEndian);
    const y = view.getFloat64(at + 8, isLittleEndian);
    this.countVertex();
    return this.hasHeights ? [x, y, view.getFloat64(at + 16, isLittleEndian)] : [x, y];
  }

  private countVertex(): void {
    if (++this.vertices <= limits.vertices) return;
    this.refuse(
      "too-large",
      `the layer has more than the limit of ${limits.vertices} vertices. ${CUT_IT.geopackage}`,
    );
  }

  private take(bytes: number): number {
    if ((this.at += bytes) > this.view.byteLength) this.damaged();
    return this.at - bytes;
  }

  private damaged(): never {
    return this.refuse("invalid-input", "the geometry is damaged. Export the layer again.");
  }

  private unknown(): never {
    return this.refuse(
      "invalid-input",
      "the geometry is of a type that is no point, line or polygon. Export the layer as one of those.",
    );
  }
}

/** A feature's parts as one geometry of GeoJSON. */
export function asGeoJson({ points, lines, polygons }: Parts): object {
  return {
    geometries: [
      { type: "MultiPoint", coordinates: points },
      { type: "MultiLineString", coordinates: lines },
      { type: "MultiPolygon", coordinates: polygons },
    ],
  };
}
