import { formats, type Format } from "@tree/formats";
import type { Site } from "@tree/study";
import { faultOf, type Kind, type OptionRow } from "@tree/study/internal";
import { InvalidArgumentError } from "commander";
import { usageError } from "./errors.js";

type Parser = (text: string, earlier: unknown) => unknown;

const NUMBERS: readonly Kind[] = ["number", "amount", "positive", "power", "count", "whole"];
/** A flag of these kinds keeps all its values. Of those that take one file, the last is used. */
const LISTS: readonly Kind[] = ["texts", "textOrTexts", "site", "sites", "file", "output"];
/** Where the command is stricter or more lenient than the library. */
const BY_NAME: Partial<Record<string, (text: string) => unknown>> = {
  format,
  plot: svgPath,
  width: pictureWidth,
};

const isNumber = (text: string): boolean => text.trim() !== "" && Number.isFinite(Number(text));

/** Turns the text of a flag into the value of its option. */
export function parserOf(row: OptionRow): Parser {
  const parse =
    BY_NAME[row.name] ??
    ((text: string): unknown => {
      const isNumeric = NUMBERS.includes(row.kind);
      const value = isNumeric ? (isNumber(text) ? Number(text) : NaN) : text;
      const fault = isNumeric || row.kind === "choice" ? faultOf(row, value) : undefined;
      if (fault) throw new InvalidArgumentError(fault);
      return value;
    });
  return LISTS.includes(row.kind)
    ? (text, earlier = []) => [...(earlier as unknown[]), parse(text)]
    : parse;
}

/** The site that a flag gives as ID, as X,Y, or as FROM TO OFFSET. */
export function site(flag: string, words: readonly string[]): Site {
  const [from, to, offset] = words;
  if (words.length === 1) return from;
  // Coordinates are often copied with a space after the comma.
  if (words.length === 2 && from.endsWith(",")) return words.join(" ");
  if (words.length === 3 && isNumber(offset)) return { from, to, offset: Number(offset) };
  throw usageError(
    `${flag} got "${words.join(" ")}". Give ID, coordinates as X,Y, or FROM TO OFFSET with a number last. Put quotes around an id with spaces.`,
  );
}

function format(text: string): Format {
  const name = ["csv", "tsv"].includes(text.toLowerCase()) ? "table" : text.toLowerCase();
  const known = formats.find((format) => format === name);
  if (known) return known;
  throw new InvalidArgumentError(`Give one of ${formats.join(", ")}.`);
}

const OTHER_PICTURES =
  /\.(a?png|jpe?g|jfif|jxl|gif|webp|avif|hei[cf]|bmp|tiff?|ico|p[bgp]m|pdf|e?ps|[ew]mf|svgz)$/i;

function svgPath(path: string): string {
  if (!OTHER_PICTURES.test(path)) return path;
  throw new InvalidArgumentError(
    `treeloc draws only SVG. Write ${path.replace(OTHER_PICTURES, ".svg")}, which browsers and word processors open, and convert that if you need to.`,
  );
}

function pictureWidth(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 280 && Number(text) <= 4000) return Number(text);
  throw new InvalidArgumentError("Give a whole number of pixels from 280 to 4000.");
}
