/** About what a field takes besides its numbers. */
const OVERHEAD_BYTES = 600;

/** All arrays of a field lie in one buffer. */
type Stored = Float64Array | { readonly range: Float64Array };

/** Keeps the fields that were used last, within a budget. What it forgets is computed again. */
export class FieldCache {
  // A `Map` keeps its order, so its first entry is the one that has lain unused the longest.
  private readonly fields = new Map<number, Stored>();
  private readonly budget: number;
  private freeBytes: number;
  private keyCount = 0;

  constructor(budget: number) {
    this.budget = budget;
    this.freeBytes = budget;
  }

  /** The first of this many keys in a row that nobody else has. */
  newKeys(count: number): number {
    return (this.keyCount += count) - count;
  }

  /** One key must always stand for the same kind of field. */
  get<Kind extends Stored>(key: number, compute: () => Kind): Kind {
    const { fields } = this;
    const known = fields.get(key) as Kind | undefined;
    // Keeping the order costs time, and is of no use while there is room to spare.
    if (known && 2 * this.freeBytes > this.budget) return known;
    const field = known ?? compute();
    fields.delete(key);
    fields.set(key, field);
    if (known) return known;

    this.freeBytes -= bytesOf(field);
    for (const [oldest, forgotten] of fields) {
      if (this.freeBytes >= 0) break;
      fields.delete(oldest);
      this.freeBytes += bytesOf(forgotten);
    }
    return field;
  }
}

function bytesOf(field: Stored): number {
  return ("range" in field ? field.range : field).buffer.byteLength + OVERHEAD_BYTES;
}
