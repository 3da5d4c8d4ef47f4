import type { Context } from "../context.js";
import { textOf } from "../open/decode.js";
import { checkItems } from "../open/limits.js";
import type { Opened } from "../open/open-source.js";
import type { Report } from "../report.js";
import { isFields, isList, recordsTable } from "../table/records.js";
import type { Table, Tables } from "../table/table.js";
import { lineAt, quoteAll, reasonOf } from "../words.js";
import { readGeoJson } from "./geojson.js";
import { readNested } from "./nested.js";
import { listAt, readNodeLink } from "./node-link.js";

/** Reads JSON, and tells its kind from its keys. */
export function readJson(name: string, document: unknown, context: Context): Tables {
  const { options, report } = context;
  const nameKey = options.nodes ? undefined : options.id;
  if (isList(document)) {
    const rows = listAt(name, "rows", document, report);
    const isNested = rows.some(({ children }) => isList(children) && children.some(isFields));
    return isNested
      ? readNested(name, rows, report, nameKey)
      : { edges: rowsTable(name, document, report) };
  }
  if (!isFields(document))
    throw report.fatal(
      "invalid-input",
      name,
      "the JSON is a single value. Give an object or a list.",
    );
  if (
    document.type === "FeatureCollection" ||
    document.type === "Feature" ||
    "coordinates" in document
  ) {
    return readGeoJson(name, document, context);
  }
  if ("children" in document) return readNested(name, [document], report, nameKey);
  if ("nodes" in document || "edges" in document || "links" in document)
    return readNodeLink(name, document, report);
  if ("name" in document || "id" in document) return readNested(name, [document], report, nameKey);
  throw report.fatal(
    "invalid-input",
    name,
    `the JSON has the keys ${quoteAll(Object.keys(document)) || "(none)"}, and so is no network. Give "nodes" and "edges", nested "children", a list of rows, or GeoJSON.`,
  );
}

/** Reads JSON that holds the nodes alone: a list of rows, or an object with one. */
export function readJsonNodes(name: string, document: unknown, report: Report): Table {
  return rowsTable(name, isFields(document) ? document.nodes : document, report);
}

function rowsTable(name: string, list: unknown, report: Report): Table {
  return recordsTable(
    listAt(name, "rows", list, report),
    { name, placeOf: (index) => `${name}, row ${index + 1}` },
    report,
  );
}

/** What a JSON file holds, or the data that was given in its place. */
export function documentOf({ name, bytes, data }: Opened, report: Report): unknown {
  return data ?? parseJson(name, textOf(bytes), report);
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
