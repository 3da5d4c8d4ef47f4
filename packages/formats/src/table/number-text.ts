/** The sign before the decimals. The other of the two may group thousands. */
export type Mark = "." | ",";

const plain = (mark: Mark): RegExp =>
  new RegExp(`^[+-]?(\\d+([${mark}]\\d*)?|[${mark}]\\d+)(e[+-]?\\d+)?$`, "i");

/** Threes with one separator throughout, or twos and a last three as in India. */
const grouped = (mark: Mark, other: Mark): RegExp =>
  new RegExp(
    `^[+-]?[1-9](\\d{0,2}([${other}'’ʼ\\p{Zs}])\\d{3}(\\2\\d{3})*${mark === "." ? "|\\d?(,\\d\\d)+,\\d{3}" : ""})([${mark}]\\d+)?$`,
    "u",
  );

const PLAIN = { ".": plain("."), ",": plain(",") };
const GROUPED = { ".": grouped(".", ","), ",": grouped(",", ".") };
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The value of a text where this is the decimal mark, or NaN. */
export function valueWith(text: string, mark: Mark): number {
  if (PLAIN[mark].test(text)) return Number(mark === "." ? text : text.replace(",", "."));
  if (!GROUPED[mark].test(text)) return NaN;
  return Number(text.replace(mark === "." ? /[^\d.-]/g : /[^\d,-]/g, "").replace(",", "."));
}

/** Whether a number is 1000 times as large with one decimal mark as with the other. */
export function isTwoWay(text: string): boolean {
  return THOUSANDS_OR_DECIMALS.test(text);
}

/** The decimal mark that a number shows, if it can be read with only one. */
export function markOf(text: string): Mark | undefined {
  const withPoint = !Number.isNaN(valueWith(text, "."));
  if (withPoint === !Number.isNaN(valueWith(text, ","))) return undefined;
  return withPoint ? "." : ",";
}

/** The value of a text with either decimal mark, or NaN. One that could be two is the smaller. */
export function parseNumber(text: string): number {
  if (PLAIN["."].test(text)) return Number(text);
  const value = valueWith(text, ",");
  return Number.isNaN(value) ? valueWith(text, ".") : value;
}

export function looksNumeric(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}
