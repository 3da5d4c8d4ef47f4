import { areDifferent, describeCrs, findTransformation, fitsDegrees, rangeOf } from "@tree/maps";
import type { CoordinateSystem, Ground, Transformation } from "@tree/maps";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { Frame } from "./drawn-tables.js";
import type { Layer } from "./layer.js";
import { showPlace } from "./map-words.js";
import { describeChange, describeClash, describeDoubt, IMPLIED_WGS_84 } from "./system-words.js";

/** Points that are all this many times the network's size away from it are taken to be lost. */
const FAR = 10;
/** An error of this many metres may put a point beside another street. */
const NOTICEABLE = 50;
const SWAPPED = "x and y seem to be swapped: x is the longitude or easting";

interface Places {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/**
 * A layer's points in the coordinate system of the network, with a note on what that took. Refuses
 * those that cannot be brought there, or that then lie far from it.
 */
export async function inSystemOf<Points extends Places>(
  layer: Pick<Layer, "name" | "crs" | "impliesDegrees">,
  points: Points,
  nodes: Places,
  frame: Frame,
  { options, report }: Context,
): Promise<Points> {
  if (points.x.length === 0) return points;
  const area = new Surroundings(nodes, frame.ground);
  const isInDegrees = frame.ground.surface === "degrees";
  const target = systemOfLines(frame);
  const source = await systemOfPoints(layer, points, target, area);
  const way = source && target && (await findTransformation(source, target));
  const refuse = (): never => {
    throw report.fatal("invalid-input", layer.name, describeClash(source, target, points));
  };

  if (!way && source && target && areDifferent(source, target)) refuse();
  if (!way && isInDegrees && !fitsDegrees(points.x, points.y, 360)) {
    if (!fitsDegrees(points.y, points.x, 360)) refuse();
    throw report.fatal("invalid-input", layer.name, `${SWAPPED}. Exchange the two.`);
  }
  // Lines on a plane without a name may be a small drawing, whose points fit degrees by chance.
  if (!way && !isInDegrees && source?.surface === "degrees" && (layer.crs ?? target)) refuse();

  const { error, ...moved } = way ? applyTo(points, way) : { ...points, error: 0 };
  const lost = Array.from(moved.x).findIndex(Number.isNaN);
  if (way && lost >= 0) {
    throw report.fatal(
      "invalid-input",
      layer.name,
      `the point at ${showPlace(points.x[lost], points.y[lost])} has no place in the network's coordinate system. Correct it, or the system that the file names.`,
    );
  }
  if (way && (way.moves || way.datums)) {
    const change = describeChange(layer.name, source, target, way, error);
    if (error < NOTICEABLE) report.note(change);
    else report.warn(change);
  }

  if (options.maxSnap === undefined && area.isWide && !area.holdsAny(moved)) {
    const turned = { x: points.y, y: points.x };
    const isSwapped = area.holdsAny(way ? applyTo(turned, way) : turned);
    if (!isSwapped && !way && source) refuse();
    throw report.fatal(
      "invalid-input",
      layer.name,
      say`the points, such as ${showPlace(moved.x[0], moved.y[0])}, all lie far from the lines, which are around ${showPlace(area.x, area.y)}. ${isSwapped ? `Their ${SWAPPED}` : "Check the system that each file names, or save both layers in one coordinate system"}. If they are right, say how far they may be with ${option("maxSnap")}.`,
    );
  }
  if (!way && (layer.crs ?? (source && target)))
    report.note(describeDoubt(layer.name, source, target));
  return way?.moves ? { ...points, ...moved } : points;
}

/** It has no code, so that it is not known to differ from degrees on a datum that is unknown here. */
function impliedWgs84(): CoordinateSystem {
  return { ...describeCrs("WGS 84"), title: IMPLIED_WGS_84, code: undefined };
}

/** The system that the network names, unless its coordinates belie that. */
function systemOfLines({ system, ground }: Frame): CoordinateSystem | undefined {
  if (system && (system.surface ?? ground.surface) === ground.surface) return system;
  return ground.surface === "degrees" ? impliedWgs84() : undefined;
}

/** The system that the points are in, by what their file says or else by where they lie. */
async function systemOfPoints(
  { crs, impliesDegrees }: Pick<Layer, "crs" | "impliesDegrees">,
  points: Places,
  target: CoordinateSystem | undefined,
  area: Surroundings,
): Promise<CoordinateSystem | undefined> {
  const named = crs === undefined ? undefined : describeCrs(crs);
  if (!fitsDegrees(points.x, points.y, 360))
    return named?.surface === "degrees" ? undefined : named;
  if (named) return named;
  const wgs84 = impliedWgs84();
  if (impliesDegrees) return wgs84;
  // Bare x and y are in the network's system, unless they land on it as degrees.
  const way = target && target.surface !== "degrees" && (await findTransformation(wgs84, target));
  return way && way.moves && area.holdsAny(applyTo(points, way)) ? wgs84 : undefined;
}

/** The places in another system, and the greatest error of any of them. */
function applyTo(places: Places, way: Transformation): Places & { error: number } {
  const [x, y] = [Float64Array.from(places.x), Float64Array.from(places.y)];
  let error = 0;
  for (let i = 0; i < x.length; i++) {
    const moved = way.apply(x[i], y[i]);
    x[i] = moved.x;
    y[i] = moved.y;
    error = Math.max(error, moved.error);
  }
  return { x, y, error };
}

/** The circle around a network in which its points are expected. */
class Surroundings {
  readonly x: number;
  readonly y: number;
  /** False for a network with all its nodes in one place, which tells nothing. */
  readonly isWide: boolean;
  private readonly radius: number;
  private readonly ground: Ground;

  constructor(nodes: Places, ground: Ground) {
    const [west, east] = rangeOf(nodes.x);
    const [south, north] = rangeOf(nodes.y);
    [this.x, this.y] = [(west + east) / 2, (south + north) / 2];
    this.radius = FAR * Math.hypot(east - west, north - south);
    this.isWide = this.radius > 0;
    this.ground = ground;
  }

  holdsAny({ x, y }: Places): boolean {
    for (let i = 0; i < x.length; i++)
      if (Math.hypot(this.ground.eastward(this.x, x[i]), y[i] - this.y) <= this.radius) return true;
    return false;
  }
}
