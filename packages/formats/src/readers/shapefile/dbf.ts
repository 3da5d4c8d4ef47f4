import type { Context } from "../../context.js";
import { textOf, toUtf8 } from "../../open/decode.js";
import { encodingOf } from "./dbf-encoding.js";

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
const LONGEST_NAME = 10;

/** Reads a dBASE table, whose cells are text of a fixed width. */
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

  const contentAt = (start: number, width: number): Uint8Array => {
    let stop = start;
    while (stop < start + width && bytes[stop] !== 0) stop++;
    while (stop > start && bytes[stop - 1] === SPACE) stop--;
    return bytes.subarray(start, stop);
  };
  function* texts(): Generator<[Uint8Array, boolean]> {
    for (const { nameAt, type, offset, width } of fields) {
      const title = contentAt(nameAt, LONGEST_NAME + 1);
      yield [title, title.length >= LONGEST_NAME];
      for (let record = 0; type === "C" && record < count; record++) {
        const content = contentAt(first + record * size + offset, width);
        if (content.some((byte) => byte > 0x7f)) yield [content, content.length === width];
      }
    }
  }
  const encoding = encodingOf(name, { cpg, language: bytes[LANGUAGE_AT], texts: texts() }, context);
  const textAt = (start: number, width: number): string => {
    const content = contentAt(start, width);
    // A column's width may cut a letter of UTF-8 in two, which is no reason to refuse the file.
    const text =
      encoding === "utf-8"
        ? textOf(content).normalize()
        : textOf(toUtf8({ name, content }, report, encoding));
    return text.trim();
  };
  const isNumber = (column: number): boolean => "NF".includes(fields[column].type);
  return {
    columns: fields.map(({ nameAt }) => textAt(nameAt, LONGEST_NAME + 1)),
    count,
    text(record, column) {
      const text = textAt(first + record * size + fields[column].offset, fields[column].width);
      return isNumber(column) ? plainNumber(text) : text;
    },
    isNumber,
    isDeleted: (record) => bytes[first + record * size] === STAR,
  };
}

/** Stars stand for no value. A number is filled up with zeros or has an exponent, which an id must not. */
function plainNumber(text: string): string {
  if (/^[+-]?[\d.]+e[+-]?\d+$/i.test(text) && Number.isFinite(Number(text)))
    return String(Number(text));
  return text.replace(/^\*+$|\.0*$|(\.\d*?[1-9])0+$/, "$1");
}
