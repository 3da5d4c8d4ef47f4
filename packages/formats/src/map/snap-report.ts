import { measureLines, median, type LineNetwork, type Snapped } from "@tree/maps";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted, quote } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import type { Points } from "./layer.js";
import { METRES } from "./length-agreement.js";
import { showDistance, showPlace, unitOf } from "./map-words.js";
import { scanByOrigin } from "./piece-table.js";

/** A point is far from the lines beyond this many metres: some minutes on foot. */
const FAR = 300;
/** On a map without a unit, it is far beyond this many times the usual edge's length. */
const FAR_IN_EDGES = 3;

/** Points that have been snapped, with their names and what they were snapped to. */
export interface PlacedPoints extends Points, Snapped {
  readonly names: readonly string[];
  readonly lines: LineNetwork;
  readonly frame: Frame;
}

/** Notes how far the points were moved, and refuses those beyond the option `maxSnap`. */
export function reportDistances(points: PlacedPoints, { options, report }: Context): void {
  const { table, origin, distance, frame } = points;
  const { maxSnap = Infinity } = options;
  if (distance.length === 0) return;
  const farthest = farthestOf(points);
  const summary =
    distance[farthest] === 0
      ? `Placed ${counted(distance.length, "point")} of ${table.name} by position. Each lies exactly on a line.`
      : `Snapped ${counted(distance.length, "point")} of ${table.name} to the nearest place on a line. The median distance is ${showDistance(median(distance), frame)}, and the greatest is ${showDistance(distance[farthest], frame)}, for ${called(points, farthest)}.`;
  // One file often gives the candidates of both sides.
  if (!report.notes.includes(summary)) report.note(summary);
  if (distance[farthest] <= maxSnap) return;
  scanByOrigin(
    table,
    origin,
    (row, point) => {
      if (distance[point] <= maxSnap) return;
      report.problem(
        "out-of-range",
        table.placeOf(row.line),
        say`${called(points, point)} is ${showDistance(distance[point], frame)} from the nearest line, which is more than ${option("maxSnap", maxSnap)}. Move the point, add the line that leads to it, or raise the limit.`,
      );
    },
    Infinity,
  );
}

/**
 * Warns of the points that are far from every line, as where the users reach beyond an extract.
 *
 * @param demandOf - For users: the demand of the points that pass a test, and that of all.
 */
export function warnOfFarPoints(
  points: PlacedPoints,
  { report }: Context,
  demandOf?: (isFar: (point: number) => boolean) => readonly [far: number, all: number],
): void {
  const { table, distance, lines, frame } = points;
  const unit = unitOf(frame);
  const limit = unit
    ? FAR / METRES[unit]
    : FAR_IN_EDGES * median(measureLines(lines.shapes, frame.ground));
  const count = distance.reduce((sum, own) => sum + Number(own > limit), 0);
  if (count === 0) return;
  const [far, all] = demandOf?.((point) => distance[point] > limit) ?? [];
  if (far === 0) return;
  const held =
    far === undefined || all === undefined
      ? ""
      : `, with a demand of ${Number(far.toPrecision(12))} out of ${Number(all.toPrecision(12))} (${Number(((100 * far) / all).toPrecision(2))}%)`;
  const farthest = farthestOf(points);
  report.warn(
    say`${counted(count, "point")} of ${table.name} ${count === 1 ? "lies" : "lie"} far from any line, more than ${showDistance(limit, frame)}${held}. The farthest is ${called(points, farthest)}, at ${showDistance(distance[farthest], frame)}. Each counts as if it stood on the nearest line, and the way there is not counted. If such points lie beyond the map, give a larger map or remove them. ${option("maxSnap")} refuses them.`,
  );
}

function farthestOf({ distance }: Snapped): number {
  return distance.reduce((most, own, point) => (own > distance[most] ? point : most), 0);
}

function called({ names, x, y }: PlacedPoints, point: number): string {
  return names[point] ? quote(names[point]) : `the point at ${showPlace(x[point], y[point])}`;
}
