import { inFinestUnit, TreeError, type DistanceTable, type Unit, type Units } from "@tree/graph";
import { distanceError } from "../distance-table.js";
import { LONGEST, MOST_UNITS } from "./whole-numbers.js";
import type { ExactnessOptions } from "./zone.js";

/** A distance of this many times the median is a mark for "no way", and does not set the unit. */
const OUTLIER = 1e6;
const SAMPLED_DISTANCES = 1000;
/** Rounding changes a distance of this many units or more by less than a millionth. */
const AMPLE_UNITS = 1e6;

/** How a table's distances are counted. */
export interface TableUnit {
  readonly lengthUnit: Unit;
  /** The greatest distance that sets the unit. Greater ones keep about 15 digits, as they are given. */
  readonly ordinary: number;
  /** The greatest finite distance. */
  readonly greatest: number;
}

/**
 * Checks the distances, and finds the finest unit that holds all but the outliers. If that would blur
 * small distances which a user must compare, those set the unit instead.
 */
export function tableUnit(table: DistanceTable, { alpha, reach }: ExactnessOptions): TableUnit {
  const { distances } = table;
  const { least, greatest } = checkedRange(table);
  const limit = OUTLIER * typicalDistance(distances);
  const options = [alpha, reach].flatMap((value) =>
    typeof value === "number" && value > 0 ? value : [],
  );
  let ordinary = greatest <= limit ? greatest : greatestUpTo(distances, limit);
  let lengthUnit = unitFor(ordinary);
  while (least < AMPLE_UNITS * lengthUnit.size) {
    const blurred = greatestBlurred(table, lengthUnit, options);
    if (blurred === 0 || unitFor(blurred).size === lengthUnit.size) break;
    ordinary = blurred;
    lengthUnit = unitFor(ordinary);
  }
  return { lengthUnit, ordinary, greatest };
}

/** A distance in whole units. One that is too great for that, such as 1e300 among metres, is no way. */
export function cellInUnits(unit: Unit, distance: number): number {
  const units = unit.toUnits(distance);
  return units <= MOST_UNITS ? units : Infinity;
}

/** What counting the distances in their unit loses. O(users × sites). */
export function tableRounding(
  { distances }: DistanceTable,
  { ordinary }: TableUnit,
): Pick<Units, "lengthUnit" | "table"> {
  const { unit, leastOutlier, greatestOutlier } = inFinestUnit(ordinary, "distances", (unit) => {
    const found = {
      unit,
      extent: unit.toUnits(ordinary),
      leastOutlier: Infinity,
      greatestOutlier: 0,
    };
    const exactUpTo = unit.fromUnits(LONGEST);
    for (let pair = 0; pair < distances.length; pair++) {
      const distance = distances[pair];
      if (distance === Infinity) continue;
      if (distance <= exactUpTo) unit.count(distance);
      else {
        found.leastOutlier = Math.min(found.leastOutlier, distance);
        found.greatestOutlier = Math.max(found.greatestOutlier, distance);
      }
    }
    return found;
  });
  const { size, rounded, distortion } = unit;
  const isLost = cellInUnits(unit, greatestOutlier) === Infinity;
  return {
    lengthUnit: { size, rounded, ...(distortion && { distortion }) },
    table: {
      // One mark, however often it stands, ties with itself and loses to all else.
      ...(leastOutlier < greatestOutlier && { roundedFrom: leastOutlier }),
      ...(isLost && { noWayAbove: unit.fromUnits(MOST_UNITS) }),
    },
  };
}

function unitFor(greatest: number): Unit {
  return inFinestUnit(greatest, "distances", (unit) => ({ unit, extent: unit.toUnits(greatest) }))
    .unit;
}

/**
 * The greatest of the small distances in rows where rounding changes one of them notably, and where it
 * has another to be compared with, or a small option. It is 0 if there is no such row.
 */
function greatestBlurred(
  { siteIds, distances }: DistanceTable,
  unit: Unit,
  options: number[],
): number {
  const ample = AMPLE_UNITS * unit.size;
  const smallOptions = options.filter((value) => value < ample);
  let blurred = 0;
  for (let row = 0; row < distances.length; row += siteIds.count) {
    let least = Math.min(...smallOptions);
    let greatest = Math.max(0, ...smallOptions);
    let isChanged = false;
    for (let pair = row; pair < row + siteIds.count; pair++) {
      const distance = distances[pair];
      if (distance >= ample) continue;
      least = Math.min(least, distance);
      greatest = Math.max(greatest, distance);
      isChanged ||=
        AMPLE_UNITS * Math.abs(unit.fromUnits(unit.toUnits(distance)) - distance) > distance;
    }
    if (isChanged && least < greatest) blurred = Math.max(blurred, greatest);
  }
  return blurred;
}

/** The least distance above 0, and the greatest finite one. */
function checkedRange({ ids, siteIds, distances }: DistanceTable): {
  least: number;
  greatest: number;
} {
  if (distances.length !== ids.count * siteIds.count || distances.length === 0) {
    throw new TreeError(
      "invalid-input",
      `The table has ${distances.length} distances for ${ids.count} users and ${siteIds.count} sites. Build it with distanceTable.`,
    );
  }
  let least = Infinity;
  let greatest = 0;
  for (let pair = 0; pair < distances.length; pair++) {
    const distance = distances[pair];
    if (!(distance >= 0)) {
      const user = Math.floor(pair / siteIds.count);
      throw distanceError(distance, ids.idOf(user), siteIds.idOf(pair % siteIds.count));
    }
    if (distance < least && distance > 0) least = distance;
    if (distance > greatest && distance < Infinity) greatest = distance;
  }
  return { least, greatest };
}

function greatestUpTo(distances: Float64Array, limit: number): number {
  let greatest = 0;
  for (let pair = 0; pair < distances.length; pair++) {
    const distance = distances[pair];
    if (distance > greatest && distance <= limit) greatest = distance;
  }
  return greatest;
}

/** The median of some different distances. A mark counts once, however many pairs have it. */
function typicalDistance(distances: Float64Array): number {
  const sample = new Set<number>();
  const stride = Math.ceil(distances.length / SAMPLED_DISTANCES ** 2);
  for (let pair = 0; pair < distances.length && sample.size < SAMPLED_DISTANCES; pair += stride) {
    if (distances[pair] > 0 && distances[pair] < Infinity) sample.add(distances[pair]);
  }
  return (
    Float64Array.from(sample)
      .sort()
      .at((sample.size - 1) >> 1) ?? Infinity
  );
}
