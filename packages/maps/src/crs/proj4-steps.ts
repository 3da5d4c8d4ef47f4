// proj4 gets only PROJ strings with every number spelt out. Its own readers of well-known text and
// its datums put some national grids off by up to 135 km.
import proj4 from "proj4";
import type { Datum, Definition, Ellipsoid, Shift } from "./definition.js";

type Move = (place: readonly number[]) => readonly number[];

/** A move and its way back. Both give NaN for a place that has no image. */
export interface Step {
  readonly forward: Move;
  readonly inverse: Move;
}

const NOWHERE = [NaN, NaN];
/** proj4 takes a standard parallel of 0 for one that is not given. This one is 0.01 mm north of it. */
const EQUATOR = 1e-10;
const STAY: Step = { forward: (place) => place, inverse: (place) => place };

/** From longitude and latitude to a system's coordinates, on its own datum. */
export function projectionStep(definition: Definition): Step {
  const { method, parameters, unit, datum } = definition;
  if (method === "longlat") {
    const { lon_0 = 0 } = parameters;
    return {
      forward: ([x, y]) => [(x - lon_0) / unit, y / unit],
      inverse: ([x, y]) => (Math.abs(y * unit) > 90 ? NOWHERE : [x * unit + lon_0, y * unit]),
    };
  }
  // As in PROJ 9.1, the plate carrée too is the sphere's on any ellipsoid.
  const shape = shapeOf(
    method === "webmerc" || method === "eqc" ? [datum.ellipsoid[0], 0] : datum.ellipsoid,
  );
  const step = between(`+proj=longlat ${shape}`, `${projectionOf(definition)} ${shape}`);
  return {
    forward: (place) => step.forward(place).map((metres) => metres / unit),
    inverse: ([x, y]) => step.inverse([x * unit, y * unit]),
  };
}

/** From longitude and latitude on a datum to those of WGS 84. */
export function shiftStep({ ellipsoid }: Datum, { helmert }: Shift): Step {
  if (helmert.length === 0) return STAY;
  const numbers = helmert.map(decimal).join();
  return between(`+proj=longlat ${shapeOf(ellipsoid)} +towgs84=${numbers}`, "WGS84");
}

function projectionOf({ method, parameters }: Definition): string {
  const isOblique = method === "omerc" || method === "hotine";
  const words = Object.entries(parameters)
    .filter(([key, value]) => key !== "lat_ts" || method !== "stere" || value !== 0)
    .map(([key, value = 0]) => [key, value || (/^lat_[12]$/.test(key) ? EQUATOR : 0)] as const)
    .map(([key, value]) => `+${isOblique && key === "lon_0" ? "lonc" : key}=${decimal(value)}`);
  const name = { hotine: "omerc +no_uoff", webmerc: "merc" }[method] ?? method;
  return `+proj=${name} ${words.join(" ")}`;
}

function shapeOf([radius, inverseFlattening]: Ellipsoid): string {
  return `+a=${radius} ${inverseFlattening ? `+rf=${inverseFlattening}` : `+b=${radius}`}`;
}

/** proj4 would split a number at the plus of its exponent. */
function decimal(value: number): string {
  return String(value).replace("e+", "e");
}

function between(from: string, to: string): Step {
  // proj4 throws on numbers that make no projection, and on places outside of one.
  const converter = attempt(() => proj4(from, to));
  const move =
    (way: "forward" | "inverse"): Move =>
    ([x, y]) => {
      const place = attempt(() => converter?.[way]([x, y]));
      return place?.every(Number.isFinite) ? place : NOWHERE;
    };
  return { forward: move("forward"), inverse: move("inverse") };
}

function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
