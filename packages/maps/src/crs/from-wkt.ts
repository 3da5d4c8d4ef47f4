import { findDatum, isSameEllipsoid, ownDatum } from "./datums.js";
import { define, PARIS, RADIANS } from "./definition.js";
import type { Datum, Definition, Ellipsoid, Parameters } from "./definition.js";
import { childOf, codeOf, findAll, plainName, type WktNode } from "./wkt-tree.js";

export const PROJECTED: RegExp = /^PROJ(CS|CRS|ECTEDCRS)$/;
export const GEOGRAPHIC: RegExp = /^(BASE)?GEO(GCS|GCRS|DCRS|GRAPHICCRS|DETICCRS)$/;
export const WEB_MERCATOR: RegExp = /(pseudo|web|global).mercator|popular.visuali|=@null/i;
const UNIT = /^(LENGTH|ANGLE|SCALE)?UNIT$/;

/** The projections as OGC, Esri and EPSG call them. */
const METHOD_NAMES = Object.entries({
  tmerc: /^(transversemercator(southorientated|complex)?|gausskruger)$/,
  lcc: /^lambert(conformalconic|conicconformal)([12]sp)?$/,
  aea: /^albers/,
  merc: /^mercator([12]sp|variant[ab])?$/,
  webmerc: /^(mercatorauxiliarysphere|popularvisuali[sz]ationpseudomercator|mercator1spspherical)$/,
  omerc: /^(hotineobliquemercator(azimuthcenter|variantb)|rectifiedskeworthomorphiccenter)$/,
  hotine:
    /^(hotineobliquemercator(azimuthnaturalorigin|varianta)?|rectifiedskeworthomorphicnaturalorigin)$/,
  somerc: /^swissobliquecylindrical$/,
  stere: /^(polarstereographic(variant[ab])?|stereographic((north|south)pole)?)$/,
  sterea: /^(oblique|double)stereographic$/,
  krovak: /^krovak(northorientated)?$/,
  cea: /^((lambert)?cylindricalequalarea|behrmann)$/,
  col_urban: /^(colombiaurban|igacplanocartesiano)$/,
  laea: /^lambertazimuthalequalarea$/,
  cass: /^cassini(soldner)?$/,
  poly: /^(american)?polyconic$/,
  nzmg: /^newzealandmapgrid$/,
  moll: /^mollweide$/,
  sinu: /^sinusoidal$/,
  eqearth: /^equalearth$/,
  robin: /^robinson$/,
  mill: /^millercylindrical$/,
  aeqd: /^(modified)?azimuthalequidistant$/,
  eqc: /^(equirectangular|platecarree|equidistantcylindrical(spherical)?)$/,
  eqdc: /^equidistantconic$/,
});

const PARAMETER_NAMES = Object.entries({
  x_0: /easting/,
  y_0: /northing/,
  k_0: /^scalefactor/,
  lat_0: /^latitudeof(natural|false|projection)?(origin|cent)/,
  lon_0: /^centralmeridian|^longitudeof(natural|false|projection)?(origin|cent)/,
  lat_1: /^standardparallel1|^latitudeof(1st)?standardparallel/,
  lat_2: /^standardparallel2|^latitudeof2ndstandardparallel/,
  alpha: /^azimuth/,
  gamma: /rectified|^xyplanerotation/,
  h_0: /height/,
});

/** The definition of a projected or geographic system, in either version of well-known text. */
export function definitionOfWkt(system: WktNode, whole: WktNode): Definition | undefined {
  const isProjected = PROJECTED.test(system.keyword);
  const base = isProjected ? childOf(system, GEOGRAPHIC) : system;
  const datum = base && datumOf(base, whole);
  if (!datum) return undefined;
  const degrees = inDegrees(unitOf(base) ?? RADIANS);
  const lon_0 = meridianOf(base);
  if (!isProjected) return define("longlat", { lon_0 }, degrees, datum);

  const metres = unitOf(system) ?? 1;
  const conversion = childOf(system, /^CONVERSION$/) ?? system;
  const projection = childOf(conversion, /^(PROJECTION|METHOD)$/);
  const name = plainName(projection);
  const given = parametersOf(conversion, degrees, metres);
  given.lon_0 = (given.lon_0 ?? 0) + lon_0;
  if (!projection || !Object.values(given).every(Number.isFinite)) return undefined;

  const method = METHOD_NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? "";
  // Version 1 has no name for Web Mercator's method. Its title or a PROJ string tells it.
  const hints = `${system.values[0]} ${childOf(system, /^EXTENSION$/)?.values[1]}`;
  if (method === "webmerc" || (method === "merc" && WEB_MERCATOR.test(hints)))
    return define("webmerc", atParallel(given), metres, findDatum(datum.code ?? 4326) ?? datum);
  if (name === "behrmann") return define(method, { ...given, lat_ts: 30 }, metres, datum);
  if (method === "merc" || method === "cea")
    return define(method, atParallel(given), metres, datum);
  if (method === "eqc") return define(method, { ...given, lat_ts: given.lat_1 }, metres, datum);
  if (method === "stere") return define(method, atPole(name, given), metres, datum);
  if (name.endsWith("southorientated")) return define(method, given, -metres, datum);

  const axes = findAll(system, /^AXIS$/).map(({ values }) => values[1]);
  const isTurned =
    axes.some((axis) => /^(south|west)$/i.test(axis)) && Math.abs(given.lat_0 ?? 0) !== 90;
  // Krovak's own axes point south and west. Only the variant that is turned is computed.
  const isEastNorth = method !== "krovak" || axes.length > 0 || given.gamma === 90;
  const isKnown = method && !isTurned && isEastNorth;
  return define(isKnown ? method : `${name} `, given, metres, datum);
}

