import { hashOf } from "./byte-ranges.js";
import type { IdTable } from "./id-table.js";

const BATCH = 128;

/**
 * Numbers the two ends of each edge in turn, a batch at a time. Looking up one id waits for memory
 * three times over; the waits of a batch overlap, which halves the time on a large table.
 */
export class EndQueue {
  private view: DataView = new DataView(new ArrayBuffer(0));
  private readonly starts = new Int32Array(BATCH);
  private readonly stops = new Int32Array(BATCH);
  private readonly hashes = new Int32Array(BATCH);
  private readonly scratch = new Int32Array(BATCH);
  private waiting = 0;
  private numbered = 0;
  private readonly ids: IdTable;
  private readonly ends: readonly [from: Int32Array, to: Int32Array];

  constructor(ids: IdTable, from: Int32Array, to: Int32Array) {
    this.ids = ids;
    this.ends = [from, to];
  }

  addText(id: string): void {
    this.store(this.ids.intern(id));
  }

  /** All calls must pass the same `view`, and not be mixed with `addText`. */
  addBytes(view: DataView, start: number, stop: number): void {
    this.view = view;
    this.starts[this.waiting] = start;
    this.stops[this.waiting] = stop;
    this.hashes[this.waiting] = hashOf(view, start, stop);
    if (++this.waiting === BATCH) this.flush();
  }

  /** Call this after the last edge. */
  flush(): void {
    const { ids, view, starts, stops, hashes, waiting } = this;
    ids.prefetch(hashes, this.scratch);
    for (let i = 0; i < waiting; i++)
      this.store(ids.internBytes(view, starts[i], stops[i], hashes[i]));
    this.waiting = 0;
  }

  private store(node: number): void {
    this.ends[this.numbered & 1][this.numbered++ >> 1] = node;
  }
}
