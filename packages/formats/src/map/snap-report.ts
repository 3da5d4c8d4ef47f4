import { measureLines, median, type LineNetwork, type Snapped } from "@tree/maps";
import { lostBeyond, METRES, unitOf } from "@tree/maps/internal";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted, quote } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import type { Points } from "./layer.js";
import { showDistance, showPlace } from "./map-words.js";
import { scanByOrigin } from "./piece-table.js";

/** A point is far from the lines beyond this many metres: some minutes on foot. */
const FAR = 300;
/** On a map without a unit, it is far beyond this many times the usual edge's length. */
const FAR_IN_EDGES = 3;

/** Far users with less than this part of the demand are usual at a map's rim, and get only a note. */
const LITTLE = 0.01;

/** Points that have been snapped, with their names and what they were snapped to. */
export interface PlacedPoints extends Points, Snapped {
  readonly names: readonly string[];
  /** Each point's distance to a line that is dropped, where that is nearer than any that stays, and else NaN. */
  readonly toDropped: Float64Array | undefined;
  readonly lines: LineNetwork;
  readonly frame: Frame;
}

/** Notes how far the points were moved, and refuses those beyond the option `maxSnap`, or else far off the map. */
export function reportDistances(points: PlacedPoints, { options, report }: Context): void {
  const { table, origin, distance, lines, frame } = points;
  if (distance.length === 0) return;
  const { maxSnap = lostBeyond(lines, frame.ground, unitOf(frame)) } = options;
  const remedy =
    options.maxSnap === undefined
      ? say`far off the map. Check for a 0 in place of a missing coordinate, and that x and y are not swapped. Correct or remove the row, or say with ${option("maxSnap")} how far points may be.`
      : say`more than ${option("maxSnap", maxSnap)}. Move the point, add the line that leads to it, or raise the limit.`;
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
        say`${called(points, point)} is ${showDistance(distance[point], frame)} from the nearest line, which is ${remedy}`,
      );
    },
    Infinity,
  );
}

/** For users: the demand of the points that pass a test, and that of all. */
type DemandOf = (passes: (point: number) => boolean) => readonly [some: number, all: number];

/** Warns of the points that may have been snapped to another street than their own. */
export function warnOfFarPoints(
  points: PlacedPoints,
  { report }: Context,
  demandOf?: DemandOf,
): void {
  const { table, distance, toDropped, lines, frame } = points;
  /** Those that pass a test, unless they have no demand. */
  const among = (
    passes: (point: number) => boolean,
    excess = distance,
  ): { count: number; held: string; farthest: number; isLittle: boolean } | undefined => {
    const count = distance.reduce((sum, _, point) => sum + Number(passes(point)), 0);
    const [some, all] = (count > 0 && demandOf?.(passes)) || [];
    if (count === 0 || some === 0) return undefined;
    const held =
      some === undefined || all === undefined
        ? ""
        : `, with a demand of ${Number(some.toPrecision(12))} out of ${Number(all.toPrecision(12))} (${Number(((100 * some) / all).toPrecision(2))}%)`;
    const farthest = farthestOf({ distance: excess.map((own, i) => (passes(i) ? own : -1)) });
    return { count, held, farthest, isLittle: (some ?? Infinity) < LITTLE * (all ?? 0) };
  };

  const detour = toDropped?.map((nearer, point) => distance[point] - nearer);
  const stranded = detour && among((point) => detour[point] > 0, detour);
  if (toDropped && stranded) {
    const { count, held, farthest } = stranded;
    report.warn(
      say`For ${counted(count, "point")} of ${table.name}${held}, the nearest line is in a part that was dropped. Each counts as if it stood on the nearest line that was kept, even across water or a wall. The worst is ${called(points, farthest)}, which was moved by ${showDistance(distance[farthest], frame)} in place of ${showDistance(toDropped[farthest], frame)}. Give a map in which those parts are connected, or remove the points.`,
    );
  }

  const unit = unitOf(frame);
  const limit = unit
    ? FAR / METRES[unit]
    : FAR_IN_EDGES * median(measureLines(lines.shapes, frame.ground));
  // Those of a dropped part have been told of, and are far only for that reason.
  const far = among((point) => distance[point] > limit && !(detour && detour[point] > 0));
  if (!far) return;
  const { count, held, farthest, isLittle } = far;
  report[isLittle ? "note" : "warn"](
    say`${counted(count, "point")} of ${table.name} ${count === 1 ? "lies" : "lie"} far from any line, more than ${showDistance(limit, frame)}${held}. The farthest is ${called(points, farthest)}, at ${showDistance(distance[farthest], frame)}. Each counts as if it stood on the nearest line, and the way there is not counted. If such points lie beyond the map, give a larger map or remove them. ${option("maxSnap")} refuses them.`,
  );
}

function farthestOf({ distance }: Pick<Snapped, "distance">): number {
  return distance.reduce((most, own, point) => (own > distance[most] ? point : most), 0);
}

function called({ names, x, y }: PlacedPoints, point: number): string {
  return names[point] ? quote(names[point]) : `the point at ${showPlace(x[point], y[point])}`;
}
