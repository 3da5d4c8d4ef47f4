import { textOf } from "../open/decode.js";
import { viewOf } from "./byte-ranges.js";
import type { EndQueue } from "./end-queue.js";
import type { IdTable } from "./id-table.js";
import type { Row } from "./table.js";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const COMMA = 44;
const POINT = 46;
const ZERO = 48;
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

/** The rows of a table below its header. */
export interface Body {
  readonly bytes: Uint8Array;
  /** One character. A space stands for any run of spaces and tabs. */
  readonly separator: string;
  /** The number of the line above the first. */
  readonly linesAbove: number;
  /** How many columns the header has. */
  readonly width: number;
}

/** Gets each row that is neither blank nor a comment, and tells whether to go on. */
export type RowVisitor = (row: Row, isTooLong: boolean) => boolean;

/** A row as offsets into the file, so that only the cells that are asked for cost anything. */
class ByteRow implements Row {
  line = 0;
  /** How many cells there are up to the last one that is not blank. */
  filled = 0;
  readonly starts: Int32Array;
  readonly stops: Int32Array;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array, width: number) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.starts = new Int32Array(width);
    this.stops = new Int32Array(width);
  }

  text(column: number): string {
    return textOf(this.bytes, this.starts[column], this.stops[column]);
  }

  isBlank(column: number): boolean {
    return this.starts[column] === this.stops[column];
  }

  /** Up to 15 digits and a power of ten are both exact, so their quotient is correctly rounded. */
  plainNumber(column: number, withComma = false): number {
    const mark = withComma ? COMMA : POINT;
    const { bytes } = this;
    const start = this.starts[column];
    const stop = this.stops[column];
    if (stop === start || stop - start > 15) return NaN;
    let digits = 0;
    let point = -1;
    for (let i = start; i < stop; i++) {
      const digit = bytes[i] - ZERO;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (bytes[i] === mark && point < 0 && i > start) point = i;
      else return NaN;
    }
    return point < 0 ? digits : digits / POWERS_OF_TEN[stop - point - 1];
  }

  hasPoint(column: number): boolean {
    for (let i = this.starts[column]; i < this.stops[column]; i++)
      if (this.bytes[i] === POINT) return true;
    return false;
  }

  intern(column: number, ids: IdTable): number {
    return ids.internBytes(this.view, this.starts[column], this.stops[column]);
  }

  enqueue(column: number, queue: EndQueue): void {
    queue.addBytes(this.view, this.starts[column], this.stops[column]);
  }

  find(column: number, ids: IdTable): number {
    return ids.findBytes(this.view, this.starts[column], this.stops[column]);
  }
}

/**
 * The fast way through a body without quotes, or with only such as could be left out. A property
 * test holds it equal to the library's.
 */
export function scanBytes({ bytes, separator, linesAbove, width }: Body, visit: RowVisitor): void {
  const mark = separator.charCodeAt(0);
  const row = new ByteRow(bytes, width);
  row.line = linesAbove;
  for (let at = 0; at < bytes.length;) {
    const isComment = startsComment(bytes, at, mark);
    at = splitLine(bytes, at, mark, row);
    row.line++;
    if (row.filled > 0 && !isComment && !visit(row, row.filled > width)) return;
  }
}

/** Puts the cells of the line at an offset into `row`, and returns the offset of the next line. */
function splitLine(bytes: Uint8Array, at: number, mark: number, row: ByteRow): number {
  const { starts, stops } = row;
  let column = 0;
  row.filled = 0;
  for (let isLast = false; !isLast; at++) {
    let start = at;
    let stop = (at = cellEnd(bytes, at, mark));
    isLast = at === bytes.length || bytes[at] === LINE_FEED || bytes[at] === RETURN;
    while (start < stop && isPadding(bytes[start])) start++;
    while (start < stop && isPadding(bytes[stop - 1])) stop--;
    if (start < stop) row.filled = column + 1;
    else if (mark === SPACE) continue;
    if (column < starts.length) {
      starts[column] = start;
      stops[column] = stop;
    }
    column++;
  }
  for (; column < starts.length; column++) stops[column] = starts[column];
  return at < bytes.length && bytes[at - 1] === RETURN && bytes[at] === LINE_FEED ? at + 1 : at;
}

function cellEnd(bytes: Uint8Array, at: number, mark: number): number {
  for (const stop = bytes.length; at < stop; at++) {
    const byte = bytes[at];
    if (byte === mark) break;
    if (
      byte <= RETURN &&
      (byte === LINE_FEED || byte === RETURN || (byte === TAB && mark === SPACE))
    )
      break;
  }
  return at;
}

/** Whether the line at an offset starts with #. Blanks may come first, unless they separate cells. */
export function startsComment(bytes: Uint8Array, at: number, mark: number): boolean {
  while (mark > SPACE && (bytes[at] === SPACE || bytes[at] === TAB)) at++;
  return bytes[at] === HASH;
}

function isPadding(byte: number): boolean {
  return byte === SPACE || byte === TAB || byte === 0 || byte === QUOTE;
}
