import { once } from "node:events";

const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CONTROLS_IN_JSON = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const CLEAR_LINE = "\r\x1b[K";
const BATCH = 1 << 16;

const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line in which a user's text cannot move the cursor, change colours or reorder what follows. */
export function printable(line: string): string {
  return line.replace(CONTROLS, escaped);
}

export function note(text: string): void {
  endProgress();
  process.stderr.write(`note: ${printable(text)}\n`);
}

export function printError(text: string): void {
  endProgress();
  process.stderr.write(`error: ${printable(text)}\n`);
}

let showsProgress = false;

/** Shows how far the work has come, on one line, if a person is watching. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  showsProgress = true;
  // A line that wraps could not be cleared.
  const room = (process.stderr.columns || 80) - 1;
  process.stderr.write(`${CLEAR_LINE}${printable(text).slice(0, room)}`);
}

export function endProgress(): void {
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  showsProgress = false;
}

/** Joins many small pieces into few large ones. */
export function* batched(pieces: Iterable<string>): Generator<string> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    yield batch;
    batch = "";
  }
  yield batch;
}

/** Waits for a slow reader, so that a long output never piles up in memory. */
async function print(batch: string): Promise<void> {
  endProgress();
  if (!process.stdout.write(batch)) await once(process.stdout, "drain");
}

export async function printLines(lines: Iterable<string>): Promise<void> {
  function* ended(): Generator<string> {
    for (const line of lines) yield `${printable(line)}\n`;
  }
  for (const batch of batched(ended())) await print(batch);
}

/** Escapes in JSON the controls that it lets through. They read back as the same text. */
export async function printJsonText(pieces: Iterable<string>): Promise<void> {
  for (const batch of batched(pieces)) await print(batch.replace(CONTROLS_IN_JSON, escaped));
}
