import { looksNumeric } from "./number-text.js";

/** What a unit measures. A length may also be a time or a cost. */
export type Quantity = "length" | "demand";

/** Each unit's symbol, and its other spellings in lower case. */
const SPELLINGS: Record<Quantity, Record<string, string>> = {
  length: {
    m: "m[eè]t(er|re|ro)s?|metern|metri|mtrs?|lfm|м",
    km: "kilom[eèó]t(er|re|ro)s?|kilometern|kms|км",
    cm: "centimet(er|re)s?",
    mm: "millimet(er|re)s?",
    mi: "miles?",
    nmi: "nautical miles?",
    ft: "feet|foot|lf|['′]",
    kft: "kilofeet",
    yd: "yards?|yds",
    in: 'inch(es)?|["″]',
    s: "sec(ond)?s?",
    min: "mins|minute[sn]?",
    h: "hrs?|hours?",
    $: "usd",
    "€": "eur",
    "£": "gbp",
  },
  demand: {
    W: "watts?",
    kW: "kilowatts?",
    MW: "megawatts?",
    GW: "gigawatts?",
    kWh: "kilowatt.?hours?",
    MWh: "megawatt.?hours?",
    GWh: "gigawatt.?hours?",
    "kWh/a": "kwh/y(ea)?r",
    "MWh/a": "mwh/y(ea)?r",
    VA: "va",
    kVA: "kva",
    MVA: "mva",
    "l/s": "lps",
    "l/min": "lpm",
    "l/d": "l/day",
    "m³/s": "m3/s",
    "m³/h": "m3/?h|cmh",
    "m³/d": "m3/?d(ay)?|cmd",
    "m³": "m3",
    gpm: "gal/min",
    mgd: "mgal/d",
    cfs: "ft3/s",
    kg: "kilograms?",
    t: "tonnes?",
    "%": "percent",
  },
};

const patternsOf = (quantity: Quantity): (readonly [string, RegExp])[] =>
  Object.entries(SPELLINGS[quantity]).map(([symbol, others]) => [
    symbol,
    new RegExp(`^(${symbol.replace("$", "\\$")}|${others})\\.?$`, "i"),
  ]);
const PATTERNS = { length: patternsOf("length"), demand: patternsOf("demand") };

/** The symbol of a known unit, however it is spelled. */
export function unitSymbol(text: string, quantity: Quantity): string | undefined {
  return PATTERNS[quantity].find(([, pattern]) => pattern.test(text))?.[0];
}

/** The unit in a column's name: `Length [m]`, `length_km`, `lengthkm`, `demand_m3_h`. */
export function unitInName(name: string, quantity: Quantity): string | undefined {
  const inBrackets = Array.from(
    name.normalize("NFKC").matchAll(/[([](?:in )?([^()[\]]*)[)\]]/g),
    (match) => unitSymbol(match[1].trim(), quantity),
  ).find(Boolean);
  if (inBrackets) return inBrackets;
  const words = name
    .replace(/^(length|len|distance|dist|demand|load|p)(?!ance|gth)(?=\p{L})/iu, "$1 ")
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2")
    .split(/[\s_.,:/-]+/);
  const symbol =
    unitSymbol(words.slice(-2).join("/"), quantity) ??
    unitSymbol(words[words.length - 1], quantity);
  // Outside brackets these may as well mean "minimum", "inward", a plural or a time step.
  return symbol && !["min", "in", "s", "h", "t"].includes(symbol) ? symbol : undefined;
}

/** A cell such as `12 m` or `$5` as its number and its unit. Any other has the unit "". */
export function splitUnit(text: string): readonly [number: string, unit: string] {
  if (/^[$€£]/.test(text)) return [text.slice(1).trim(), text[0]];
  const match = /^([^\p{L}]*\d)(\s*)([\p{L}$€£%'′"″][\p{L}/.³]*|m3(?:\/\p{L}+)?)$/u.exec(
    text.length > 60 ? "" : text,
  );
  if (!match) return [text, ""];
  const [, number, gap, unit] = match;
  // 12a is a house number and 3M a multiple, but a word that stands apart may be any unit.
  const isUnit =
    gap !== "" || (unit !== "M" && (unitSymbol(unit, "length") ?? unitSymbol(unit, "demand")));
  return isUnit ? [number, unit] : [text, ""];
}

/** Whether a cell is a number, with or without a unit. */
export function looksLikeAmount(text: string): boolean {
  return looksNumeric(text) || looksNumeric(splitUnit(text)[0]);
}
