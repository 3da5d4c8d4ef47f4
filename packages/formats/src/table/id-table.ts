import type { NodeIds } from "@tree/graph";
import { textOf } from "../open/decode.js";
import { copyRange, hashOf, isSameRange, viewOf } from "./byte-ranges.js";

const MANY_IDS = 10_000;
/** To ask for fewer than this part of the ids is not worth a text of them all. */
const MANY_OF_ALL = 1 / 8;
const SHORT_ID = 24;
const LONGEST_TEXT = 2 ** 28;

const isCapital = (byte: number): boolean => byte >= 65 && byte <= 90;

/** Numbers ids by their UTF-8 bytes, so that reading a million of them makes no string. */
export class IdTable implements NodeIds {
  count = 0;
  /**
   * Open addressing. The low bits of a hash pick the slot. A slot holds the other bits of the hash,
   * and in those low bits its node plus one.
   */
  private slots: Int32Array;
  /** All ids, end to end. That of a node lies from `starts[node]` up to `starts[node + 1]`. */
  private pool: Uint8Array;
  private poolView: DataView;
  private starts: Int32Array;
  /** The pool as text, if it is ASCII and many ids are asked for. To cut that is faster than to decode. */
  private text = "";
  private asked = 0;
  private scratch = new Uint8Array(256);
  private scratchView = viewOf(this.scratch);
  private readonly encoder = new TextEncoder();

