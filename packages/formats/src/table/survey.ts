import { textOf } from "../open/decode.js";
import { startsComment, type Body } from "./byte-rows.js";
import { opensComment } from "./error-cells.js";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const LONGEST_ERROR = 16;

/** What must be known of a body before it is read. */
export interface Survey {
  readonly lines: number;
  readonly comments: number;
  /** The line of the first comment, from 1. */
  readonly firstComment: number;
  /** Whether it has quotes that could not just be left out. */
  readonly hasQuotes: boolean;
  /** Where rows start with a failed formula, such as #N/A, and so only look like comments. */
  readonly errorCells: readonly number[];
}

export function surveyLines({ bytes, separator }: Body): Survey {
  const mark = separator.charCodeAt(0);
  let comments = 0;
  let firstComment = 0;
  let searched = 0;
  const errorCells: number[] = [];
  for (let hash = bytes.indexOf(HASH); hash >= 0; hash = bytes.indexOf(HASH, hash + 1)) {
    let start = hash;
    while (start > searched && !isLineEnd(bytes[start - 1])) start--;
    searched = hash + 1;
    if ((start > 0 && !isLineEnd(bytes[start - 1])) || !startsComment(bytes, start, mark)) continue;
    if (!opensComment(textOf(bytes, hash, hash + LONGEST_ERROR))) errorCells.push(hash);
    else if (comments++ === 0) firstComment = countLines(bytes.subarray(0, start));
  }
  return {
    lines: countLines(bytes),
    comments,
    firstComment,
    hasQuotes: needsQuotes(bytes, mark),
    errorCells,
  };
}

/** R puts quotes around every text, also around one with no separator, line end or quote in it. */
function needsQuotes(bytes: Uint8Array, mark: number): boolean {
  const endsCell = (at: number): boolean =>
    at < 0 ||
    at >= bytes.length ||
    bytes[at] === mark ||
    isLineEnd(bytes[at]) ||
    (mark === SPACE && bytes[at] === TAB);
  const first = bytes.indexOf(QUOTE);
  for (let at = first < 0 ? bytes.length : first; at < bytes.length; at++) {
    if (bytes[at] !== QUOTE) continue;
    if (!endsCell(at - 1)) return true;
    do if (endsCell(++at)) return true;
    while (bytes[at] !== QUOTE);
    if (!endsCell(at + 1)) return true;
  }
  return false;
}

/** The bytes with a zero before some offsets. A scan takes it for padding, and not for a comment. */
export function padAt(bytes: Uint8Array, offsets: readonly number[]): Uint8Array {
  if (offsets.length === 0) return bytes;
  const padded = new Uint8Array(bytes.length + offsets.length);
  [0, ...offsets].forEach((start, i) => {
    padded.set(bytes.subarray(start, offsets.at(i)), start + i);
  });
  return padded;
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}

function countLines(bytes: Uint8Array): number {
  let lines = 1;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) lines++;
  for (let at = bytes.indexOf(RETURN); at >= 0; at = bytes.indexOf(RETURN, at + 1)) {
    if (bytes[at + 1] !== LINE_FEED) lines++;
  }
  return lines;
}
