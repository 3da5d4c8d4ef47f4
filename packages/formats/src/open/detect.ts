import type { Format } from "../options.js";
import { textOf } from "./decode.js";

const BY_EXTENSION: readonly (readonly [RegExp, Format])[] = [
  [/\.(csv|tsv)$/i, "table"],
  [/\.(geo)?json$/i, "json"],
  [/\.(nwk|newick|nhx)$/i, "newick"],
  [/\.graphml$/i, "graphml"],
];

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** What a file is, if it is a well-known kind that cannot be read, with the remedy. */
export function unreadableKind(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    return "the file is packed with gzip. Unpack it first.";
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) {
    return "this is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.";
  }
  if (/^#NEXUS/i.test(textOf(bytes, 0, 6)))
    return "this is a NEXUS file. Export its tree as Newick.";
  return undefined;
}

/** The format of a text file, by its extension or else its first characters. */
export function detectFormat(name: string, utf8: Uint8Array): Format {
  const named = BY_EXTENSION.find(([extension]) => extension.test(name));
  if (named) return named[1];
  const head = textOf(utf8, 0, 1 << 16).trimStart();
  if (head.startsWith("<")) return "graphml";
  if (/^(\{|\[\s*[{\]])/.test(head)) return "json";
  return /^(\[[^\]]*\]\s*)*\(/.test(head) || /\.tree?$/i.test(name) ? "newick" : "table";
}
