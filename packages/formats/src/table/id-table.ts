import type { NodeIds } from "@tree/graph";
import { textOf } from "../open/decode.js";

/** Numbers ids by their UTF-8 bytes, so that reading a million of them makes no string. */
export class IdTable implements NodeIds {
  count = 0;
  /** Open addressing. A slot is two entries: a hash, and its node plus one. */
  private slots: Int32Array;
  /** All ids, end to end. That of a node lies from `starts[node]` up to `starts[node + 1]`. */
  private pool: Uint8Array;
  private starts: Int32Array;
  private scratch = new Uint8Array(256);
  private readonly encoder = new TextEncoder();

  constructor(expected: number) {
    this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * expected + 8)));
    this.pool = new Uint8Array(16 * expected + 64);
    this.starts = new Int32Array(expected + 8);
  }

  idOf(node: number): string {
    return textOf(this.pool, this.starts[node], this.starts[node + 1]);
  }

  indexOf(id: string): number {
    const length = this.encode(id);
    return this.findBytes(this.scratch, 0, length);
  }

  /** The node with this id, which is added if it is new. */
  intern(id: string): number {
    const length = this.encode(id);
    return this.internBytes(this.scratch, 0, length);
  }

  findBytes(bytes: Uint8Array, start: number, stop: number): number {
    return this.slots[this.slotOf(hashOf(bytes, start, stop), bytes, start, stop) + 1] - 1;
  }

  /** Reads the memory that looking up these hashes will need, so that it is in the cache by then. */
  prefetch(hashes: Int32Array, scratch: Int32Array): void {
    const { slots, starts, pool } = this;
    const mask = slots.length - 2;
    for (let i = 0; i < hashes.length; i++)
      scratch[i] = slots[(hashes[i] & mask) + 1] * +(slots[hashes[i] & mask] === hashes[i]);
    for (let i = 0; i < hashes.length; i++) scratch[i] = starts[scratch[i]];
    for (let i = 0; i < hashes.length; i++) scratch[i] = pool[scratch[i] - +(scratch[i] > 0)];
  }

  internBytes(
    bytes: Uint8Array,
    start: number,
    stop: number,
    hash = hashOf(bytes, start, stop),
  ): number {
    const slot = this.slotOf(hash, bytes, start, stop);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;

    let used = this.starts[this.count];
    if (used + stop - start > this.pool.length || this.count + 2 > this.starts.length)
      this.growPool(stop - start);
    const { pool } = this;
    for (let i = start; i < stop; i++) pool[used++] = bytes[i];
    this.starts[++this.count] = used;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.count;
    if (8 * this.count > 3 * this.slots.length) this.growSlots();
    return this.count - 1;
  }

  /** The slot that holds these bytes, or else the free one where they belong. */
  private slotOf(hash: number, bytes: Uint8Array, start: number, stop: number): number {
    const { slots, pool, starts } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const next = slots[slot + 1];
      if (next === 0) return slot;
      if (slots[slot] !== hash || starts[next] - starts[next - 1] !== stop - start) continue;
      const shift = starts[next - 1] - start;
      let i = start;
      while (i < stop && pool[i + shift] === bytes[i]) i++;
      if (i === stop) return slot;
    }
  }

  private encode(id: string): number {
    if (3 * id.length > this.scratch.length) this.scratch = new Uint8Array(6 * id.length);
    return this.encoder.encodeInto(id, this.scratch).written;
  }

  private growPool(needed: number): void {
    const { pool, starts } = this;
    if (this.count + 2 > starts.length)
      (this.starts = new Int32Array(2 * starts.length)).set(starts);
    if (starts[this.count] + needed > pool.length)
      (this.pool = new Uint8Array(2 * pool.length + needed)).set(pool);
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** A table of ids that are known to be distinct, in their order. */
export function idTableOf(distinct: readonly string[]): IdTable {
  const ids = new IdTable(distinct.length);
  for (const id of distinct) ids.intern(id);
  return ids;
}

/** FNV-1a, with the high bits folded into the low ones that pick the slot. */
export function hashOf(bytes: Uint8Array, start: number, stop: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < stop; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash ^ (hash >>> 15);
}
