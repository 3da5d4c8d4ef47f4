import { bareName } from "../table/column-names.js";
import { valueKey } from "./skip.js";

/** Which way an edge runs: from its first node to its second (1), back (-1), or both (0). */
export type Direction = 1 | -1 | 0;

const ONE_WAY =
  /^(is)?(oneway(dir(ection)?|code|flag|street|road|yn)?|directed|unidirectional|einbahn(stra(ss|ß)e)?|sensunique|sentido[uú]nico|dir(ection)?(of)?travel|(travel|traf(fic)?)dir(ection)?)$/;
const MAYBE_ONE_WAY = /^(dir|direction|richtung|fahrtrichtung|sens)$/;

const TRUE = /^(yes|y|true|t|1|x|ja|j|wahr|oui|vrai|si|sí|sim)$/;
const FALSE = /^(no|n|false|f|0|nein|falsch|non|faux|não)$/;
const FORWARD = /^(ft|forwards?|fwd|with|one.?way)$/;
const BACKWARD = /^(-1|tf|reversed?|backwards?|against)$/;
const BOTH = /^(b|both(.?(ways|directions))?|two.?way|bi.?directional)$/;
const NO_VALUE = /^(|<?null>?|none|nan|n\/?a)$/;

/** Whether a column's name says that it holds directions, or only may: `dir` can be north or south. */
export function oneWayFit(name: string): "sure" | "vague" | undefined {
  const bare = bareName(name);
  return ONE_WAY.test(bare) ? "sure" : MAYBE_ONE_WAY.test(bare) ? "vague" : undefined;
}

/** Whether a value is a direction, whatever its column is called. */
export function namesADirection(key: string): boolean {
  return [FORWARD, BACKWARD, BOTH].some((pattern) => pattern.test(key));
}

export function saysNothing(key: string): boolean {
  return NO_VALUE.test(key);
}

/**
 * What a value of a one-way column means, if it can be read.
 *
 * @param keys - All the column's values. Beside B, the letters F and T are "from" and "to".
 */
export function directionOf(key: string, keys: readonly string[] = []): Direction | undefined {
  if (keys.includes("b") && /^[ft]$/.test(key)) return key === "f" ? 1 : -1;
  // Among these codes N is "not one-way" in some files, and "no way at all" in others.
  if (key === "n" && keys.some((other) => /^(b|ft|tf)$/.test(other)) && !keys.includes("y"))
    return undefined;
  if (TRUE.test(key) || FORWARD.test(key)) return 1;
  if (BACKWARD.test(key)) return -1;
  return FALSE.test(key) || BOTH.test(key) ? 0 : undefined;
}

/** OpenStreetMap leaves the tag `oneway` off motorways and roundabouts. */
export function isOneWayByKind(highway: string, junction: string): boolean {
  return highway === "motorway" || junction === "roundabout" || junction === "circular";
}

/** The direction of a way of OpenStreetMap by its tags, unless `oneway` cannot be read. */
export function wayDirection(oneway = "", highway = "", junction = ""): Direction | undefined {
  if (oneway !== "") return directionOf(valueKey(oneway));
  return isOneWayByKind(highway, junction) ? 1 : 0;
}
