import { formats, type Format } from "@tree/formats";
import type { Site } from "@tree/study";
import { InvalidArgumentError } from "commander";
import { usageError } from "./errors.js";

const isNumber = (text: string): boolean => text.trim() !== "" && Number.isFinite(Number(text));

export function anyNumber(text: string): number {
  if (isNumber(text)) return Number(text);
  throw new InvalidArgumentError("Give a number, such as 2.5.");
}

export function amount(text: string): number {
  if (anyNumber(text) >= 0) return Number(text);
  throw new InvalidArgumentError("Give a number, 0 or more.");
}

export function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, 1 or more.");
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, 0 or more.");
}

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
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

export function format(text: string): Format {
  const name = ["csv", "tsv"].includes(text.toLowerCase()) ? "table" : text.toLowerCase();
  const known = formats.find((format) => format === name);
  if (known) return known;
  throw new InvalidArgumentError(`Give one of ${formats.join(", ")}.`);
}

const OTHER_PICTURES =
  /\.(a?png|jpe?g|jfif|jxl|gif|webp|avif|hei[cf]|bmp|tiff?|ico|p[bgp]m|pdf|e?ps|[ew]mf|svgz)$/i;

export function svgPath(path: string): string {
  if (!OTHER_PICTURES.test(path)) return path;
  throw new InvalidArgumentError(
    `treeloc draws only SVG. Write ${path.replace(OTHER_PICTURES, ".svg")}, which browsers and word processors open, and convert that if you need to.`,
  );
}

export function pictureWidth(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 280 && Number(text) <= 4000) return Number(text);
  throw new InvalidArgumentError("Give a whole number of pixels from 280 to 4000.");
}
