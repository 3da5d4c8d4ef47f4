import type { Source } from "../options.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { quote } from "../words.js";
import { dosDecoder } from "./dos-pages.js";

const CHUNK = 1 << 24;
const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** What Windows-1252 has from 0x80 to 0x9F. Some versions of Node decode these as Latin-1 does. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The text of some UTF-8. */
export function textOf(bytes: Uint8Array, start?: number, stop?: number): string {
  return decoder.decode(bytes.subarray(start, stop));
}

export function bytesOf({ content }: Source): Uint8Array {
  return typeof content === "string" ? encoder.encode(content) : content;
}

/** A text file as UTF-8 with composed accents (NFC) and no byte-order mark, however it was saved. */
export function toUtf8(source: Source, report: Report, chosen?: string): Uint8Array {
  const bytes = bytesOf(source);
  const marked = typeof source.content === "string" ? "utf-8" : markedEncoding(bytes);
  if (!marked?.startsWith("utf-16") && isAscii(bytes)) return bytes;

  const encoding = marked ?? chosen ?? declaredEncoding(bytes);
  const decoded = transcode(bytes, encoding ?? "utf-8");
  if (decoded) return decoded;
  if (encoding !== undefined) {
    throw report.fatal(
      "invalid-input",
      source.name,
      say`the file is not text in the encoding ${quote(encoding)}. Save it as UTF-8, or name its encoding with ${option("encoding")}.`,
    );
  }

  // Reading good UTF-8 as Windows-1252 would garble every accent for the sake of one bad byte.
  const lenient = textOf(bytes, 0, CHUNK);
  const bad = lenient.split("\ufffd").length - 1;
  const good = lenient.length - lenient.replace(/[\u0080-\ufffc]/g, "").length;
  const fallback = good < bad || good === 0 ? transcode(bytes, "windows-1252") : undefined;
  if (!fallback) {
    const line = lenient.slice(0, lenient.indexOf("\ufffd")).split("\n").length;
    throw report.fatal(
      "invalid-input",
      `${source.name}, line ${line}`,
      say`the file mixes UTF-8 with another encoding. Save it as UTF-8, or name its encoding with ${option("encoding")}.`,
    );
  }
  report.note(
    say`${source.name} is not UTF-8, so it was read as Windows-1252. If names look wrong, name its encoding with ${option("encoding")}.`,
  );
  return fallback;
}

/**
 * Whether some bytes are no text in any encoding. Text may have NULs as padding around its cells,
 * and the odd control character in a name.
 */
export function isBinary(bytes: Uint8Array, chosen = ""): boolean {
  const encoding = markedEncoding(bytes) ?? /^utf-16([lb]e)?$/i.exec(chosen)?.[0];
  const text = new TextDecoder(encoding).decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const innerNuls = count(/[^\0\s,;|"]\0+(?=[^\0\s,;|"])/g);
  const odd = innerNuls + count(/[^\P{Cc}\s\0\x7f-\x9f]/gu);
  const share = odd / count(/[^\0]/g);
  return innerNuls > 2 || share > 0.25 || (share > 0.03 && odd > 1 && text.includes("\ufffd"));
}

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0))
    return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0 && second > 0))
    return "utf-16be";
  return undefined;
}

/** What an XML file declares, unless that is Unicode, which files go on claiming once saved anew. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  return /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(textOf(bytes, 0, 200))?.[1];
}

function isAscii(bytes: Uint8Array): boolean {
  const lead = Math.min(bytes.length, -bytes.byteOffset & 3);
  const wordCount = (bytes.length - lead) >>> 2;
  const words =
    wordCount > 0 ? new Int32Array(bytes.buffer, bytes.byteOffset + lead, wordCount) : [];
  let bits = 0;
  for (let i = 0; i < wordCount; i++) bits |= words[i];
  for (let i = 0; i < lead; i++) bits |= bytes[i];
  for (let i = lead + 4 * wordCount; i < bytes.length; i++) bits |= bytes[i];
  return (bits & 0x80808080) === 0;
}

/** Works in chunks, because a table may be longer than the longest string. */
function transcode(bytes: Uint8Array, encoding: string): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  try {
    const strict = dosDecoder(encoding) ?? new TextDecoder(encoding, { fatal: true });
    let held = "";
    for (let start = 0; start < bytes.length; start += CHUNK) {
      const stream = start + CHUNK < bytes.length;
      let text = held + strict.decode(bytes.subarray(start, start + CHUNK), { stream });
      if (strict.encoding === "windows-1252") {
        text = text.replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
      }
      // A letter and its accent must be composed together.
      const cut = (stream && text.lastIndexOf("\n") + 1) || text.length;
      held = text.slice(cut);
      chunks.push(encoder.encode(text.slice(0, cut).normalize()));
    }
  } catch {
    return undefined;
  }
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((offset, chunk) => (joined.set(chunk, offset), offset + chunk.length), 0);
  return joined;
}
