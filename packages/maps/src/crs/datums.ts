import type { Datum, Ellipsoid, Shift } from "./definition.js";
import { DATUMS } from "./epsg/datums.js";

/** What a shift that a file brings along is trusted to, in metres. Files do not say. */
const ERROR_OF_OWN_SHIFT = 10;

let known: Map<number | string, Datum> | undefined;

/** The rows of a table, in which an indented line goes on with the one above. */
export function rowsOf(table: string): string[][] {
  const rows = table.trim().split(/\n(?! )/);
  return rows.map((row) => row.split("|").map((part) => part.trim().replace(/\s+/g, " ")));
}

/** A datum by the EPSG code of its longitudes and latitudes, or by a name that EPSG or Esri gives it. */
export function findDatum(codeOrName: number | string): Datum | undefined {
  known ??= readDatums();
  return known.get(typeof codeOrName === "string" ? nameKey(codeOrName) : codeOrName);
}

/** A datum that is not known here, with the shift that its file gives, if any. */
export function ownDatum(name: string, ellipsoid: Ellipsoid, helmert?: readonly number[]): Datum {
  const isSound = helmert && [3, 7].includes(helmert.length) && helmert.every(Number.isFinite);
  const shifts = isSound
    ? [{ helmert: helmert.some(Boolean) ? helmert : [], error: ERROR_OF_OWN_SHIFT }]
    : [];
  return {
    name: /^(D_)?(unknown|unnamed|not.specified)/i.test(name) ? "" : name,
    ellipsoid,
    shifts,
  };
}

/** Two datums without a name are not known to be one, unless they have the same shift. */
export function isSameDatum(a: Datum, b: Datum): boolean {
  if (a.code !== undefined || b.code !== undefined) return a.code === b.code;
  if (!isSameEllipsoid(a.ellipsoid, b.ellipsoid)) return false;
  if (a.shifts.length > 0 && b.shifts.length > 0)
    return a.shifts[0].helmert.join() === b.shifts[0].helmert.join();
  return a.name !== "" && nameKey(a.name) === nameKey(b.name);
}

/** GRS 80 and the ellipsoid of WGS 84 count as one: they differ by a tenth of a millimetre. */
export function isSameEllipsoid(a: Ellipsoid, b: Ellipsoid): boolean {
  return a.every((value, i) => value.toPrecision(6) === b[i].toPrecision(6));
}

/** The plus tells CH1903+ from CH1903. */
function nameKey(name: string): string {
  return name.toLowerCase().replace(/^(d|gcs)_|\bensemble|[^a-z\d+]/g, "");
}

/** A row is `code name | other names | ellipsoid`, and then `| ±error helmert in region` for each shift. */
function readDatums(): Map<number | string, Datum> {
  const numbers = (text: string): number[] => text.split(" ").map(Number);
  const datums = new Map<number | string, Datum>();
  for (const [head, aliases, shape, ...ways] of rowsOf(DATUMS)) {
    const [code, name] = [parseInt(head), head.slice(head.indexOf(" ") + 1)];
    const [radius, inverseFlattening] = numbers(shape);
    const shifts = ways.map((way): Shift => {
      const parts = way.slice(1).split(" in ").map(numbers);
      return { error: parts[0][0], helmert: parts[0].slice(1), region: parts.at(1) };
    });
    const datum: Datum = { name, code, ellipsoid: [radius, inverseFlattening], shifts };
    for (const key of [code, nameKey(name), ...aliases.split(" ")]) if (key) datums.set(key, datum);
  }
  return datums;
}
