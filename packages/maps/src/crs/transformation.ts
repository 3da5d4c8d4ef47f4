import { definitionOf, describeCrs, type CoordinateSystem } from "./coordinate-system.js";
import { isSameDatum, isSameEllipsoid } from "./datums.js";
import { isSameProjection, METHODS } from "./definition.js";
import type { Datum, Definition, Ellipsoid, Shift } from "./definition.js";

/**
 * The way from one coordinate system to another.
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export interface Transformation {
  /** False if all coordinates stay as they are. */
  readonly moves: boolean;
  /** Absent if both systems are on one datum. */
  readonly datums?: {
    /** The name of the first system's datum, or an empty text. */
    readonly from: string;
    /** The name of the second system's datum, or an empty text. */
    readonly to: string;
    /** Whether a shift is applied, the two are as good as one, or no shift is known. */
    readonly shift: "applied" | "negligible" | "unknown";
  };
  /**
   * A place in the second system, or NaN if it has none there. `error` is about how many metres
   * the change of datum may leave it off. O(1).
   */
  apply(x: number, y: number): { x: number; y: number; error: number };
}

const GRS_80: Ellipsoid = [6_378_137, 298.257222101];
/** The likely errors, in metres, where no shift is known, and of a shift outside its region. */
const ERRORS = { satelliteDatum: 5, surveyedDatum: 500, elsewhere: 200 };

/**
 * Whether coordinates can be brought into a system and out of it. O(length of its text).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export function canTransform(system: CoordinateSystem): boolean {
  return METHODS.has(definitionOf(system)?.method ?? "");
}

/**
 * Whether two systems are known not to share their coordinates, even where there is no way between
 * them. O(length of their texts).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export function areDifferent(a: CoordinateSystem, b: CoordinateSystem): boolean {
  const [one, other] = [a, b].map(definitionOf);
  if (one && other) return !isSameProjection(one, other) || !isSameDatum(one.datum, other.datum);
  const keys = ["surface", "unit", "code"] as const;
  return keys.some((key) => a[key] !== undefined && b[key] !== undefined && a[key] !== b[key]);
}

/**
 * The way between two systems, or `undefined` if it takes one that is not known here. It loads
 * proj4 only if coordinates have to move. O(length of their texts).
 *
 * @example
 * ```ts
 * const way = await findTransformation(describeCrs("EPSG:4326"), describeCrs("EPSG:27700"));
 * way?.apply(-0.1276, 51.5072); // x and y in the British National Grid, and an error of 2 m
 * ```
 * @category Coordinate systems
 * @category Points and maps
 */
export async function findTransformation(
  from: CoordinateSystem,
  to: CoordinateSystem,
): Promise<Transformation | undefined> {
  if (from.text === to.text || (from.code !== undefined && from.code === to.code))
    return { moves: false, apply: (x, y) => ({ x, y, error: 0 }) };
  const [source, target] = [from, to].map(definitionOf);
  if (!source || !target) return undefined;

  const [leaving, entering] = shiftsBetween(source.datum, target.datum);
  const isShifted = leaving.concat(entering).some(({ helmert }) => helmert.length > 0);
  const datums = datumsOf(source.datum, target.datum, isShifted);
  if (!isShifted && isSameProjection(source, target)) {
    const error = (leaving.at(0)?.error ?? 0) + (entering.at(0)?.error ?? 0);
    return { moves: false, datums, apply: (x, y) => ({ x, y, error }) };
  }
  if (!METHODS.has(source.method) || !METHODS.has(target.method)) return undefined;
  return { moves: true, datums, apply: await chain(source, leaving, entering, target) };
}

/**
 * A function that gives the longitude and latitude, in WGS 84, of coordinates in a system, such as a
 * geometry's `crs`. It is `undefined` if the system is not known here. Each call of it is O(1).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export async function toWgs84(
  crs: string,
): Promise<((x: number, y: number) => [longitude: number, latitude: number]) | undefined> {
  const way = await findTransformation(describeCrs(crs), describeCrs("EPSG:4326"));
  if (!way) return undefined;
  return (east, north) => {
    const { x, y } = way.apply(east, north);
    return [x, y];
  };
}

/** The shifts that each of two datums takes to meet the other in WGS 84. */
function shiftsBetween(a: Datum, b: Datum): (readonly Shift[])[] {
  if (isSameDatum(a, b)) return [[], []];
  // An unknown datum on the other's ellipsoid may well be that datum, under another name.
  const mayBeOne = !(isTied(a) && isTied(b)) && isSameEllipsoid(a.ellipsoid, b.ellipsoid);
  return [a, b].map((datum) => {
    const isOfSatellites = isSameEllipsoid(datum.ellipsoid, GRS_80);
    if (isTied(datum)) return mayBeOne && !isOfSatellites ? [] : datum.shifts;
    return [{ helmert: [], error: isOfSatellites ? ERRORS.satelliteDatum : ERRORS.surveyedDatum }];
  });
}

function isTied({ shifts }: Datum): boolean {
  return shifts.length > 0;
}

function datumsOf(a: Datum, b: Datum, isShifted: boolean): Transformation["datums"] {
  if (isSameDatum(a, b)) return undefined;
  const shift = !isTied(a) || !isTied(b) ? "unknown" : isShifted ? "applied" : "negligible";
  return { from: a.name, to: b.name, shift };
}

/** From the map to the globe, to WGS 84, to the other datum, and onto the other map. */
async function chain(
  source: Definition,
  leaving: readonly Shift[],
  entering: readonly Shift[],
  target: Definition,
): Promise<Transformation["apply"]> {
  const { projectionStep, shiftStep } = await import("./proj4-steps.js");
  const [unproject, project] = [projectionStep(source).inverse, projectionStep(target).forward];
  const stages = [
    leaving.map((shift) => ({ ...shift, move: shiftStep(source.datum, shift).forward })),
    entering.map((shift) => ({ ...shift, move: shiftStep(target.datum, shift).inverse })),
  ].filter((shifts) => shifts.length > 0);
  return (east, north) => {
    let place = unproject([east, north]);
    let error = 0;
    for (const shifts of stages) {
      const here = shifts.find(({ region }) => !region || isIn(region, place));
      error += here?.error ?? ERRORS.elsewhere;
      place = (here ?? shifts[shifts.length - 1]).move(place);
    }
    const [x, y] = project(place);
    return { x, y, error };
  };
}

/** A region that spans 180° has an east beyond it. */
function isIn([west, south, east, north]: readonly number[], [x, y]: readonly number[]): boolean {
  return (x < west ? x + 360 : x) <= east && south <= y && y <= north;
}
