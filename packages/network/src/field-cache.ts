import type { Field } from "./field.js";

/** About what a field takes besides its numbers. */
const OVERHEAD_BYTES = 600;

/** Keeps the fields that were used last, within a budget. What it forgets is computed again. */
export class FieldCache {
  /** A `Map` keeps its order, so the first entry is the one that has lain unused the longest. */
  private readonly fields = new Map<number | object, Field>();
  private bytesLeft: number;

  constructor(budget: number) {
    this.bytesLeft = budget;
  }

  get(key: number | object, compute: () => Field): Field {
    const { fields } = this;
    const known = fields.get(key);
    if (known) {
      fields.delete(key);
      fields.set(key, known);
      return known;
    }

    const field = compute();
    fields.set(key, field);
    this.bytesLeft -= bytesOf(field);
    for (const [oldKey, old] of fields) {
      if (this.bytesLeft >= 0) break;
      fields.delete(oldKey);
      this.bytesLeft += bytesOf(old);
    }
    return field;
  }
}

function bytesOf({ ofUser }: Field): number {
  return ofUser.buffer.byteLength + OVERHEAD_BYTES;
}
