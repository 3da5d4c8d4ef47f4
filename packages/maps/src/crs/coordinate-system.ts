import { epsgUnit } from "./epsg-codes.js";
import type { Mercator } from "./mercator.js";

/** How distances follow from coordinates: on the globe, through Mercator's formula, or as they are. */
export type Surface = "degrees" | "mercator" | "plane";

/** What the name or the definition of a coordinate system tells. */
export interface CoordinateSystem {
  /** What messages call it. */
  readonly title: string;
  /** Absent for a system that is not known here. */
  readonly surface?: Surface;
  /** The unit of a plane's coordinates. */
  readonly unit?: string;
  /** The scale and the equator of a Mercator map. */
  readonly mercator?: Mercator;
  /** Its EPSG code. The codes of one system are all given as one of them. */
  readonly code?: number;
  /** The numbers that define it, in a form that does not depend on who wrote them. */
  readonly parameters?: string;
}

const WGS_84 = 4326;
const WEB_MERCATOR = 3857;
const WORLD_MERCATOR = 3395;
const SAME_AS: Partial<Record<number, number>> = {
  4979: WGS_84,
  3785: WEB_MERCATOR,
  102100: WEB_MERCATOR,
  102113: WEB_MERCATOR,
  900913: WEB_MERCATOR,
};
/** The names of systems in degrees, as OGC, Esri and people write them. */
const NAMED: readonly (readonly [RegExp, number])[] = [
  [/CRS\W?84h?$|^(GCS_)?WGS\W?_?(19)?84$/i, WGS_84],
  [/CRS\W?83$|^NAD\W?83$|^GCS_North_American_1983$/i, 4269],
  [/CRS\W?27$|^NAD\W?27$|^GCS_North_American_1927$/i, 4267],
  [/^(GCS_)?ETRS\W?_?(19)?89$/i, 4258],
];

/** Understands a code in any spelling, well-known text (a .prj file), or a PROJ string. */
export function describeCrs(given: string): CoordinateSystem {
  const text = given.trim();
  if (/^\w+\s*[[(]\s*"/.test(text)) return fromWellKnownText(text);
  if (text.includes("+proj=")) return fromProjString(text);
  const code =
    codeOfName(text) ??
    Number(/(?:EPSG|ESRI|^(?=\d+$))\D*(?:\d[\d.]*[:/])?(\d{4,6})\D*$/i.exec(text)?.[1]);
  return code ? fromCode(code, text) : { title: text };
}

function codeOfName(name: string): number | undefined {
  return NAMED.find(([pattern]) => pattern.test(name))?.[1];
}

function fromCode(given: number, title: string): CoordinateSystem {
  const code = SAME_AS[given] ?? given;
  if (code === WEB_MERCATOR || code === WORLD_MERCATOR) return { title, code, surface: "mercator" };
  const isEsriInDegrees = (code > 37_000 && code < 38_000) || (code >= 104_000 && code < 105_000);
  const unit = isEsriInDegrees ? "degrees" : epsgUnit(code);
  if (unit === "unknown") return { title, code };
  if (unit === "degrees") return { title, code, surface: "degrees" };
  return { title, code, surface: "plane", unit: unit === "other" ? undefined : unit };
}

function fromWellKnownText(text: string): CoordinateSystem {
  const title = /"([^"]*)"/.exec(text)?.[1] ?? "";
  const ownCode = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/i.exec(text)?.[1];
  const code = ownCode ? (SAME_AS[Number(ownCode)] ?? Number(ownCode)) : codeOfName(title);
  if (!/\bPROJ(CS|CRS|ECTEDCRS)\b/i.test(text)) {
    const isInDegrees = /\bGEO(GCS|GCRS|DCRS|GRAPHICCRS|DETICCRS)\b/i.test(text);
    const parameters = numbersAfter(text, "SPHEROID|ELLIPSOID").join();
    return { title, code, parameters, surface: isInDegrees ? "degrees" : "plane" };
  }
  if (/Mercator.Auxiliary.Sphere|(Pseudo|Web|World).Mercator|Popular.Visuali/i.test(text))
    return fromCode(/World.Mercator/i.test(text) ? WORLD_MERCATOR : WEB_MERCATOR, title);

  const horizontal = text.replace(/\bVERT_?CR?S\b.*/is, "");
  const metres = numbersAfter(horizontal, "UNIT|LENGTHUNIT").at(-1) ?? NaN;
  const unit = metres === 1 ? "m" : metres.toFixed(4) === "0.3048" ? "ft" : undefined;
  // Writers differ in the order of the parameters, and in whether they spell out a 0 or a 1.
  const telling = numbersAfter(horizontal, "PARAMETER|SPHEROID|ELLIPSOID").concat(metres);
  const parameters = Array.from(new Set(telling))
    .filter((value) => value !== 0 && value !== 1)
    .sort((a, b) => a - b)
    .join();
  return { title, code, surface: "plane", unit, parameters };
}

function numbersAfter(text: string, keywords: string): number[] {
  const pattern = new RegExp(`\\b(?:${keywords})\\s*\\[\\s*"[^"]*"\\s*,\\s*([-+\\d.e]+)`, "gi");
  return Array.from(text.matchAll(pattern), ([, value]) => Number(Number(value).toPrecision(7)));
}

function fromProjString(title: string): CoordinateSystem {
  if (/\+proj=(longlat|latlong|lonlat|latlon)\b/.test(title)) return { title, surface: "degrees" };
  const isMercator = /\+proj=(web)?merc\b/.test(title);
  if (isMercator && !/\+(lat_ts|y_0)=[-0.]*[1-9]/.test(title))
    return { title, surface: "mercator" };
  return { title, surface: "plane", unit: /\+units=(?:us-)?(m|ft|km)\b/.exec(title)?.[1] };
}

/** Whether two systems are known to be different ones, are known to be one, or neither. */
export function compareCrs(
  a: CoordinateSystem,
  b: CoordinateSystem,
): "same" | "different" | "unknown" {
  const differ = <Value>(one?: Value, other?: Value): boolean =>
    one !== undefined && other !== undefined && one !== other;
  if (differ(a.surface, b.surface) || differ(a.unit, b.unit)) return "different";
  if (a.code !== undefined && b.code !== undefined) return a.code === b.code ? "same" : "different";
  if (a.parameters !== undefined && b.parameters !== undefined)
    return a.parameters === b.parameters ? "same" : "different";
  return a.title === b.title ? "same" : "unknown";
}

/** Whether coordinates could be longitudes and latitudes. Some maps count longitudes up to 360. */
export function fitsDegrees(x: ArrayLike<number>, y: ArrayLike<number>, mostEast = 180): boolean {
  for (let i = 0; i < x.length; i++)
    if (x[i] < -180 || x[i] > mostEast || Math.abs(y[i]) > 90) return false;
  return true;
}

/**
 * The surface that coordinates lie on. Without a system, or with a code that is not known here,
 * they are degrees if they fit: a projected map practically never does.
 */
export function surfaceOf(
  system: CoordinateSystem | undefined,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): Surface {
  if (system?.surface === "degrees") return fitsDegrees(x, y, 360) ? "degrees" : "plane";
  if (system?.surface) return system.surface;
  return (!system || system.code !== undefined) && fitsDegrees(x, y) ? "degrees" : "plane";
}
