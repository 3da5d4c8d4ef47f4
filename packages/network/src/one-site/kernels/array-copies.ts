import { aligned, type Arena } from "@tree/distances/internal";

type Numbers = Float64Array | Uint8Array;

/** There is room for the arrays of this many calls, even if they share none. */
export const CALLS_COPIED = 4;

/**
 * A part of an arena with copies of the arrays that were used lately, so that compiled kernels can read
 * them. An array must not change once it has been copied.
 */
export class ArrayCopies {
  private readonly bytesOfCall: number;
  private readonly floats: Float64Array;
  private readonly bytes: Uint8Array;
  private readonly addresses = new Map<Numbers, number>();
  private used = 0;

  /** @param bytesOfCall - The most that the arrays of one call take, with the gaps between them. */
  constructor(arena: Arena, bytesOfCall: number) {
    this.bytesOfCall = bytesOfCall;
    this.floats = arena.floats((CALLS_COPIED * bytesOfCall) / 8);
    const { buffer, byteOffset, byteLength } = this.floats;
    this.bytes = new Uint8Array(buffer, byteOffset, byteLength);
  }

  /** Makes room for one call. All earlier addresses may then be void. */
  makeRoom(): void {
    if (this.used + this.bytesOfCall > this.bytes.length) {
      this.addresses.clear();
      this.used = 0;
    }
  }

  addressOf(array: Numbers): number {
    return this.addresses.get(array) ?? this.copy(array);
  }

  private copy(array: Numbers): number {
    const { bytes, floats, used } = this;
    if (array instanceof Uint8Array) bytes.set(array, used);
    else floats.set(array, used / 8);
    this.used += aligned(array.byteLength);
    this.addresses.set(array, bytes.byteOffset + used);
    return bytes.byteOffset + used;
  }
}
