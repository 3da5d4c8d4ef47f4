import type { ReadError, Report } from "../report.js";
import { quote } from "../words.js";
import { textOf } from "./decode.js";
import { dosDecoder } from "./dos-pages.js";
import { inflate, joined, ofSize, piecesOf } from "./inflate.js";

/** A file in a zip. */
export interface ZipEntry {
  readonly path: string;
  /** The bytes that it claims to unpack to. No more are ever unpacked, so check this against a limit. */
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly checksum: number;
  readonly hasPassword: boolean;
}

const [LOCAL_HEADER, DIRECTORY_ENTRY] = [0x04034b50, 0x02014b50];
const [DIRECTORY_END, ZIP64_LOCATOR] = [0x06054b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];
const [ZIP64_SIZES, UNICODE_PATH] = [1, 0x7075];
const SEE_ZIP64 = 0xffffffff;
/** A folder, or what macOS adds: a twin `._name` for each file, beside it or in a folder of its own. */
const NO_FILE = /\/$|(^|\/)(__MACOSX\/|\._[^/]*$)/;
const LONGEST_BLOCK = 0xffff;
const GZIP_HEADER = [0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0];

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** A zip archive, read by its central directory. The platform does the unpacking. */
export class Zip {
  /** The files, without folders and without the copies that macOS adds. */
  readonly entries: readonly ZipEntry[];
  private readonly name: string;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly report: Report;

  constructor(name: string, bytes: Uint8Array, report: Report) {
    this.name = name;
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.report = report;
    this.entries = this.readDirectory().filter(({ path }) => !NO_FILE.test(path));
  }

  /** An entry's content. */
  unpack(entry: ZipEntry): Promise<Uint8Array> {
    return joined(this.stream(entry), entry.size);
  }

  /** An entry's content in pieces, of `entry.size` bytes in all. */
  stream(entry: ZipEntry): AsyncIterable<Uint8Array> {
    const packed = this.packedBytes(entry);
    const damaged = (): never => {
      throw this.damaged(`${quote(entry.path)} in it cannot be unpacked`);
    };
    return ofSize(inflate(asGzip(packed, entry), "gzip", damaged), entry.size, damaged);
  }

  private packedBytes(entry: ZipEntry): Uint8Array {
    const { path, offset, method, size, packedSize } = entry;
    if (entry.hasPassword || (method !== STORED && method !== DEFLATED)) {
      throw this.report.fatal(
        "invalid-input",
        this.name,
        `${quote(path)} in it ${entry.hasPassword ? "has a password" : "is packed by an unusual method"}. Unpack the file, and save it again as a plain zip.`,
      );
    }
    const start = offset + 30 + this.number(offset + 26, 2) + this.number(offset + 28, 2);
    const packed = this.bytes.subarray(start, start + packedSize);
    if (this.number(offset, 4) !== LOCAL_HEADER || (method === STORED && packed.length !== size))
      throw this.damaged(`${quote(path)} is not where its list of files says`);
    return packed;
  }

  private readDirectory(): ZipEntry[] {
    let end = this.bytes.length - 22;
    const first = Math.max(0, end - 0xffff);
    while (end >= first && this.number(end, 4) !== DIRECTORY_END) end--;
    if (end < first) throw this.damaged("its end is missing");
    const isZip64 = end >= 20 && this.number(end - 20, 4) === ZIP64_LOCATOR;
    const end64 = isZip64 ? this.number(end - 12, 8) : 0;
    const count = isZip64 ? this.number(end64 + 32, 8) : this.number(end + 10, 2);
    let at = isZip64 ? this.number(end64 + 48, 8) : this.number(end + 16, 4);

    const entries: ZipEntry[] = [];
    while (entries.length < count) {
      if (this.number(at, 4) !== DIRECTORY_ENTRY) throw this.damaged("its list of files is broken");
      const extras = at + 46 + this.number(at + 28, 2);
      const comment = extras + this.number(at + 30, 2);
      let wide = this.extraField(ZIP64_SIZES, extras, comment);
      const [size, packedSize, offset] = [24, 20, 42].map((field) => {
        const value = this.number(at + field, 4);
        return value === SEE_ZIP64 && wide >= 0 ? this.number((wide += 8) - 8, 8) : value;
      });
      entries.push({
        path: this.pathOf(at + 46, extras, comment).replaceAll("\\", "/"),
        size,
        packedSize,
        offset,
        method: this.number(at + 10, 2),
        checksum: this.number(at + 16, 4),
        hasPassword: (this.number(at + 8, 2) & 1) === 1,
      });
      at = comment + this.number(at + 32, 2);
    }
    return entries;
  }

  /**
   * A name that is not UTF-8 is in a code page that the file does not name. Any page keeps different
   * names apart, so unless the name is there in Unicode too, it is read in the standard's own.
   */
  private pathOf(start: number, extras: number, stop: number): string {
    const text = textOf(this.bytes, start, extras);
    if (!text.includes("\ufffd")) return text;
    const field = this.extraField(UNICODE_PATH, extras, stop);
    if (field >= 0) return textOf(this.bytes, field + 5, field + this.number(field - 2, 2));
    return dosDecoder("437")?.decode(this.bytes.subarray(start, extras)) ?? text;
  }

  /** Where among an entry's extra fields the content of one kind starts, or -1. */
  private extraField(kind: number, start: number, stop: number): number {
    for (let at = start; at + 4 <= stop; at += 4 + this.number(at + 2, 2))
      if (this.number(at, 2) === kind) return at + 4;
    return -1;
  }

  private number(at: number, width: 2 | 4 | 8): number {
    const { view } = this;
    if (at + width > view.byteLength) throw this.damaged("it is cut short");
    if (width === 8) return Number(view.getBigUint64(at, true));
    return width === 4 ? view.getUint32(at, true) : view.getUint16(at, true);
  }

  private damaged(sign: string): ReadError {
    const text = `the file is damaged: ${sign}. Copy or save it again.`;
    return this.report.fatal("invalid-input", this.name, text);
  }
}

/** Dressed as gzip, an entry has its checksum verified by the platform. */
function asGzip(packed: Uint8Array, { method, checksum, size }: ZipEntry): Uint8Array[] {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  const body = method === STORED ? asStoredBlocks(packed) : [packed];
  return [[Uint8Array.from(GZIP_HEADER)], body, [new Uint8Array(trailer.buffer)]].flat();
}

/** Deflate takes bytes as they are in blocks, each after its length and that length's complement. */
function asStoredBlocks(bytes: Uint8Array): Uint8Array[] {
  const headOf = (length: number): Uint8Array =>
    Uint8Array.of(Number(length === 0), length, length >> 8, ~length, ~length >> 8);
  return Array.from(piecesOf(bytes, LONGEST_BLOCK))
    .flatMap((block) => [headOf(block.length), block])
    .concat([headOf(0)]);
}
