import { withRoom } from "../with-room.js";

const FREE = -1;
/** So many values in a row get slots in a row. Ids come in runs, which are then found in the cache. */
const RUN = 8;
/** So many values are looked for together. */
const GROUP = 256;

/** Numbers millions of whole values from 0, in the order in which they come. O(1) a value, expected. */
export class NumberTable {
  count = 0;
  readonly values: Float64Array;
  private readonly slots: Int32Array;
  private readonly homes = new Int32Array(GROUP);
  private readonly touched = new Float64Array(GROUP);
  private found = new Int32Array(0);

  /** @param most - There will be no more values than this. */
  constructor(most: number) {
    this.values = new Float64Array(most + 1);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.25 * most + 2))).fill(FREE);
  }

  /** The numbers of some values, which are added if they are new. The next call reuses the list. */
  intern(list: Float64Array): Int32Array {
    return this.lookUp(list, true);
  }

  /** The same with -1 for a value that is not there. */
  find(list: Float64Array): Int32Array {
    return this.lookUp(list, false);
  }

  private lookUp(list: Float64Array, adds: boolean): Int32Array {
    const { slots, values, homes, touched } = this;
    const mask = slots.length - 1;
    const found = (this.found = withRoom(this.found, list.length));
    for (let first = 0; first < list.length; first += GROUP) {
      const count = Math.min(GROUP, list.length - first);
      // With no branch that depends on them, the processor waits for many loads from memory at once.
      for (let i = 0; i < count; i++) homes[i] = hashOf(list[first + i]) & mask;
      for (let i = 0; i < count; i++) found[first + i] = slots[homes[i]];
      for (let i = 0; i < count; i++) touched[i] = values[found[first + i] + 1];
      for (let i = 0; i < count; i++) {
        const value = list[first + i];
        let slot = homes[i];
        // A step past a whole run keeps two runs that collide from blocking each other slot by slot.
        while (slots[slot] !== FREE && values[slots[slot]] !== value)
          slot = (slot + RUN + 1) & mask;
        if (adds && slots[slot] === FREE) values[(slots[slot] = this.count++)] = value;
        found[first + i] = slots[slot];
      }
    }
    return found.subarray(0, list.length);
  }
}

function hashOf(value: number): number {
  const low = value | 0;
  const stirred = Math.imul((low & -RUN) ^ Math.imul(value * 2 ** -32, 0x85ebca6b), 0x9e3779b1);
  const hash = Math.imul(stirred ^ (stirred >>> 15), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) & -RUN) | (low & (RUN - 1));
}
