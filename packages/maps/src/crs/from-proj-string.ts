import { findDatum, ownDatum } from "./datums.js";
import {
  define,
  METHODS,
  PARIS,
  type Datum,
  type Definition,
  type Parameters,
} from "./definition.js";
import { UNITS } from "./from-code.js";

/** PROJ's names of datums, and of ellipsoids, each with a datum that has it. */
const DATUM_CODES = new Map(
  Object.entries({
    WGS84: 4326,
    NAD83: 4269,
    NAD27: 4267,
    OSGB36: 4277,
    potsdam: 4314,
    nzgd49: 4272,
  }),
);
const ELLIPSOID_CODES = new Map(
  Object.entries({
    WGS84: 4326,
    GRS80: 4269,
    WGS72: 4322,
    intl: 4230,
    bessel: 4314,
    krass: 4284,
    airy: 4277,
    mod_airy: 4299,
    clrk66: 4267,
    clrk80ign: 4275,
    GRS67: 4237,
    aust_SA: 4202,
    helmert: 4229,
  }),
);
const METRES = new Map(Object.entries({ m: 1, km: 1000, ft: UNITS.ft, "us-ft": UNITS.us }));
const MERIDIANS = new Map(
  Object.entries({ greenwich: 0, paris: PARIS, ferro: -53 / 3, jakarta: 106.80771944 }),
);

/** The definition in a text such as `+proj=utm +zone=32 +datum=WGS84`, as OSMnx writes it. */
export function definitionOfProjString(text: string): Definition | undefined {
  const words = new Map(
    Array.from(text.matchAll(/\+(\w+)=?([^\s'"]*)/g), ([, key, value]) => [key, value]),
  );
  const { proj = "", units = "m", pm = "0", axis = "enu", nadgrids } = Object.fromEntries(words);
  const given: Parameters = {};
  for (const [key, value] of words)
    if (/^(l(at|on)\w+|[xyh]_0|k(_0)?|alpha|gamma|zone|to_meter)$/.test(key))
      given[key === "k" ? "k_0" : key === "lonc" ? "lon_0" : key] = Number(value);
  if (proj === "utm") {
    const y_0 = words.has("south") ? 10_000_000 : 0;
    Object.assign(given, { lon_0: 6 * (given.zone ?? NaN) - 183, k_0: 0.9996, x_0: 500_000, y_0 });
  }
  given.lon_0 = (given.lon_0 ?? 0) + (MERIDIANS.get(pm) ?? Number(pm));

  const isWeb = proj === "webmerc" || (proj === "merc" && nadgrids === "@null");
  const datum = isWeb ? findDatum(4326) : datumOf(words);
  const method = isWeb ? "webmerc" : methodOf(proj, words.has("no_uoff"));
  const metres = method === "longlat" ? 1 : (given.to_meter ?? METRES.get(units) ?? NaN);
  if (!datum || !Object.values(given).concat(metres).every(Number.isFinite)) return undefined;
  const isKnown = METHODS.has(method) && /^(enu|neu|wsu)$/.test(axis) && !words.has("czech");
  return define(isKnown ? method : `${proj} `, given, axis === "wsu" ? -metres : metres, datum);
}

function methodOf(proj: string, hasNaturalOrigin: boolean): string {
  if (/^(latlong?|lonlat)$/.test(proj)) return "longlat";
  if (proj === "utm" || proj === "etmerc") return "tmerc";
  return proj === "omerc" && hasNaturalOrigin ? "hotine" : proj;
}

function datumOf(words: ReadonlyMap<string, string>): Datum | undefined {
  const name = words.get("datum");
  if (name !== undefined) return findDatum(DATUM_CODES.get(name) ?? name);
  const [a, b, rf, sphere] = ["a", "b", "rf", "R"].map((key) => Number(words.get(key)));
  const ellipsoid =
    a || sphere
      ? ([a || sphere, rf || (a > b ? a / (a - b) : 0)] as const)
      : findDatum(ELLIPSOID_CODES.get(words.get("ellps") ?? "GRS80") ?? 0)?.ellipsoid;
  return ellipsoid && ownDatum("", ellipsoid, words.get("towgs84")?.split(",").map(Number));
}
