/** A queue of indexes that gives out the heaviest first: a binary heap. O(log size) a call. */
export class HeaviestFirst {
  size = 0;
  private readonly heap: number[] = [];
  private readonly weight: Float64Array;

  constructor(weight: Float64Array) {
    this.weight = weight;
  }

  add(index: number): void {
    const { heap, weight } = this;
    let slot = this.size++;
    for (; slot > 0 && weight[heap[(slot - 1) >> 1]] < weight[index]; slot = (slot - 1) >> 1) {
      heap[slot] = heap[(slot - 1) >> 1];
    }
    heap[slot] = index;
  }

  take(): number {
    const { heap, weight } = this;
    const heaviest = heap[0];
    const size = --this.size;
    const last = heap[size];
    let slot = 0;
    for (let child = 1; child < size; slot = child, child = 2 * slot + 1) {
      if (child + 1 < size && weight[heap[child + 1]] > weight[heap[child]]) child++;
      if (weight[heap[child]] <= weight[last]) break;
      heap[slot] = heap[child];
    }
    heap[slot] = last;
    return heaviest;
  }
}
