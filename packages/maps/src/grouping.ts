/** The members of the key k lie from `first[k]` up to `first[k + 1]`. */
export interface Groups {
  readonly first: Int32Array;
  readonly members: Int32Array;
}

/** Lists the indexes of `keys` by key. O(keys + keyCount). */
export function groupBy(keys: Int32Array, keyCount: number): Groups {
  const first = new Int32Array(keyCount + 2);
  for (let i = 0; i < keys.length; i++) first[keys[i] + 2]++;
  for (let key = 2; key < first.length; key++) first[key] += first[key - 1];
  const members = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) members[first[keys[i] + 1]++] = i;
  return { first, members };
}

/** The numbers below `count` that pass a test. Unlike `filter`, it makes no list on the heap. */
export function indexesWhere(count: number, passes: (index: number) => boolean): Int32Array {
  const indexes = new Int32Array(count);
  let found = 0;
  for (let index = 0; index < count; index++) if (passes(index)) indexes[found++] = index;
  return indexes.subarray(0, found);
}

/** For each of some items, the first that equals it: as a rule itself. O(count), expected. */
export function firstEqual(
  count: number,
  hashOf: (item: number) => number,
  areEqual: (a: number, b: number) => boolean,
): Int32Array {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * count + 2))).fill(-1);
  const mask = slots.length - 1;
  // With the hashes made first, the processor can wait for several slots at once.
  const first = new Int32Array(count).map((_, item) => hashOf(item));
  for (let item = 0; item < count; item++) {
    let slot = first[item] & mask;
    while (slots[slot] >= 0 && !areEqual(slots[slot], item)) slot = (slot + 1) & mask;
    if (slots[slot] < 0) slots[slot] = item;
    first[item] = slots[slot];
  }
  return first;
}

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

/** Stirs a number into a hash. */
export function mix(hash: number, value: number): number {
  // Adding 0 turns -0 into 0.
  number[0] = value + 0;
  const low = Math.imul(hash ^ halves[0], 0x9e3779b1);
  const both = Math.imul(low ^ (low >>> 15) ^ halves[1], 0x85ebca6b);
  const spread = Math.imul(both ^ (both >>> 16), 0xc2b2ae35);
  return spread ^ (spread >>> 15);
}
