import type { Context } from "../context.js";
import { formats, type DataSource, type Format, type Source } from "../options.js";
import { option, say } from "../remedies.js";
import { quote } from "../words.js";
import { bytesOf, toUtf8 } from "./decode.js";
import { detectFormat, isZip, unreadableKind } from "./detect.js";
import { checkBytes, limits } from "./limits.js";

/** A file whose format is known. Text is in UTF-8. */
export interface Opened {
  readonly name: string;
  readonly format: Format;
  readonly bytes: Uint8Array;
}

/** Tells a file's format, unless one is chosen, and decodes its text. */
export function openSource(
  given: Source | DataSource,
  chosen: Format | undefined,
  { options, report }: Context,
): Opened {
  const source = given as Source;
  const { name } = source;
  if (chosen !== undefined && !formats.includes(chosen)) {
    throw report.fatal(
      "invalid-option",
      name,
      say`there is no format ${quote(chosen)}. Give ${option("format")} one of ${formats.join(", ")}.`,
    );
  }
  const raw = bytesOf(source);
  checkBytes(report, name, "the file has", raw.length, limits.tableBytes);
  const kind = unreadableKind(raw);
  if (kind) throw report.fatal("invalid-input", name, kind);

  const isWorkbook = chosen === undefined ? isZip(raw) : chosen === "xlsx";
  const bytes = isWorkbook ? raw : toUtf8(source, report, options.encoding);
  if (bytes.every((byte) => byte <= 32))
    throw report.fatal("empty", name, "the file is empty. Export it again.");
  const format = chosen ?? (isWorkbook ? "xlsx" : detectFormat(name, bytes));
  if (format !== "table") checkBytes(report, name, "the file has", bytes.length, limits.otherBytes);
  return { name, format, bytes };
}
