import type { Units } from "../reading.js";

/** The units of a reading, if it has any. */
export function unitsOf(length: string | undefined, demand: string | undefined): Units | undefined {
  if (!length && !demand) return undefined;
  return { ...(length && { length }), ...(demand && { demand }) };
}
