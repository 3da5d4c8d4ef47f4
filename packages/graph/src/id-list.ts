import type { NodeIds } from "./ids.js";

/** Numbers ids in the order in which they come. Unlike a `Map`, it is sized once and never rehashes. */
export class IdList implements NodeIds {
  count = 0;
  private readonly ids: string[];
  /** Open addressing. A slot is two entries: a hash, and its node plus one. */
  private readonly slots: Int32Array;

  /** Edges that share no end bring twice the expected ids. Even then slots stay free to end a probe. */
  constructor(expected: number) {
    this.ids = new Array<string>(expected);
    this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(2.05 * expected + 1)));
  }

  idOf(node: number): string {
    return this.ids[node];
  }

  indexOf(id: string): number {
    return this.slots[this.slotOf(id, hashOf(id)) + 1] - 1;
  }

  /** The node with this id, which is added if it is new. */
  intern(id: string): number {
    const hash = hashOf(id);
    const slot = this.slotOf(id, hash);
    if (this.slots[slot + 1] === 0) {
      this.ids[this.count++] = id;
      this.slots[slot] = hash;
      this.slots[slot + 1] = this.count;
    }
    return this.slots[slot + 1] - 1;
  }

  /** The slot that holds this id, or else the free one where it belongs. */
  private slotOf(id: string, hash: number): number {
    const { ids, slots } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const next = slots[slot + 1];
      if (next === 0 || (slots[slot] === hash && ids[next - 1] === id)) return slot;
    }
  }
}

/** FNV-1a, with the high bits folded into the low ones that pick the slot. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}
