import { TreeError } from "@tree/graph";
import {
  cutEdges,
  firstTwins,
  groupBy,
  median,
  rangeOf,
  SegmentIndex,
  withoutTwins,
  type LineNetwork,
  type Nearby,
} from "@tree/maps";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted, quote } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import type { Points } from "./layer.js";
import { showDistance, showPlace } from "./map-words.js";
import { scanByOrigin } from "./piece-table.js";

/** Points with their names. */
export interface NamedPoints extends Points {
  readonly names: readonly string[];
}

/**
 * Gives a network a node at the nearest place to each point. All layers are snapped in one go, so
 * that two points at one place get one node. O((n + points) log n).
 *
 * @returns The network, and for each layer the node of each point.
 */
export function snap(
  network: LineNetwork,
  layers: readonly NamedPoints[],
  frame: Frame,
  context: Context,
): { network: LineNetwork; nodes: Int32Array[] } {
  const twinOf = firstTwins(network);
  const index = new SegmentIndex(network, frame.ground, withoutTwins(twinOf));
  const spots = layers.flatMap((points) => {
    const own = new Array<Nearby>(points.x.length);
    for (const point of inStrips(points)) {
      const spot = index.nearest(points.x[point], points.y[point]);
      if (!spot)
        throw new TreeError(
          "out-of-range",
          "the coordinates are too large to measure with. Check them.",
        );
      own[point] = spot;
    }
    reportDistances(points, own, frame, context);
    return own;
  });
  const { network: cut, nodeOf } = cutEdges(network, twinOf, spots);
  let start = 0;
  return {
    network: cut,
    nodes: layers.map(({ x }) => nodeOf.subarray(start, (start += x.length))),
  };
}

/** The points' numbers, with neighbours near each other. The index is then read from the cache. */
function inStrips({ x, y }: Points): Int32Array {
  const side = Math.ceil(Math.sqrt(x.length) / 4);
  const [column, row] = [x, y].map((values) => {
    const [least, most] = rangeOf(values);
    return (point: number): number =>
      Math.floor(((values[point] - least) / (most - least)) * side) % side || 0;
  });
  return groupBy(
    x.map((_, point) => side * column(point) + row(point)),
    side * side,
  ).members;
}

function reportDistances(
  points: NamedPoints,
  spots: readonly Nearby[],
  frame: Frame,
  { options, report }: Context,
): void {
  const { table, x, y, names } = points;
  const { maxSnap = Infinity } = options;
  const distances = spots.map((spot, point) =>
    frame.ground.distance(x[point], y[point], spot.x, spot.y),
  );
  const farthest = distances.reduce(
    (most, distance, point) => (distance > distances[most] ? point : most),
    0,
  );
  const called = (point: number): string =>
    names[point] ? quote(names[point]) : `the point at ${showPlace(x[point], y[point])}`;
  if (spots.length === 0) return;
  report.note(
    distances[farthest] === 0
      ? `Placed ${counted(spots.length, "point")} of ${table.name} by position. Each lies exactly on a line.`
      : `Snapped ${counted(spots.length, "point")} of ${table.name} to the nearest place on a line. The median distance is ${showDistance(median(distances), frame)}, and the greatest is ${showDistance(distances[farthest], frame)}, for ${called(farthest)}.`,
  );
  if (distances[farthest] <= maxSnap) return;
  scanByOrigin(
    table,
    points.origin,
    (row, point) => {
      if (distances[point] <= maxSnap) return;
      report.problem(
        "out-of-range",
        table.placeOf(row.line),
        say`${called(point)} is ${showDistance(distances[point], frame)} from the nearest line, which is more than ${option("maxSnap", maxSnap)}. Move the point, add the line that leads to it, or raise the limit.`,
      );
    },
    Infinity,
  );
}
