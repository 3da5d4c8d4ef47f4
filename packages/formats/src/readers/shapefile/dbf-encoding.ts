import type { Context } from "../../context.js";
import { textOf } from "../../open/decode.js";
import { dosDecoder } from "../../open/dos-pages.js";
import { option, say } from "../../remedies.js";

/** For each code page, the values of the header's language byte that stand for it. */
const LANGUAGES: Record<number, readonly number[]> = {
  437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  737: [0x6a, 0x86],
  850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  857: [0x6b, 0x88],
  860: [0x24],
  861: [0x67],
  863: [0x1c, 0x6c],
  865: [0x08, 0x17, 0x66],
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1252: [0x03, 0x58, 0x59],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
  10000: [0x04],
  10007: [0x96],
};
const LABELS: Partial<Record<string, string>> = {
  65001: "utf-8",
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
};

/** What a table tells of its encoding. */
export interface Evidence {
  readonly cpg: string | undefined;
  readonly language: number;
  /** The columns' names and all cells, each with whether it fills its width. */
  readonly texts: Iterable<readonly [content: Uint8Array, isFull: boolean]>;
}

/** The label of a table's encoding: as the user or the .cpg names it, or else by its bytes. */
export function encodingOf(
  name: string,
  { cpg, language, texts }: Evidence,
  { options, report }: Context,
): string {
  const named = options.encoding ?? cpg?.replace("\ufeff", "").trim();
  if (named && !/^(OEM|ANSI|System)$/i.test(named)) return labelOf(named);
  if (isUtf8(texts)) return "utf-8";
  const page =
    Object.keys(LANGUAGES).find((page) => LANGUAGES[Number(page)].includes(language)) ??
    (named === "OEM" ? "850" : undefined);
  // Some programs write a language byte of DOS whatever their text is.
  if (page === undefined || dosDecoder(page)) {
    report.note(
      say`${name} is not UTF-8, so it was read as ${page ? `the code page ${page} of DOS` : "Windows-1252"}. If names look wrong, name its encoding with ${option("encoding")}.`,
    );
  }
  return labelOf(page ?? "1252");
}

/** A column's width may cut a letter in two. That is forgiven where other letters are whole. */
function isUtf8(texts: Evidence["texts"]): boolean {
  let [hasCut, hasWhole] = [false, false];
  for (const [content, isFull] of texts) {
    const text = textOf(content);
    const fault = text.indexOf("\ufffd");
    if (fault >= 0 && !(isFull && fault === text.length - 1)) return false;
    hasCut ||= fault >= 0;
    hasWhole ||= /[\x80-\ufffc]/.test(text);
  }
  return hasWhole || !hasCut;
}

/** A .cpg file has `UTF-8`, `1252`, `ANSI 1251`, `OEM 850` or `88591`, where a decoder wants a label. */
function labelOf(named: string): string {
  if (/^utf-?8$/i.test(named)) return "utf-8";
  const part = /8859\D?(\d+)$/.exec(named)?.[1];
  if (part) return `iso-8859-${part}`;
  const page = /^(?:ANSI|OEM|CP|IBM)?[\s-]*(\d+)$/i.exec(named)?.[1];
  return page ? (LABELS[page] ?? dosDecoder(page)?.encoding ?? `windows-${page}`) : named;
}
