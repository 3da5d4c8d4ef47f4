import { rangeOf } from "../statistics.js";
import type { CoordinateSystem, Surface } from "./coordinate-system.js";

type Mercator = NonNullable<CoordinateSystem["mercator"]>;

/** The Earth's mean radius, in metres. */
const EARTH_RADIUS = 6_371_008.8;
const WEB_MERCATOR: Mercator = { radius: 6_378_137, equator: 0 };
const RADIANS = Math.PI / 180;

/**
 * Measures a map: in metres along great circles, or on a plane in the unit of its coordinates.
 * Each method is O(1), but for `length`.
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export class Ground {
  /** How distances follow from the coordinates. */
  readonly surface: Surface;
  /** How far east one goes to be back at the start. */
  readonly period: number;
  /** Whether this is a plane that does not keep lengths, and so is measured in metres on the globe. */
  readonly isStretched: boolean;
  private readonly mercator: Mercator;
  private readonly stretch: ConstructorParameters<typeof Ground>[2];

  /**
   * @param stretch - For a plane that does not keep lengths: the longitude and latitude of each
   *   place, and how many metres a step of 1 along each axis usually is.
   */
  constructor(
    surface: Surface,
    mercator: CoordinateSystem["mercator"] = WEB_MERCATOR,
    stretch?: {
      toDegrees(x: number, y: number): readonly number[];
      alongX: number;
      alongY: number;
    },
  ) {
    this.stretch = stretch;
    this.isStretched = stretch !== undefined;
    this.surface = surface;
    this.mercator = mercator;
    this.period = { degrees: 360, mercator: 2 * Math.PI * mercator.radius, plane: Infinity }[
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
    if (this.stretch) return this.stretch.alongX / this.stretch.alongY;
    return this.surface === "degrees" ? Math.cos(y * RADIANS) : 1;
  }

  /** How long a step of 1 in y is on the ground. */
  scale(y: number): number {
    if (this.surface === "plane") return this.stretch?.alongY ?? 1;
    if (this.surface === "degrees") return EARTH_RADIUS * RADIANS;
    const { radius, equator } = this.mercator;
    return EARTH_RADIUS / radius / Math.cosh((y - equator) / radius);
  }

  /** The distance between two places. */
  distance(x0: number, y0: number, x1: number, y1: number): number {
    const { stretch } = this;
    if (stretch) {
      const [a, b] = [stretch.toDegrees(x0, y0), stretch.toDegrees(x1, y1)];
      const metres = greatCircle(b[0] - a[0], a[1], b[1]);
      // A stray place may lie off the edge of the projection.
      return metres >= 0
        ? metres
        : Math.hypot((x1 - x0) * stretch.alongX, (y1 - y0) * stretch.alongY);
    }
    if (this.surface === "plane") return Math.hypot(x1 - x0, y1 - y0);
    if (this.surface === "degrees") return greatCircle(x1 - x0, y0, y1);
    const eastward = (x1 - x0) / this.mercator.radius / RADIANS;
    return greatCircle(eastward, latitudeOf(y0, this.mercator), latitudeOf(y1, this.mercator));
  }

  /** The length of a line that is given as x, y, x, y …, or of the part between two indexes. */
  length(line: ArrayLike<number>, begin = 0, end: number = line.length): number {
    let length = 0;
    for (let i = begin + 2; i < end; i += 2)
      length += this.distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
    return length;
  }
}

/**
 * The ground under coordinates in a system. Without a system they are degrees if they fit. O(points).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export function groundOf(
  system: CoordinateSystem | undefined,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): Ground {
  const angle = system?.degreesPerUnit;
  if (angle === undefined) return new Ground(surfaceOf(system, x, y), system?.mercator);
  const [south, north] = rangeOf(y);
  if (Math.max(-south, north) * angle > 90) return new Ground("plane");
  const alongY = EARTH_RADIUS * RADIANS * angle;
  return new Ground("plane", undefined, {
    toDegrees: (x, y) => [x * angle, y * angle],
    alongX: alongY * Math.abs(Math.cos(((south + north) / 2) * angle * RADIANS)),
    alongY,
  });
}

/**
 * Whether coordinates could be longitudes and latitudes. Some maps count longitudes up to 360. O(points).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export function fitsDegrees(x: ArrayLike<number>, y: ArrayLike<number>, mostEast = 180): boolean {
  for (let i = 0; i < x.length; i++)
    if (x[i] < -180 || x[i] > mostEast || Math.abs(y[i]) > 90) return false;
  return true;
}

/** Under a code that is not known here, too, they are degrees if they fit: a projected map practically never does. */
function surfaceOf(
  system: CoordinateSystem | undefined,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): Surface {
  if (system?.surface === "degrees") return fitsDegrees(x, y, 360) ? "degrees" : "plane";
  if (system?.surface) return system.surface;
  return (!system || system.code !== undefined) && fitsDegrees(x, y) ? "degrees" : "plane";
}

function latitudeOf(y: number, { radius, equator }: Mercator): number {
  return Math.atan(Math.sinh((y - equator) / radius)) / RADIANS;
}

function greatCircle(eastward: number, latitude0: number, latitude1: number): number {
  const narrowing = Math.cos(latitude0 * RADIANS) * Math.cos(latitude1 * RADIANS);
  const part = haversine(latitude1 - latitude0) + narrowing * haversine(eastward);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(part)));
}

function haversine(degrees: number): number {
  return Math.sin((degrees * RADIANS) / 2) ** 2;
}
