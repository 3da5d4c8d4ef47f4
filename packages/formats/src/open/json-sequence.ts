const [LINE_FEED, RECORD_SEPARATOR, SPACE, QUOTE, COMMA, BACKSLASH] = [10, 30, 32, 34, 44, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = [91, 93, 123, 125];

/** Objects that stood one after the other. */
export interface Sequence {
  /** They, as one JSON list in which each stays on its line. */
  readonly list: Uint8Array;
  /** The line that each starts on. */
  readonly lines: readonly number[];
}

/** Reads JSON objects that follow each other, a line each or as in RFC 8142. One document gives nothing. */
export function sequenceOf(bytes: Uint8Array): Sequence | undefined {
  if (!maybeSequence(bytes)) return undefined;
  const starts: number[] = [];
  const lines: number[] = [];
  for (let at = 0, depth = 0, line = 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === LINE_FEED) line++;
    else if (byte === QUOTE) {
      while (++at < bytes.length && bytes[at] !== QUOTE) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === CLOSE || byte === CLOSE_LIST) depth--;
    else if ((byte === OPEN || byte === OPEN_LIST) && depth++ === 0) {
      starts.push(at);
      lines.push(line);
    }
  }
  if (starts.length < (bytes.includes(RECORD_SEPARATOR) ? 1 : 2)) return undefined;

  const list = new Uint8Array(bytes.length + starts.length + 1);
  starts.forEach((start, item) => {
    const from = item === 0 ? 0 : start;
    list[from + item] = item === 0 ? OPEN_LIST : COMMA;
    list.set(bytes.subarray(from, starts.at(item + 1)), from + item + 1);
  });
  list[list.length - 1] = CLOSE_LIST;
  for (let at = 0; (at = list.indexOf(RECORD_SEPARATOR, at)) >= 0;) list[at] = SPACE;
  return { list, lines };
}

/** One document never has an opening brace right after a closing one, unless within a string. */
function maybeSequence(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(OPEN); at >= 0; at = bytes.indexOf(OPEN, at + 1)) {
    let before = at - 1;
    while (bytes[before] <= SPACE && bytes[before] !== RECORD_SEPARATOR) before--;
    if (bytes[before] === CLOSE || bytes[before] === RECORD_SEPARATOR) return true;
  }
  return false;
}
