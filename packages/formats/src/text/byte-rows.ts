import type { IdTable } from "../rows/id-table.js";
import type { Row } from "../rows/table.js";
import { textOf } from "./decode.js";

const [TAB, LINE_FEED, RETURN, SPACE, HASH, POINT, ZERO] = [9, 10, 13, 32, 35, 46, 48];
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
  readonly starts: Int32Array;
  readonly stops: Int32Array;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array, width: number) {
    this.bytes = bytes;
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
  plainNumber(column: number): number {
    const { bytes } = this;
    const start = this.starts[column];
    const stop = this.stops[column];
    if (stop === start || stop - start > 15) return NaN;
    let digits = 0;
    let point = -1;
    for (let i = start; i < stop; i++) {
      const digit = bytes[i] - ZERO;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (bytes[i] === POINT && point < 0 && i > start) point = i;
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
    return ids.internBytes(this.bytes, this.starts[column], this.stops[column]);
  }

  find(column: number, ids: IdTable): number {
    return ids.findBytes(this.bytes, this.starts[column], this.stops[column]);
  }
}

/** The fast way through a body without quotes. A property test holds it equal to the library's. */
export function scanBytes({ bytes, separator, linesAbove, width }: Body, visit: RowVisitor): void {
  const mark = separator.charCodeAt(0);
  const otherMark = mark === SPACE ? TAB : mark;
  const row = new ByteRow(bytes, width);
  const { starts, stops } = row;
  row.line = linesAbove;

  for (let at = 0; at < bytes.length;) {
    const isComment = startsComment(bytes, at, mark);
    let column = 0;
    let lastFilled = -1;
    let byte: number;
    do {
      let start = at;
      for (byte = LINE_FEED; at < bytes.length; at++) {
        const next = bytes[at];
        if (
          next !== mark &&
          (next > RETURN || (next !== LINE_FEED && next !== RETURN && next !== otherMark))
        )
          continue;
        byte = next;
        break;
      }
      let stop = at++;
      while (start < stop && isPadding(bytes[start])) start++;
      while (start < stop && isPadding(bytes[stop - 1])) stop--;
      if (start < stop) lastFilled = column;
      else if (mark === SPACE) continue;
      if (column < width) {
        starts[column] = start;
        stops[column] = stop;
      }
      column++;
    } while (byte !== LINE_FEED && byte !== RETURN);

    if (byte === RETURN && bytes[at] === LINE_FEED) at++;
    for (; column < width; column++) stops[column] = starts[column];
    row.line++;
    if (lastFilled >= 0 && !isComment && !visit(row, lastFilled >= width)) return;
  }
}

/** Whether the line at an offset starts with #. Blanks may come first, unless they separate cells. */
function startsComment(bytes: Uint8Array, at: number, mark: number): boolean {
  while (mark > SPACE && (bytes[at] === SPACE || bytes[at] === TAB)) at++;
  return bytes[at] === HASH;
}

function isPadding(byte: number): boolean {
  return byte === SPACE || byte === TAB || byte === 0;
}

/** How many lines there are, and where the comments among them are. */
export function surveyLines({ bytes, separator }: Body): {
  lines: number;
  comments: number;
  firstComment: number;
  hasQuotes: boolean;
} {
  const QUOTE = 34;
  let lines = 1;
  let comments = 0;
  let firstComment = 0;
  let hasQuotes = false;
  const mark = separator.charCodeAt(0);
  for (let at = 0, lineStart = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte > HASH) continue;
    if (byte === LINE_FEED || (byte === RETURN && bytes[at + 1] !== LINE_FEED)) {
      lines++;
      lineStart = at + 1;
    } else if (byte === QUOTE) {
      hasQuotes = true;
    } else if (byte === HASH && lineStart >= 0) {
      if (startsComment(bytes, lineStart, mark) && comments++ === 0) firstComment = lines;
      lineStart = -1;
    }
  }
  return { lines, comments, firstComment, hasQuotes };
}
