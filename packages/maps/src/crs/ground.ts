import type { Surface } from "./coordinate-system.js";

/** The Earth's mean radius, in metres. */
const EARTH_RADIUS = 6_371_008.8;
/** The radius in Web Mercator's formula. */
const MERCATOR_RADIUS = 6_378_137;
const RADIANS = Math.PI / 180;

/** Measures a map: in metres along great circles, or on a plane in the unit of its coordinates. */
export class Ground {
  readonly surface: Surface;
  /** How far east one goes to be back at the start. */
  readonly period: number;

  constructor(surface: Surface) {
    this.surface = surface;
    this.period = { degrees: 360, mercator: 2 * Math.PI * MERCATOR_RADIUS, plane: Infinity }[
      surface
    ];
  }

  /** How far `x1` lies east of `x0`, by the short way round the globe. */
  eastward(x0: number, x1: number): number {
    const step = x1 - x0;
    return 2 * Math.abs(step) > this.period ? step - Math.sign(step) * this.period : step;
  }

  /** The `x` at a part of the short way from `x0` to `x1`, in the range that those two use. */
  between(x0: number, x1: number, part: number): number {
    const step = this.eastward(x0, x1);
    const x = x0 + part * step;
    if (step === x1 - x0) return x;
    return 2 * Math.max(x0, x1) > this.period
      ? (x + this.period) % this.period
      : this.eastward(0, x);
  }

  /** One `x` for each meridian: -180 and 180 are the same. */
  meridian(x: number): number {
    return 2 * x === -this.period ? -x : x;
  }

  /** How long a step in x is at a latitude, against the same step in y. */
  narrowing(y: number): number {
    return this.surface === "degrees" ? Math.cos(y * RADIANS) : 1;
  }

  /** How long a step of 1 in y is on the ground. */
  scale(y: number): number {
    if (this.surface === "plane") return 1;
    if (this.surface === "degrees") return EARTH_RADIUS * RADIANS;
    return EARTH_RADIUS / MERCATOR_RADIUS / Math.cosh(y / MERCATOR_RADIUS);
  }

  distance(x0: number, y0: number, x1: number, y1: number): number {
    if (this.surface === "plane") return Math.hypot(x1 - x0, y1 - y0);
    if (this.surface === "degrees") return greatCircle(x1 - x0, y0, y1);
    return greatCircle((x1 - x0) / MERCATOR_RADIUS / RADIANS, latitudeOf(y0), latitudeOf(y1));
  }

  /** The length of a line that is given as x, y, x, y … */
  length(line: readonly number[]): number {
    let length = 0;
    for (let i = 2; i < line.length; i += 2)
      length += this.distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
    return length;
  }
}

function latitudeOf(mercatorY: number): number {
  return Math.atan(Math.sinh(mercatorY / MERCATOR_RADIUS)) / RADIANS;
}

function greatCircle(eastward: number, latitude0: number, latitude1: number): number {
  const narrowing = Math.cos(latitude0 * RADIANS) * Math.cos(latitude1 * RADIANS);
  const part = haversine(latitude1 - latitude0) + narrowing * haversine(eastward);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(part)));
}

function haversine(degrees: number): number {
  return Math.sin((degrees * RADIANS) / 2) ** 2;
}
