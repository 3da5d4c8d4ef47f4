import type { Context } from "../context.js";
import { formats, type DataSource, type Format, type Source } from "../options.js";
import { option, say } from "../remedies.js";
import { quote } from "../words.js";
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
  source: Source | DataSource,
  chosen: Format | undefined,
  context: Context,
): Opened {
  const { name } = source;
  if (chosen !== undefined && !formats.includes(chosen)) {
    throw context.report.fatal(
      "invalid-option",
      name,
      say`there is no format ${quote(chosen)}. Give ${option("format")} one of ${formats.join(", ")}.`,
    );
  }
  const content = asBytes(source.content) ?? source.content;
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

/** Tags tell a kind of object even if it comes from another frame or worker. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function asBytes(content: unknown): Uint8Array | undefined {
  // A Buffer of Node's stays one, because it searches its bytes ten times as fast.
  if (content instanceof Uint8Array) return content;
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return tagOf(content).endsWith("ArrayBuffer")
    ? new Uint8Array(content as ArrayBuffer)
    : undefined;
}

const REMEDIES: Partial<Record<string, string>> = {
  Promise: "Await it first.",
  File: "Give its bytes: await content.arrayBuffer().",
  Blob: "Give its bytes: await content.arrayBuffer().",
  Response: "Give its bytes: await content.arrayBuffer().",
};

function openData(
  name: string,
  data: object,
  chosen: Format | undefined,
  { report }: Context,
): Opened {
  const tag = tagOf(data);
  if (tag !== "Object" && tag !== "Array") {
    const kind = /^(Null|Undefined)$/.test(tag) ? tag.toLowerCase() : `of the type ${tag}`;
    const remedy = REMEDIES[tag] ?? "Give text, bytes, an array of rows, or a graph as an object.";
    throw report.fatal("invalid-input", name, `the content is ${kind}. ${remedy}`);
  }
  if (chosen !== undefined && !["json", "geojson", "table"].includes(chosen)) {
    throw report.fatal(
      "invalid-option",
      name,
      say`the content is an object, not a file in the format ${chosen}. Leave out ${option("format")}.`,
    );
  }
  return { name, format: "json", bytes: new Uint8Array(), data };
}
