type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isTexts: Test = (value) => Array.isArray(value) && value.every(isText);
const isPositive: Test = (value) => typeof value === "number" && value > 0 && value < Infinity;
// What uses such a value says what is wrong with it.
const unchecked = ["", () => true] as const;

/** What the value of an option can be: the words that ask for it, and its test. */
export const KINDS = {
  text: ["a text", isText],
  texts: ["a list of texts", isTexts],
  textOrTexts: ["a text, or a list of texts", (value) => isText(value) || isTexts(value)],
  number: ["a number", (value) => typeof value === "number" && !Number.isNaN(value)],
  amount: ["a number, 0 or more", (value) => typeof value === "number" && value >= 0],
  positive: ["a number above 0", isPositive],
  power: ["a number above 0", (value) => isPositive(value) || isRecord(value)],
  count: ["a whole number, 1 or more", (value) => Number.isInteger(value) && Number(value) >= 1],
  whole: ["a whole number, 0 or more", (value) => Number.isInteger(value) && Number(value) >= 0],
  flag: ["true or false", (value) => typeof value === "boolean"],
  call: ["a function", (value) => typeof value === "function"],
  list: ["a list of sites", (value) => Array.isArray(value)],
  /** One of the row's `choices`. */
  choice: unchecked,
  /** A point, which the command takes in up to three words. */
  site: unchecked,
  /** A list of sites, or files of them. */
  sites: unchecked,
  /** A file to read. */
  file: unchecked,
  /** A file to write. */
  output: unchecked,
  other: unchecked,
} satisfies Record<string, readonly [string, Test]>;

export type Kind = keyof typeof KINDS;

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
