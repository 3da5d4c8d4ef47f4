/** A browser unpacks all that it is given at once, to at most 1,032 times the size. */
const PIECE = 1 << 16;

export function* piecesOf(bytes: Uint8Array, size = PIECE): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/**
 * Unpacks bytes piece by piece. The platform does it, and verifies their checksum.
 *
 * @param packed - The bytes, in one part or several.
 * @param format - `deflate` is deflate in the wrapping of zlib.
 */
export async function* inflate(
  packed: readonly Uint8Array[],
  format: "gzip" | "deflate",
  damaged: () => never,
): AsyncGenerator<Uint8Array> {
  const pieces = packed.flatMap((part) => Array.from(piecesOf(part))).values();
  const reader = new ReadableStream<BufferSource>({
    pull(controller) {
      const { done, value } = pieces.next();
      if (done) controller.close();
      else controller.enqueue(value as BufferSource);
    },
  })
    .pipeThrough<Uint8Array>(new DecompressionStream(format))
    .getReader();
  try {
    for (;;) {
      const { done, value } = await reader.read().catch(damaged);
      if (done) return;
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** Passes pieces on as long as they can add up to the size that their file states. */
export async function* ofSize(
  pieces: AsyncIterable<Uint8Array>,
  size: number,
  damaged: () => never,
): AsyncGenerator<Uint8Array> {
  let left = size;
  for await (const piece of pieces) {
    if ((left -= piece.length) < 0) damaged();
    yield piece;
  }
  if (left > 0) damaged();
}

/** Joins pieces of `size` bytes in all. */
export async function joined(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  size: number,
): Promise<Uint8Array> {
  const whole = new Uint8Array(size);
  let filled = 0;
  for await (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}