/** Version 1 gives angles and lengths in the system's units, and version 2 each in its own. */
function parametersOf(conversion: WktNode, degrees: number, metres: number): Parameters {
  const parameters: Parameters = {};
  for (const node of conversion.children.filter(({ keyword }) => keyword === "PARAMETER")) {
    const name = plainName(node);
    const key = PARAMETER_NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? name;
    const own = unitOf(node);
    const isAngle = /^(lat|lon|alpha|gamma)/.test(key);
    const usual = /^[xyh]_0$/.test(key) ? metres : 1;
    parameters[key] =
      Number(node.values[1]) * (isAngle ? (own ? inDegrees(own) : degrees) : (own ?? usual));
  }
  return parameters;
}

/** A cylinder's one standard parallel is where its scale is true. */
function atParallel(given: Parameters): Parameters {
  return { ...given, lat_ts: given.lat_1 ?? given.lat_0 };
}

/** A polar map may name only the parallel where its scale is true, even in the origin's place. */
function atPole(name: string, given: Parameters): Parameters {
  const parallel = given.lat_1 ?? given.lat_0 ?? 90;
  if (name === "stereographic" || Math.abs(parallel) === 90) return { lat_0: parallel, ...given };
  return { ...given, lat_0: 90 * Math.sign(parallel), lat_ts: parallel };
}

/** Metres or radians in a node's unit. */
export function unitOf(node: WktNode | undefined): number | undefined {
  const unit = childOf(node, UNIT) ?? childOf(childOf(node, /^AXIS$/), UNIT);
  return Number(unit?.values[1]) || undefined;
}

/** Files round a degree's radians, and 90° must stay 90°. */
function inDegrees(radians: number): number {
  return Number((radians / RADIANS).toPrecision(7));
}

function meridianOf(base: WktNode): number {
  const meridian = childOf(base, /^PRIME(M|MERIDIAN)$/);
  // Writers disagree on whether this one is in grads.
  if (plainName(meridian) === "paris") return PARIS;
  return Number(meridian?.values[1] ?? 0) * inDegrees(unitOf(meridian) ?? RADIANS);
}

function datumOf(base: WktNode, whole: WktNode): Datum | undefined {
  const node = childOf(base, /^((GEODETIC)?DATUM|TRF|ENSEMBLE)$/);
  const shape = childOf(node, /^(SPHEROID|ELLIPSOID)$/);
  const [radius, inverseFlattening] = [1, 2].map((i) => Number(shape?.values[i]));
  if (!node || !(radius > 0 && inverseFlattening >= 0)) return undefined;
  const ellipsoid: Ellipsoid = [radius * (unitOf(shape) ?? 1), inverseFlattening];

  // A datum is the same whatever meridian its longitudes count from.
  const [name, baseName] = [node, base].map(({ values: [text = ""] }) =>
    text.replace(/[ _](\((Paris|Ferro|Rome|Jakarta)\)|Paris|Ferro|Rome|Jakarta)$/, ""),
  );
  const known = [codeOf(base) ?? 0, name, baseName]
    .map(findDatum)
    .find((datum) => datum && isSameEllipsoid(datum.ellipsoid, ellipsoid));
  const own = ownDatum(name, ellipsoid, helmertOf(node, whole));
  if (!known) return own;
  // The text's own shift serves where none of the known ones does.
  const isCovered = known.shifts.some(({ region }) => !region);
  return isCovered ? known : { ...known, shifts: known.shifts.concat(own.shifts) };
}

/** The shift to WGS 84 that a text brings along. */
function helmertOf(datum: WktNode, whole: WktNode): number[] | undefined {
  const bound = findAll(whole, /^ABRIDGEDTRANSFORMATION$/).at(0);
  if (!bound) return childOf(datum, /^TOWGS84$/)?.values.map(Number);
  const method = plainName(childOf(bound, /^METHOD$/));
  if (!/^(geocentrictranslations|positionvector|coordinateframe)/.test(method)) return undefined;
  const turn = method.startsWith("coordinateframe") ? -1 : 1;
  return findAll(bound, /^PARAMETER$/)
    .map(({ values }) => Number(values[1]))
    .map((value, i) => (i < 3 ? value : i < 6 ? turn * value : (value - 1) * 1e6));
}
