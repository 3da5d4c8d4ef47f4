const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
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

/** Shows how far a read has come, if a person is watching. */
export function showProgress(name: string, part: number): void {
  if (!process.stderr.isTTY) return;
  showsProgress = true;
  process.stderr.write(`${CLEAR_LINE}Reading ${printable(name)}: ${Math.round(100 * part)}%`);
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

export function printLines(lines: readonly string[]): void {
  for (const batch of batched(lines.map((line) => `${printable(line)}\n`)))
    process.stdout.write(batch);
}

/** Escapes in JSON the controls that it lets through. They read back as the same text. */
export function printJsonText(pieces: Iterable<string>): void {
  for (const batch of batched(pieces)) {
    process.stdout.write(batch.replace(CONTROLS, (sign) => (sign === "\n" ? sign : escaped(sign))));
  }
}

/** JSON has no infinity, which a custom gain may return, so that is written as text. */
export function printJson(result: object): void {
  const keepInfinite = (_: string, value: unknown): unknown =>
    value === Infinity || value === -Infinity ? String(value) : value;
  printJsonText([JSON.stringify(result, keepInfinite, 2), "\n"]);
}
