import type { Ellipsoid } from "./definition.js";
import { RADIANS } from "./definition.js";

/** Gives the longitude and the latitude of a place on a map, or NaN. */
export type ToDegrees = (x: number, y: number) => readonly number[];

/** How many metres on the ground a step of 1 on a map is, around some place. */
export interface Steps {
  readonly alongX: number;
  readonly alongY: number;
  /** In the directions in which it is shortest and longest. */
  readonly least: number;
  readonly most: number;
}

/** @param step - A short way, in the unit of the map. */
export function stepsAt(
  toDegrees: ToDegrees,
  [radius, inverseFlattening]: Ellipsoid,
  [x, y]: readonly number[],
  step: number,
): Steps {
  const [longitude, latitude] = toDegrees(x, y);
  const flattening = inverseFlattening && 1 / inverseFlattening;
  const squashing = flattening * (2 - flattening);
  const bend = 1 - squashing * Math.sin(latitude * RADIANS) ** 2;
  const across = (RADIANS * radius) / Math.sqrt(bend) / step;
  const [[a, b], [c, d]] = [toDegrees(x + step, y), toDegrees(x, y + step)].map(([east, north]) => [
    (((east - longitude + 540) % 360) - 180) * across * Math.cos(latitude * RADIANS),
    ((north - latitude) * across * (1 - squashing)) / bend,
  ]);
  // The axes of Tissot's ellipse, which are the singular values of this matrix.
  const [sum, difference] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
  return {
    alongX: Math.hypot(a, b),
    alongY: Math.hypot(c, d),
    least: Math.abs(sum - difference) / 2,
    most: (sum + difference) / 2,
  };
}
