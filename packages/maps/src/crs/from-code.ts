import { findDatum, rowsOf } from "./datums.js";
import { define, GRAD, METHODS, PARIS, type Definition } from "./definition.js";
import { GRIDS } from "./epsg/grids.js";
import { STATE_PLANES } from "./epsg/state-planes.js";
import { ZONES } from "./epsg/zones.js";

/** Metres in the units that follow a code. `sw` are metres to the south and west. */
export const UNITS: Partial<Record<string, number>> = { ft: 0.3048, us: 1200 / 3937, sw: -1 };

/** The old system of France, and the same in grads from Paris. */
const [NTF, NTF_PARIS] = [4275, 4807];

interface Entry {
  readonly projection: string;
  readonly datum: number;
  readonly unit: number;
  readonly zone: number;
}

let entries: Map<number, Entry> | undefined;

/** The definition of an EPSG or Esri code, if it is one of those that are shipped. */
export function definitionOfCode(code: number): Definition | undefined {
  const ntf = code === NTF_PARIS && findDatum(NTF);
  if (ntf) return define("longlat", { lon_0: PARIS }, GRAD, ntf);
  const entry = findDatum(code)
    ? { projection: "longlat", datum: code, unit: 1, zone: 0 }
    : shippedCodes().get(code);
  const datum = entry && findDatum(entry.datum);
  if (!datum) return undefined;

  const [method, ...words] = entry.projection.split(" ");
  const keys = METHODS.get(method) ?? [];
  const parameters = Object.fromEntries(
    words.map((word, i) => {
      const [first, step = "0"] = word.split(/(?<=\d)(?=[-+])/);
      const value = Number(first) + entry.zone * parseFloat(step);
      return [keys[i], keys[i] === "lon_0" && value > 180 ? value - 360 : value];
    }),
  );
  return define(method, parameters, entry.unit, datum);
}

/**
 * A row is `method parameters | codes`. A parameter `-183+6z` is that of zone z. The codes
 * `4269:26901-26923us/1` are on the datum 4269, in US survey feet, and begin with zone 1. A datum
 * holds until the next is named.
 */
export function shippedCodes(): ReadonlyMap<number, Entry> {
  if (entries) return entries;
  entries = new Map();
  for (const [projection, codes] of rowsOf(ZONES + STATE_PLANES + GRIDS)) {
    let datum = 0;
    for (const run of codes.matchAll(/(?:(\d+):)?(\d+)(?:-(\d+))?([a-z]*)(?:\/(\d+))?/g)) {
      const [, newDatum = datum, first, last = first, unit, zone = 0] = run as (
        string | undefined
      )[];
      datum = Number(newDatum);
      for (let step = 0; step <= Number(last) - Number(first); step++) {
        const entry = {
          projection,
          datum,
          unit: UNITS[unit ?? ""] ?? 1,
          zone: Number(zone) + step,
        };
        entries.set(Number(first) + step, entry);
      }
    }
  }
  return entries;
}
