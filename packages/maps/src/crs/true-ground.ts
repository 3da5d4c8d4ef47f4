import { median } from "../statistics.js";
import { definitionOf, type CoordinateSystem } from "./coordinate-system.js";
import { METHODS, type Definition } from "./definition.js";
import { Ground } from "./ground.js";
import { stepsAt, type ToDegrees } from "./stretch.js";

/** A projection whose scale is off by no more than this part is measured as a plane. */
const TOLERATED = 0.01;
const SAMPLE_PLACES = 32;
const STEP_METRES = 10;

/**
 * The ground to measure a projected map on, if the projection's scale is off by more than 1% at
 * some of the places. It loads proj4 where that could be so. O(places).
 *
 * @param xy - The places, as x, y, x, y …
 * @category Coordinate systems
 * @category Points and maps
 */
export async function groundIfStretched(
  system: CoordinateSystem,
  xy: ArrayLike<number>,
): Promise<Ground | undefined> {
  const definition = system.surface === "plane" ? definitionOf(system) : undefined;
  if (!definition || definition.method === "longlat" || !METHODS.has(definition.method))
    return undefined;
  const places = someOf(xy);
  if (places.every(([x]) => isInsideZone(definition, x))) return undefined;

  const { inverse, forward } = (await import("./proj4-steps.js")).projectionStep(definition);
  const toDegrees: ToDegrees = (x, y) => inverse([x, y]);
  const metres = Math.abs(definition.unit);
  // Off the edge of a projection, its formulas may still give numbers.
  const isOnGlobe = (place: readonly number[]): boolean =>
    forward(inverse(place)).every((value, axis) => Math.abs(value - place[axis]) * metres < 1000);
  const steps = places
    .filter(isOnGlobe)
    .map((place) => stepsAt(toDegrees, definition.datum.ellipsoid, place, STEP_METRES / metres))
    .filter(({ most }) => Number.isFinite(most));
  const isOff = (length: number): boolean => Math.abs(metres / length - 1) > TOLERATED;
  if (!steps.some(({ least, most }) => isOff(least) || isOff(most))) return undefined;
  const [alongX, alongY] = (["alongX", "alongY"] as const).map((axis) =>
    median(Float64Array.from(steps, (step) => step[axis])),
  );
  return new Ground("plane", undefined, { toDegrees, alongX, alongY });
}

/** The outermost places on each side, and some from all over. */
function someOf(xy: ArrayLike<number>): number[][] {
  const outermost = [0, 0, 0, 0];
  const stride = 2 * Math.ceil(xy.length / 2 / SAMPLE_PLACES);
  const spread: number[] = [];
  for (let at = 0; at < xy.length; at += 2) {
    if (at % stride === 0) spread.push(at);
    for (let axis = 0; axis < 2; axis++) {
      if (xy[at + axis] < xy[outermost[axis] + axis]) outermost[axis] = at;
      if (xy[at + axis] > xy[outermost[axis + 2] + axis]) outermost[axis + 2] = at;
    }
  }
  return spread.concat(outermost).map((at) => [xy[at], xy[at + 1]]);
}

/** Most maps are in a zone of UTM or its like, whose scale is known without proj4. */
function isInsideZone({ method, parameters, unit, datum }: Definition, x: number): boolean {
  const { k_0 = 1, x_0 = 0 } = parameters;
  const scale = k_0 * Math.cosh((x * unit - x_0) / k_0 / datum.ellipsoid[0]);
  return method === "tmerc" && Math.abs(scale - 1) < TOLERATED / 2;
}
