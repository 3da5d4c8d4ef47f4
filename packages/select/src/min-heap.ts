/**
 * A queue that gives out whole numbers by rising key: a binary heap on typed arrays that grow. Of
 * equal keys the newest tends to come first.
 *
 * @category For algorithm authors
 */
export class MinHeap {
  /** The number of items in it. */
  size = 0;
  private keys = new Float64Array(16);
  private items = new Int32Array(16);

  /** The least key. The heap must not be empty. O(1). */
  get leastKey(): number {
    return this.keys[0];
  }

  /** Adds an item of 32 bits. O(log size). */
  push(key: number, item: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let slot = this.size++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[parent] < key) break;
      keys[slot] = keys[parent];
      items[slot] = items[parent];
      slot = parent;
    }
    keys[slot] = key;
    items[slot] = item;
  }

  /** Takes out the item with the least key. O(log size). */
  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      // Adding the comparison spares a branch that no processor can predict.
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[slot] = keys[child];
      items[slot] = items[child];
      slot = child;
    }
    keys[slot] = key;
    items[slot] = items[size];
    return least;
  }

  private grow(): void {
    const { keys, items, size } = this;
    this.keys = new Float64Array(2 * size);
    this.items = new Int32Array(2 * size);
    this.keys.set(keys);
    this.items.set(items);
  }
}
