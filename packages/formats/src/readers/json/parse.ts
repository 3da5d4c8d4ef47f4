import { textOf } from "../../open/decode.js";
import { checkItems } from "../../open/limits.js";
import type { Opened } from "../../open/open-source.js";
import type { Report } from "../../report.js";
import { isFields, isList } from "../../table/records.js";
import { lineAt, reasonOf } from "../../words.js";

/** What a JSON file holds, or the data that was given in its place. A list of features becomes a collection. */
export function documentOf({ name, bytes, data }: Opened, report: Report): unknown {
  const document = data ? plainData(data) : parseJson(name, textOf(bytes), report);
  const isFeature = (item: unknown): boolean =>
    isFields(item) && item.type === "Feature" && "geometry" in item;
  return isList(document) && isFeature(document[0]) && document.every(isFeature)
    ? { type: "FeatureCollection", features: document }
    : document;
}

/** An object with its own way to become JSON, such as a graph of graphology, is asked for that data. */
function plainData(data: object): unknown {
  return "toJSON" in data && typeof data.toJSON === "function"
    ? (data as { toJSON(): unknown }).toJSON()
    : data;
}

export function parseJson(name: string, text: string, report: Report): unknown {
  checkItems(report, name, text, "{");
  try {
    return JSON.parse(keepLongIntegers(text));
  } catch (error) {
    const reason = reasonOf(error);
    const place = faultOffset(text, reason);
    throw report.fatal(
      "invalid-input",
      place < 0 ? name : `${name}, line ${lineAt(text, place)}`,
      `this is not valid JSON (${reason.replace(/\s+/g, " ")}). Correct it: JSON has no comments, no trailing commas and no NaN.`,
    );
  }
}

/** Engines tell either the offset of a fault, or the ten characters before it. */
function faultOffset(text: string, reason: string): number {
  const position = /position (\d+)/.exec(reason)?.[1];
  if (position !== undefined) return Number(position);
  const [, cut, excerpt] = /, (\.\.\.|)"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(reason) ?? [];
  const start = excerpt ? text.indexOf(excerpt) : -1;
  return start >= 0 && cut ? start + 10 : start;
}

/** Ids of 16 digits or more would be rounded, and might merge, so they are put in quotes. */
function keepLongIntegers(text: string): string {
  if (!/[:[,]\s*-?\d{16,}\s*[,\]}]/.test(text)) return text;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[\d.eE+-]+/g, (token) =>
    /^-?\d{16,}$/.test(token) ? `"${token}"` : token,
  );
}
