import type { Context } from "../context.js";
import { formats, type DataSource, type Format, type Source } from "../options.js";
import { option, say } from "../remedies.js";
import { quote } from "../words.js";
import { checkSource } from "./check-source.js";
import { bytesOf, toUtf8 } from "./decode.js";
import { binaryFormat, isOsmXml, textFormat } from "./detect.js";
import { gunzip } from "./gzip.js";
import { sequenceOf } from "./json-sequence.js";
import { checkFileSize } from "./limits.js";

const LARGE_XML = 1 << 24;
const BINARY_ONLY: readonly Format[] = ["xlsx", "geopackage"];

/** A file whose format is known. Text is in UTF-8. */
export interface Opened {
  readonly name: string;
  readonly format: Format;
  readonly bytes: Uint8Array;
  readonly sideFiles?: readonly Source[];
  /** Where JSON objects stood one after the other, the line of each. The bytes are then a list of them. */
  readonly lines?: readonly number[];
  /** Data that was given in memory. Its format is `json`, and it has no bytes. */
  readonly data?: object;
}

/** Unpacks a file from gzip, tells its format unless one is chosen, and decodes its text. */
export async function openSource(
  given: Source | DataSource,
  chosen: Format | undefined,
  context: Context,
): Promise<Opened> {
  const source = checkSource(given, context.report);
  const { name, content } = source;
  if (chosen !== undefined && !formats.includes(chosen)) {
    throw context.report.fatal(
      "invalid-option",
      name,
      say`there is no format ${quote(chosen)}. Give ${option("format")} one of ${formats.join(", ")}.`,
    );
  }
  return typeof content === "string" || content instanceof Uint8Array
    ? openFile(await gunzip({ ...source, content }, context.report), chosen, context)
    : openData(name, content, chosen, context);
}

function openFile(source: Source, chosen: Format | undefined, context: Context): Opened {
  const { options, report } = context;
  const { name } = source;
  const raw = bytesOf(source);
  const binary = binaryFormat(name, raw, context);
  // No editor has saved a city's XML in another encoding, and a copy would take more memory than its streets.
  const isOsm =
    !binary && raw.length > LARGE_XML && options.encoding === undefined && isOsmXml(raw);
  checkFileSize(report, name, binary ?? (isOsm ? "osm" : "table"), raw.length, !binary);
  const bytes = binary || isOsm ? raw : toUtf8(source, report, options.encoding);
  if (bytes.every((byte) => byte <= 32))
    throw report.fatal("empty", name, "the file is empty. Export it again.");
  const format = binary ?? textFormat(name, bytes, chosen, report);
  if (chosen !== undefined && (chosen !== format || (!binary && BINARY_ONLY.includes(chosen)))) {
    throw report.fatal(
      "invalid-input",
      name,
      say`the file is ${chosen === format ? "text" : format}, not ${chosen}. Leave out ${option("format")}.`,
    );
  }
  if (!binary && format !== "table") checkFileSize(report, name, format, bytes.length, true);
  const sequence = format === "json" || format === "geojson" ? sequenceOf(bytes) : undefined;
  return {
    name,
    format,
    bytes: sequence?.list ?? bytes,
    lines: sequence?.lines,
    sideFiles: source.sideFiles,
  };
}

function openData(
  name: string,
  data: object,
  chosen: Format | undefined,
  { report }: Context,
): Opened {
  if (chosen !== undefined && !["json", "geojson", "table"].includes(chosen)) {
    throw report.fatal(
      "invalid-option",
      name,
      say`the content is an object, not a file in the format ${chosen}. Leave out ${option("format")}.`,
    );
  }
  return { name, format: "json", bytes: new Uint8Array(), data };
}
