import { findDatum } from "./datums.js";
import { GRAD, METHODS, type Definition } from "./definition.js";
import { epsgUnit } from "./epsg/units.js";
import { definitionOfCode } from "./from-code.js";
import { definitionOfProjString } from "./from-proj-string.js";
import { definitionOfWkt, GEOGRAPHIC, PROJECTED, unitOf, WEB_MERCATOR } from "./from-wkt.js";
import { codeOf, findAll, parseWktTree } from "./wkt-tree.js";

/**
 * How distances follow from coordinates: on the globe, through Mercator's formula, or as they are.
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export type Surface = "degrees" | "mercator" | "plane";

/**
 * What the name or the definition of a coordinate system tells.
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export interface CoordinateSystem {
  /** The name or the definition, as it was given. */
  readonly text: string;
  /** What messages call it. */
  readonly title: string;
  /** Absent for a system that is not known here. */
  readonly surface?: Surface;
  /** The unit of a plane's coordinates. */
  readonly unit?: string;
  /** Where the coordinates are angles but no degrees, as grads are. They then count as a plane. */
  readonly degreesPerUnit?: number;
  /** A Mercator map is 2π times `radius` wide, and has the equator at that y. */
  readonly mercator?: { readonly radius: number; readonly equator: number };
  /** Its EPSG or Esri code. The codes of Web Mercator are all given as 3857. */
  readonly code?: number;
}

const SAME_AS: Partial<Record<number, number>> = {
  4979: 4326,
  3785: 3857,
  102100: 3857,
  102113: 3857,
  900913: 3857,
};
/** The French systems, and those of former colonies, whose angles are grads. */
const IN_GRADS = [
  4807, 4810, 4811, 4816, 4819, 4821, 4901, 4902, 37225, 104025, 104026, 104139, 104140,
];
const LAST_EPSG_CODE = 32_767;
/** OGC's names for longitude and latitude. */
const OGC_CODES: Partial<Record<string, number>> = { 84: 4326, 83: 4269, 27: 4267 };

/** What a text says of a system. It may have a definition, a code, both or neither. */
interface Reading extends Pick<CoordinateSystem, "title" | "code" | "surface" | "unit"> {
  readonly definition?: Definition;
}

/**
 * Understands a code in any spelling, well-known text (a .prj file), or a PROJ string. Of a system
 * with heights it takes the horizontal part. O(length of the text).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export function describeCrs(text: string): CoordinateSystem {
  const { title, code, definition, surface, unit } = read(text);
  const named = { text, title, code };
  if (!definition) return { ...named, ...(surface ? { surface, unit } : byUnit(code)) };
  const { method, parameters, datum } = definition;
  if (method === "longlat") return { ...named, ...inAngles(definition.unit) };
  if (method !== "merc" && method !== "webmerc")
    return { ...named, surface: "plane", unit: unitName(definition.unit) };
  const { k_0 = 1, y_0 = 0 } = parameters;
  const radius = (k_0 * datum.ellipsoid[0]) / definition.unit;
  return { ...named, surface: "mercator", mercator: { radius, equator: y_0 / definition.unit } };
}

/**
 * A system's name as GDAL, and so QGIS, takes it in GeoJSON. They read a loosely spelt code, such
 * as `{'init': 'epsg:32632'}`, as WGS 84 without a word. All else stays as it is. O(length of the text).
 *
 * @category Coordinate systems
 * @category Points and maps
 */
