import { compareCrs, describeCrs, fitsDegrees, rangeOf } from "@tree/maps";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { quote } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import type { Layer, Points } from "./layer.js";
import { showPlace } from "./map-words.js";

/** Points that are all this many times the network's size away from it are taken to be lost. */
const FAR = 10;

interface Places {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** A layer's points in the coordinate system of the network. */
export function inSystemOf(
  layer: Layer,
  points: Points,
  nodes: Places,
  frame: Frame,
  context: Context,
): Promise<Points> {
  checkSameSystem(layer, points, nodes, frame, context);
  return Promise.resolve(points);
}

/** Refuses points in another coordinate system than the lines, by what is said or else by where they lie. */
export function checkSameSystem(
  layer: Layer,
  points: Points,
  network: Places,
  frame: Frame,
  { options, report }: Context,
): void {
  const { ground, system } = frame;
  const own = layer.crs === undefined ? undefined : describeCrs(layer.crs);
  const areDegrees =
    fitsDegrees(points.x, points.y, 360) &&
    (own ? own.surface === "degrees" : layer.impliesDegrees);
  const describe = (title: string | undefined, isInDegrees?: boolean): string =>
    title !== undefined
      ? quote(title)
      : isInDegrees
        ? "longitude and latitude"
        : "plane coordinates";
  const isInDegrees = ground.surface === "degrees";
  const verdict = own && system ? compareCrs(own, system) : "unknown";
  // Lines on a plane without a name may be a small drawing, whose points fit degrees by chance.
  const clashes = isInDegrees
    ? !fitsDegrees(points.x, points.y, 360) || (own?.surface ?? "degrees") !== "degrees"
    : areDegrees && (system ?? own) !== undefined;
  if (verdict === "different" || (verdict === "unknown" && clashes)) {
    throw report.fatal(
      "invalid-input",
      layer.name,
      `the points are in ${describe(own?.title, areDegrees)}, but the lines are in ${describe(system?.title, isInDegrees)}. Save both layers in one coordinate system, for example with ogr2ogr -t_srs.`,
    );
  }
  if (verdict === "same") return;

  const [west, east] = rangeOf(Array.from(network.x));
  const [south, north] = rangeOf(Array.from(network.y));
  const [centreX, centreY] = [(west + east) / 2, (south + north) / 2];
  const reach = FAR * Math.hypot(east - west, north - south);
  const isNear = (x: number, y: number): boolean =>
    Math.hypot(ground.eastward(centreX, x), y - centreY) <= reach;
  if (
    reach > 0 &&
    options.maxSnap === undefined &&
    !points.x.some((x, i) => isNear(x, points.y[i]))
  ) {
    const cause = points.x.some((x, i) => isNear(points.y[i], x))
      ? "Their x and y seem to be swapped: x is the longitude or easting"
      : "Save both layers in one coordinate system";
    throw report.fatal(
      "invalid-input",
      layer.name,
      say`the points, such as ${showPlace(points.x[0], points.y[0])}, all lie far from the lines, which are around ${showPlace(centreX, centreY)}. ${cause}. If they are right, say how far they may be with ${option("maxSnap")}.`,
    );
  }
  if (own && system)
    report.note(
      `${layer.name} is in ${quote(own.title)}, which is taken to be the same as the lines' ${quote(system.title)}.`,
    );
}
