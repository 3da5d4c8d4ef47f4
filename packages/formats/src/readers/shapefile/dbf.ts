import type { Context } from "../../context.js";
import { textOf, toUtf8 } from "../../open/decode.js";
import { option, say } from "../../remedies.js";

/** The properties of a shapefile's records. */
export interface Attributes {
  readonly columns: readonly string[];
  readonly count: number;
  text(record: number, column: number): string;
  isNumber(column: number): boolean;
  isDeleted(record: number): boolean;
}

interface Field {
  readonly nameAt: number;
  readonly type: string;
  readonly offset: number;
  readonly width: number;
}

const DESCRIPTOR = 32;
const END_OF_FIELDS = 0x0d;
const [SPACE, STAR] = [0x20, 0x2a];
const LANGUAGE_AT = 29;
/** The code pages that the header's language byte stands for, as far as browsers know them. */
const LANGUAGES: Partial<Record<number, number>> = {
  0x03: 1252,
  0x13: 932,
  0x26: 866,
  0x4d: 936,
  0x4e: 949,
  0x4f: 950,
  0x50: 874,
  0x58: 1252,
  0x59: 1252,
  0x65: 866,
  0x7a: 936,
  0x7b: 932,
  0x7c: 874,
  0xc8: 1250,
  0xc9: 1251,
  0xca: 1254,
  0xcb: 1253,
  0xcc: 1257,
};
const CODE_PAGES: Partial<Record<string, string>> = {
  65001: "utf-8",
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/**
 * Reads a dBASE table, whose cells are text of a fixed width. The shapefile library's own reader
 * keeps deleted rows, and rounds long ids.
 */
export function readDbf(
  name: string,
  bytes: Uint8Array,
  cpg: string | undefined,
  context: Context,
): Attributes {
  const { report } = context;
  const damaged = (fault: string): never => {
    throw report.fatal(
      "invalid-input",
      name,
      `the shapefile's table is damaged: ${fault}. Copy or export it again.`,
    );
  };
  if (bytes.length < DESCRIPTOR) damaged("it has no header");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [count, first, size] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (first + count * size > bytes.length) damaged(`it is too short for its ${count} rows`);

  const fields: Field[] = [];
  let offset = 1;
  for (
    let at = DESCRIPTOR;
    at + DESCRIPTOR <= first && bytes[at] !== END_OF_FIELDS;
    at += DESCRIPTOR
  ) {
    fields.push({
      nameAt: at,
      type: String.fromCharCode(bytes[at + 11]),
      offset,
      width: bytes[at + 16],
    });
    offset += bytes[at + 16];
  }
  if (offset > size || first < DESCRIPTOR) damaged("its columns do not fit its rows");

  const encoding = encodingOf(
    name,
    bytes,
    bytes.subarray(first, first + count * size),
    cpg,
    context,
  );
  const textAt = (start: number, width: number): string => {
    let stop = start;
    while (stop < start + width && bytes[stop] !== 0) stop++;
    while (stop > start && bytes[stop - 1] === SPACE) stop--;
    const content = bytes.subarray(start, stop);
    // A column's width may cut a letter of UTF-8 in two, which is no reason to refuse the file.
    const text =
      encoding === "utf-8"
        ? textOf(content).normalize()
        : textOf(toUtf8({ name, content }, report, encoding));
    return text.trim();
  };
  const isNumber = (column: number): boolean => "NF".includes(fields[column].type);
  return {
    columns: fields.map(({ nameAt }) => textAt(nameAt, 11)),
    count,
    text(record, column) {
      const text = textAt(first + record * size + fields[column].offset, fields[column].width);
      // Stars stand for no value, and numbers are filled up with zeros.
      return isNumber(column) ? text.replace(/^\*+$|\.0*$|(\.\d*?[1-9])0+$/, "$1") : text;
    },
    isNumber,
    isDeleted: (record) => bytes[first + record * size] === STAR,
  };
}

function encodingOf(
  name: string,
  header: Uint8Array,
  rows: Uint8Array,
  cpg: string | undefined,
  { options, report }: Context,
): string {
  const named = options.encoding ?? cpg?.trim();
  if (named) return labelOf(named);
  if (!textOf(rows).includes("\ufffd")) return "utf-8";
  const page = LANGUAGES[header[LANGUAGE_AT]];
  if (page !== undefined) return labelOf(String(page));
  report.note(
    say`${name} is not UTF-8, so it was read as Windows-1252. If names look wrong, name its encoding with ${option("encoding")}.`,
  );
  return "windows-1252";
}

/** A .cpg file has `UTF-8`, `1252`, `ANSI 1251` or `88591`, where a decoder wants a label. */
function labelOf(named: string): string {
  if (/^utf-?8$/i.test(named)) return "utf-8";
  const part = /8859\D?(\d+)$/.exec(named)?.[1];
  if (part) return `iso-8859-${part}`;
  const page = /^(?:ANSI|OEM|CP)?\s*(\d+)$/i.exec(named)?.[1];
  return page ? (CODE_PAGES[page] ?? `windows-${page}`) : named;
}
