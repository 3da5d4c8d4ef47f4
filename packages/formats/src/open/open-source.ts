import type { Context } from "../context.js";
import { formats, type DataSource, type Format, type Source } from "../options.js";
import { option, say } from "../remedies.js";
import { quote } from "../words.js";
import { checkSource } from "./check-source.js";
import { bytesOf, toUtf8 } from "./decode.js";
import { binaryFormat, textFormat } from "./detect.js";
import { checkBytes, limits } from "./limits.js";

/** A file whose format is known. Text is in UTF-8. */
export interface Opened {
  readonly name: string;
  readonly format: Format;
  readonly bytes: Uint8Array;
  readonly sideFiles?: readonly Source[];
  /** Data that was given in memory. Its format is `json`, and it has no bytes. */
  readonly data?: object;
}

/** Tells a file's format, unless one is chosen, and decodes its text. */
export function openSource(
  given: Source | DataSource,
  chosen: Format | undefined,
  context: Context,
): Opened {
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
    ? openFile({ ...source, name, content }, chosen, context)
    : openData(name, content, chosen, context);
}

function openFile(source: Source, chosen: Format | undefined, context: Context): Opened {
  const { options, report } = context;
  const { name } = source;
  const raw = bytesOf(source);
  checkBytes(report, name, "the file has", raw.length, limits.tableBytes);
  const binary = binaryFormat(name, raw, context);
  const bytes = binary ? raw : toUtf8(source, report, options.encoding);
  if (bytes.every((byte) => byte <= 32))
    throw report.fatal("empty", name, "the file is empty. Export it again.");
  const format = binary ?? textFormat(name, bytes, chosen, report);
  if (chosen !== undefined && (binary ? binary !== chosen : chosen === "xlsx")) {
    throw report.fatal(
      "invalid-input",
      name,
      say`the file is ${binary ?? "text"}, not ${chosen}. Leave out ${option("format")}.`,
    );
  }
  if (format !== "table") checkBytes(report, name, "the file has", bytes.length, limits.otherBytes);
  return { name, format, bytes, sideFiles: source.sideFiles };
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
