const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CONTROLS_IN_JSON = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * One line in which a user's text cannot move a terminal's cursor, change its colours or reorder
 * what follows. An answer's text is so already, but notes and errors are not. O(length).
 *
 * @category Study a file
 */
export function printable(line: string): string {
  return line.replace(CONTROLS, escaped);
}

/** Escapes in JSON the controls that it lets through. They read back as the same text. */
export function* printableJson(pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) yield piece.replace(CONTROLS_IN_JSON, escaped);
}
