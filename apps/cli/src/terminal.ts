import { printable } from "@tree/study";
import { once } from "node:events";

const CLEAR_LINE = "\r\x1b[K";
const BATCH = 1 << 16;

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
export async function print(pieces: Iterable<string>): Promise<void> {
  endProgress();
  for (const batch of batched(pieces))
    if (!process.stdout.write(batch)) await once(process.stdout, "drain");
}