export function nameForGis(text: string): string {
  if (/^\s*(\w+\s*[[(]|urn:|https?:|ESRI:\d|EPSG:(\d{4,5}|900913)\b)|\+proj=/i.test(text))
    return text;
  const { code } = describeCrs(text);
  return code ? `${code > LAST_EPSG_CODE ? "ESRI" : "EPSG"}:${code}` : text;
}

export function definitionOf({ text }: CoordinateSystem): Definition | undefined {
  return read(text).definition;
}

/** A text's own numbers go before its code, unless the code tells more. */
function read(given: string): Reading {
  const text = given.trim();
  const reading = /^\w+\s*[[(]\s*("|\w+\s*[[(])/.test(text)
    ? readWkt(text)
    : text.includes("+proj=")
      ? readProjString(text)
      : readName(text);
  const code = reading.code && (SAME_AS[reading.code] ?? reading.code);
  const own = reading.definition;
  const isComplete = own && METHODS.has(own.method) && own.datum.code !== undefined;
  return { ...reading, code, definition: (!isComplete && code && definitionOfCode(code)) || own };
}

function readName(text: string): Reading {
  const ogc = OGC_CODES[/CRS\W?(\d\d)h?$/i.exec(text)?.[1] ?? ""];
  const datum = findDatum(ogc ?? text);
  if (datum) return { title: datum.name, code: datum.code };
  // A version may stand before the code, and a system of heights after it.
  const found = /(EPSG|ESRI|^(?=\d+$))\D{0,30}(?:[\d.]{1,9}[:/])?(\d{4,6})(?![\d.])/i.exec(text);
  if (!found) return { title: text };
  return { title: `${found[1].toUpperCase() || "EPSG"}:${found[2]}`, code: Number(found[2]) };
}

function readWkt(text: string): Reading {
  const whole = parseWktTree(text);
  const system = findAll(whole, new RegExp(`${PROJECTED.source}|${GEOGRAPHIC.source}`)).at(0);
  const title = (system ?? whole.children[0]).values.at(0) ?? "";
  if (!system) return { title, surface: "plane" };
  const definition = definitionOfWkt(system, whole);
  const code = codeOf(system);
  const isProjected = PROJECTED.test(system.keyword);
  if (definition) return { title, code, definition };
  // A text that lacks its numbers may still be known by its title.
  if (!isProjected) return { title, code: code ?? findDatum(title)?.code, surface: "degrees" };
  const byTitle = WEB_MERCATOR.test(title) ? 3857 : undefined;
  return { title, code: code ?? byTitle, surface: "plane", unit: unitName(unitOf(system)) };
}

function readProjString(title: string): Reading {
  const isInDegrees = /\+proj=(longlat|latlong?|lonlat)\b/.test(title);
  // Without its ellipsoid, a Mercator can be measured only if it has the usual scale and equator.
  const isMercator = /\+proj=merc\b/.test(title) && !/\+(lat_ts|y_0)=[-0.]*[1-9]/.test(title);
  const surface = isInDegrees ? "degrees" : isMercator ? "mercator" : "plane";
  const unit = /\+units=(?:us-)?(m|ft|km)\b/.exec(title)?.[1];
  return { title, definition: definitionOfProjString(title), surface, unit };
}

/** Of the codes that have no definition here, the unit is still known. */
function byUnit(code: number | undefined): Partial<CoordinateSystem> {
  if (code === undefined) return {};
  if (IN_GRADS.includes(code)) return inAngles(GRAD);
  const isEsriInDegrees = (code > 37_000 && code < 38_000) || (code >= 104_000 && code < 105_000);
  const unit = isEsriInDegrees ? "degrees" : epsgUnit(code);
  if (unit === "unknown") return {};
  if (unit === "degrees") return { surface: "degrees" };
  return { surface: "plane", unit: unit === "other" ? undefined : unit };
}

function inAngles(degreesPerUnit: number): Partial<CoordinateSystem> {
  // Files round a degree's radians.
  return degreesPerUnit.toPrecision(3) === "1.00"
    ? { surface: "degrees" }
    : { surface: "plane", degreesPerUnit };
}

function unitName(metres = NaN): string | undefined {
  const names: Partial<Record<string, string>> = { "1.000": "m", "0.3048": "ft", "1000": "km" };
  return names[Math.abs(metres).toPrecision(4)];
}