  constructor(expected: number) {
    // Zeroing costs less than to have fresh memory fetched once to read and again to write.
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * expected + 8))).fill(0);
    this.pool = new Uint8Array(16 * expected + 64);
    this.poolView = viewOf(this.pool);
    this.starts = new Int32Array(expected + 8);
  }

  /** Starts over with the ids of another table. O(their bytes), with no id looked up. */
  copyFrom({ count, slots, pool, starts }: IdTable): this {
    this.count = count;
    this.slots = slots.slice();
    this.poolView = viewOf((this.pool = pool.slice()));
    this.starts = starts.slice();
    this.text = "";
    return this;
  }

  idOf(node: number): string {
    const { pool, starts } = this;
    const isWorthIt = ++this.asked >= Math.max(MANY_IDS, MANY_OF_ALL * this.count);
    if (isWorthIt && starts[this.count] <= LONGEST_TEXT) {
      this.asked = -Infinity;
      const text = textOf(pool, 0, starts[this.count]);
      if (text.length === starts[this.count]) this.text = text;
    }
    return starts[node + 1] <= this.text.length
      ? this.text.slice(starts[node], starts[node + 1])
      : textOf(pool, starts[node], starts[node + 1]);
  }

  indexOf(id: string): number {
    const length = this.encode(id);
    return this.findBytes(this.scratchView, 0, length);
  }

  /** The node with this id, which is added if it is new. */
  intern(id: string): number {
    const length = this.encode(id);
    return this.internBytes(this.scratchView, 0, length);
  }

  findBytes(view: DataView, start: number, stop: number): number {
    return this.nodeIn(this.slotOf(hashOf(view, start, stop), view, start, stop));
  }

  /** Reads the memory that looking up these hashes will need, so that it is in the cache by then. */
  prefetch(hashes: Int32Array, scratch: Int32Array): void {
    const { slots, starts, pool } = this;
    const mask = slots.length - 1;
    for (let i = 0; i < hashes.length; i++) {
      const entry = slots[hashes[i] & mask];
      scratch[i] = (entry & mask) * +(((entry ^ hashes[i]) & ~mask) === 0);
    }
    for (let i = 0; i < hashes.length; i++) scratch[i] = starts[scratch[i]];
    for (let i = 0; i < hashes.length; i++) scratch[i] = pool[scratch[i] - +(scratch[i] > 0)];
  }

  internBytes(
    view: DataView,
    start: number,
    stop: number,
    hash = hashOf(view, start, stop),
  ): number {
    const slot = this.slotOf(hash, view, start, stop);
    if (this.slots[slot] !== 0) return this.nodeIn(slot);

    const used = this.starts[this.count];
    if (used + stop - start > this.pool.length || this.count + 2 > this.starts.length)
      this.growPool(stop - start);
    copyRange(view, start, stop, this.poolView, used);
    this.starts[++this.count] = used + stop - start;
    this.slots[slot] = (hash & -this.slots.length) | this.count;
    if (4 * this.count > 3 * this.slots.length) this.growSlots();
    return this.count - 1;
  }

  /** The pairs of nodes whose ids differ only in letter case. O(all ids). */
  caseTwins(): [number, number][] {
    const { pool, starts, count } = this;
    const isUsed = bytesIn(this.poolView, starts[count]);
    // Most files have no letter in both cases, and need no second look.
    const hasBoth = (used: number, byte: number): boolean =>
      used > 0 && (byte > 127 || (isCapital(byte) && isUsed[byte + 32] > 0));
    if (!isUsed.some(hasBoth)) return [];

    const lower = viewOf(
      pool.slice(0, starts[count]).map((byte) => (isCapital(byte) ? byte + 32 : byte)),
    );
    const folded = new IdTable(count);
    const firstOf = new Int32Array(count);
    const twins: [number, number][] = [];
    for (let node = 0; node < count; node++) {
      let bits = 0;
      for (let at = starts[node]; at < starts[node + 1]; at++) bits |= pool[at];
      const known = folded.count;
      const key =
        bits > 127
          ? folded.intern(this.idOf(node).toLowerCase())
          : folded.internBytes(lower, starts[node], starts[node + 1]);
      if (key < known) twins.push([firstOf[key], node]);
      else firstOf[key] = node;
    }
    return twins;
  }

  private nodeIn(slot: number): number {
    return (this.slots[slot] & (this.slots.length - 1)) - 1;
  }

  /** The slot that holds these bytes, or else the free one where they belong. */
  private slotOf(hash: number, view: DataView, start: number, stop: number): number {
    const { slots, starts } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0) return slot;
      if (((entry ^ hash) & ~mask) !== 0) continue;
      const next = entry & mask;
      if (starts[next] - starts[next - 1] !== stop - start) continue;
      if (isSameRange(view, start, stop, this.poolView, starts[next - 1])) return slot;
    }
  }

  private encode(id: string): number {
    if (3 * id.length > this.scratch.length)
      this.scratchView = viewOf((this.scratch = new Uint8Array(6 * id.length)));
    // For a short id in ASCII, a loop is quicker than a call of the encoder.
    let at = 0;
    if (id.length <= SHORT_ID)
      for (; at < id.length && id.charCodeAt(at) < 128; at++) this.scratch[at] = id.charCodeAt(at);
    return at === id.length ? at : this.encoder.encodeInto(id, this.scratch).written;
  }

  private growPool(needed: number): void {
    const { pool, starts } = this;
    if (this.count + 2 > starts.length)
      (this.starts = new Int32Array(2 * starts.length)).set(starts);
    if (starts[this.count] + needed <= pool.length) return;
    (this.pool = new Uint8Array(2 * pool.length + needed)).set(pool);
    this.poolView = viewOf(this.pool);
  }

  private growSlots(): void {
    const { starts, poolView } = this;
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let node = 0; node < this.count; node++) {
      const hash = hashOf(poolView, starts[node], starts[node + 1]);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~mask) | (node + 1);
    }
  }
}

/** A table of ids that are known to be distinct, in their order. */
export function idTableOf(distinct: readonly string[]): IdTable {
  const ids = new IdTable(distinct.length);
  for (const id of distinct) ids.intern(id);
  return ids;
}

/** Has a 1 for each byte that occurs before `end`. It reads four at a time. */
function bytesIn(view: DataView, end: number): Uint8Array {
  const isUsed = new Uint8Array(256);
  let at = 0;
  for (; at + 4 <= end; at += 4) {
    const four = view.getInt32(at);
    isUsed[four & 255] = isUsed[(four >> 8) & 255] = 1;
    isUsed[(four >> 16) & 255] = isUsed[four >>> 24] = 1;
  }
  for (; at < end; at++) isUsed[view.getUint8(at)] = 1;
  return isUsed;
}
