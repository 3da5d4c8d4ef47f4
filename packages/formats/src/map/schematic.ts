import { fitsDegrees, measureLines, median, rangeOf, Ground, type LineNetwork } from "@tree/maps";
import type { Context } from "../context.js";
import type { Frame } from "./drawn-tables.js";
import type { Layer, Points } from "./layer.js";
import { showPlace } from "./map-words.js";

/** A town is a fraction of a degree wide, and so less than this part of a sketch's usual edge. */
const HUDDLE = 0.05;

/**
 * Warns of points in longitude and latitude on a network that may be a sketch. Its small numbers fit
 * degrees too, so no check of the coordinate systems can tell.
 */
export function warnOfSchematic(
  { name, crs, impliesDegrees }: Layer,
  { x, y }: Points,
  lines: LineNetwork,
  { ground, system }: Frame,
  { report }: Context,
): void {
  if (system || !fitsDegrees(x, y)) return;
  if (ground.surface !== "plane" || (!impliesDegrees && crs === undefined)) {
    const [width, height] = [x, y].map(rangeOf).map(([least, most]) => most - least);
    const extent = Math.max(width, height);
    if (extent === 0 || extent >= 1) return;
    const usualEdge = median(measureLines(lines.shapes, new Ground("plane")));
    if (usualEdge < 1 || extent > HUDDLE * usualEdge) return;
  }
  report.warn(
    `The points of ${name}, such as ${showPlace(x[0], y[0])}, seem to be longitudes and latitudes, but the network names no coordinate system and may be a schematic drawing. The points were placed as if they were in the drawing's own coordinates. If they are not, give the network real coordinates, or list the nodes by their ids.`,
  );
}
